package org.rhinewatch.agent.band;

import java.util.ArrayDeque;
import java.util.Deque;
import org.rhinewatch.agent.fsk.Burst;

/** Knows a burst that is only the copy of a stronger one on another channel, made by a spur or an overdriven tuner. */
final class Echoes {
    private static final double SAME_INSTANT_S = 0.01;
    private static final double WEAKER = 0.5;
    private static final int KEPT = 256;

    private final Deque<Original> recent = new ArrayDeque<>();

    void add(Burst burst, double carrier) {
        recent.add(new Original(burst, carrier));
        if (recent.size() > KEPT) {
            recent.removeFirst();
        }
    }

    boolean isEcho(Burst burst, double carrier) {
        return recent.stream().anyMatch(other -> carrier < WEAKER * other.carrier() && other.isSameAs(burst));
    }

    private record Original(Burst burst, double carrier) {
        /** Ends are compared, since a dot pattern may be found in one and missed in the other. */
        boolean isSameAs(Burst copy) {
            return Math.abs(burst.endS() - copy.endS()) < SAME_INSTANT_S
                    && (!copy.isRead() || burst.symbols().equals(copy.symbols()));
        }
    }
}

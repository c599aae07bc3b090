package org.rhinewatch.simulator.tdma;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;

/** One message on its way through the p-persistent algorithm of RATDMA (ASM working draft, § 3.3.4.2). */
final class RandomAccess {
    private final Transponder station;
    private final Candidates choice;
    private final Supplier<Body> content;
    private final Deque<Long> candidates = new ArrayDeque<>();

    /** LME.RTES. */
    private long end;

    /** LME.RTA. */
    private int attempts;

    /** LME.RTP2, from 0 to 1. */
    private double probability;

    private RandomAccess(Candidates choice, Supplier<Body> content) {
        this.station = choice.station();
        this.choice = choice;
        this.content = content;
    }

    /** Sends within 150 slots; where those offer no candidates, within the next 150 that do. */
    static void send(Transponder station, Channel channel, int slots, Supplier<Body> content) {
        new RandomAccess(new Candidates(station, channel, slots), content).begin();
    }

    private void begin() {
        end = station.now() + 1 + Candidates.SELECTION_INTERVAL;
        candidates.addAll(choice.between(station.now() + 1, end));
        attempts = 0;
        probability = 1.0 / Math.max(1, candidates.size());
        awaitCandidate();
    }

    private void awaitCandidate() {
        if (candidates.isEmpty()) {
            station.at(end, this::begin);
        } else {
            station.at(candidates.element(), this::attempt);
        }
    }

    private void attempt() {
        long slot = candidates.remove();
        if (choice.isStill(slot)) {
            if (station.random().nextDouble() <= probability) {
                station.book(choice.channel(), slot, choice.slots(), Access.RATDMA, content);
                return;
            }
            attempts++;
        }
        candidates.removeIf(later -> !choice.isStill(later));
        if (candidates.size() + attempts < Candidates.FEWEST) {
            candidates.clear();
            candidates.addAll(choice.between(slot + 1, end));
        }
        probability += (1 - probability) / Math.max(1, candidates.size());
        awaitCandidate();
    }
}

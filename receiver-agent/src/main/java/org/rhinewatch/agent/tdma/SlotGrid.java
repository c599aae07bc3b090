package org.rhinewatch.agent.tdma;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.OptionalLong;
import org.rhinewatch.agent.clock.SignalClock;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.core.channel.Slots;

/**
 * Where the slots lie in a stream; all its channels share one. Stations keep UTC better than most sites, so the edges
 * come from their bursts, and the numbers from a good clock or else from the stations that state theirs.
 */
public final class SlotGrid {
    static final double SLOT_S = 1 / Slots.PER_SECOND;

    /** The least of the allowances for a late start is 12 bits, or 1.25 ms. */
    private static final int GOOD_CLOCK_MS = 1;

    /** Up to here the slot that the clock names is the nearest one. */
    private static final int FAIR_CLOCK_MS = 10;

    private static final int STARTS_KEPT = 15;
    private static final int STATEMENTS_KEPT = 7;
    private static final int STATEMENTS_TO_AGREE = 3;

    /** A grid that lies half a slot from the clock's must not change its numbers with every burst. */
    private static final double FARTHEST_LAG = 0.6;

    private final ClockedOutlet outlet;

    /** How late the latest bursts began by the clock, in slots. */
    private final Deque<Double> lags = new ArrayDeque<>();

    /** By how many slots the latest stated numbers were ahead of the grid's own. */
    private final Deque<Long> statements = new ArrayDeque<>();

    private double lag;
    private boolean fromBursts;
    private OptionalLong renumbering = OptionalLong.empty();

    public SlotGrid(ClockedOutlet outlet) {
        this.outlet = outlet;
    }

    /** The number of lost samples is an estimate, so after a gap all is found anew. */
    public void forget() {
        lags.clear();
        statements.clear();
        fromBursts = false;
        renumbering = OptionalLong.empty();
    }

    void addBurst(double startS, Burst burst) {
        if (!fromBursts) {
            fromBursts = true;
            lags.clear();
        }
        addStart(startS);
        burst.ownSlot().ifPresent(number -> addStatement(startS, number));
    }

    /** Where a signal began that was not read. That counts only until one is. */
    void addEdge(double startS) {
        if (!fromBursts) {
            addStart(startS);
        }
    }

    /** How far this time lies after the nearest edge of a slot. */
    double pastEdgeS(double seconds) {
        double position = byClock(seconds) - lag;
        return (position - Math.rint(position)) * SLOT_S;
    }

    /** The number of the slot that begins nearest to this time, as well as it is known. */
    int numberAt(double seconds) {
        return Slots.number(Math.round(byClock(seconds) - lag) + renumbering.orElse(0));
    }

    Placing place(double startS, int slotCount) {
        SignalClock clock = outlet.clock();
        if (clock.isGuess() || (clock.uncertaintyMs() > FAIR_CLOCK_MS && renumbering.isEmpty())) {
            return new Placing(null, slotCount, null);
        }
        double lateMs = 1e3 * (pastEdgeS(startS) + lag * SLOT_S);
        return new Placing(
                numberAt(startS),
                slotCount,
                clock.uncertaintyMs() <= GOOD_CLOCK_MS ? Rounding.toDecimals(lateMs, 2) : null);
    }

    private void addStart(double startS) {
        double position = byClock(startS);
        lags.add(position - Math.rint(position));
        if (lags.size() > STARTS_KEPT) {
            lags.removeFirst();
        }
        double middle = lag;
        double least = Double.POSITIVE_INFINITY;
        for (double candidate : lags) {
            double distances = 0;
            for (double other : lags) {
                distances += Math.abs(other - candidate - Math.rint(other - candidate));
            }
            if (distances < least) {
                least = distances;
                middle = candidate;
            }
        }
        lag = middle - Math.rint(middle - lag);
        if (Math.abs(lag) > FARTHEST_LAG) {
            lag = middle;
            statements.clear();
            renumbering = OptionalLong.empty();
        }
    }

    private void addStatement(double startS, int number) {
        SignalClock clock = outlet.clock();
        if (clock.isGuess() || clock.uncertaintyMs() <= FAIR_CLOCK_MS) {
            return;
        }
        long ahead = Math.floorMod(number - Math.round(byClock(startS) - lag), (long) Slots.PER_MINUTE);
        statements.add(ahead);
        if (statements.size() > STATEMENTS_KEPT) {
            statements.removeFirst();
        }
        int agreeing = Collections.frequency(statements, ahead);
        if (agreeing >= STATEMENTS_TO_AGREE && 2 * agreeing > statements.size()) {
            renumbering = OptionalLong.of(ahead);
        }
    }

    /** In slots from the start of the minute. */
    private double byClock(double seconds) {
        Instant time = outlet.timeAt(Math.max(0, seconds));
        Duration inMinute = Duration.ofSeconds(Math.floorMod(time.getEpochSecond(), 60), time.getNano());
        return (inMinute.toNanos() / 1e9 + Math.min(0, seconds)) * Slots.PER_SECOND;
    }
}

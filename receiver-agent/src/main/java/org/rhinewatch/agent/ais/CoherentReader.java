package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Packet.FLAG_BITS;
import static org.rhinewatch.agent.ais.Packet.MOST_SYMBOLS;
import static org.rhinewatch.agent.ais.Packet.NO_END;
import static org.rhinewatch.agent.ais.Packet.SLOT_SYMBOLS;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.ais.PhaseFilter.Wander;
import org.rhinewatch.agent.tdma.Baseband;

/** Reads the burst after a preamble. Most yield at once; the others get their timing put right and a list of readings. */
final class CoherentReader {
    /** More scatter than at Eb/N0 2 dB, or than decisions on noise alone have, is past mending. */
    private static final double HOPELESS_SCATTER = 0.45;

    private final Symbols symbols = new Symbols();
    private final Symbols shifted = new Symbols();
    private final CarrierTracker tracker = new CarrierTracker(symbols);
    private final Packet packet = new Packet(2);
    private final ListDecoder decoder = new ListDecoder(packet);
    private final float[] ratios = new float[MOST_SYMBOLS];
    private int count;
    private int end;

    @Nullable
    Reading read(Baseband samples, Sync sync) {
        Reading reading = read(samples, sync, Wander.STEADY, Double.POSITIVE_INFINITY);
        return reading != null ? reading : read(samples, sync, Wander.RESTLESS, tracker.scatter());
    }

    /** @param scatterToBeat a list is tried only on symbols that are cleaner than those of the last attempt */
    private @Nullable Reading read(Baseband samples, Sync sync, Wander wander, double scatterToBeat) {
        tracker.begin(sync, wander);
        count = 0;
        if (!track(samples, sync)) {
            return null;
        }
        ListDecoder.Decoded message = decoder.decode(ratios, end, false);
        Sync timed = sync;
        if (message == null && tracker.scatter() < HOPELESS_SCATTER) {
            timed = retimed(samples, sync);
            tracker.beginAgain();
            count = 0;
            message = track(samples, timed) ? decoder.decode(ratios, end, tracker.scatter() < scatterToBeat) : null;
        }
        return message == null
                ? null
                : new Reading(
                        message,
                        timed.start(),
                        new Reading.Levels(sync.preamble(), ratios, 2, end),
                        tracker.amplitude() * tracker.amplitude(),
                        sync.turn() + tracker.meanTurn(end),
                        tracker.excess());
    }

    /** Follows the burst slot by slot until its end shows. */
    private boolean track(Baseband samples, Sync sync) {
        end = NO_END;
        while (end == NO_END && count < MOST_SYMBOLS) {
            int more = Math.min(MOST_SYMBOLS, count + SLOT_SYMBOLS);
            symbols.read(samples, sync.start(), sync.turn(), count, more);
            count = more;
            tracker.forwardTo(count);
            end = packet.end(tracker.soft, count);
            if (end == NO_END) {
                tracker.weigh(count - 1, ratios);
                if (!(tracker.scatter() < HOPELESS_SCATTER)) {
                    return false;
                }
            }
        }
        if (end == NO_END) {
            return false;
        }
        tracker.backwardFrom(Math.min(count - 1, end + FLAG_BITS));
        int surer = packet.end(tracker.soft, count);
        end = surer == NO_END ? end : surer;
        tracker.weigh(end, ratios);
        return true;
    }

    private Sync retimed(Baseband samples, Sync sync) {
        shifted.read(samples, sync.start() - 1, sync.turn(), 0, end);
        double early = tracker.agreement(shifted, end);
        shifted.read(samples, sync.start() + 1, sync.turn(), 0, end);
        double late = tracker.agreement(shifted, end);
        return sync.startingAt(sync.start() + Synchroniser.peak(early, tracker.agreement(symbols, end), late));
    }
}

package org.rhinewatch.agent.band;

import org.rhinewatch.agent.dsp.Decibels;

/**
 * How a carrier was in the 150 ms after it came or before it went.
 *
 * @param cnDb carrier to noise in 25 kHz
 * @param unrestDb how much the level moved meanwhile
 * @param toleranceHz how far speech may have moved the offset
 * @param switched whether it came or went at once, as a transmitter does and a fade does not
 */
record Edge(double cnDb, double unrestDb, double offsetHz, double toleranceHz, boolean switched) {
    static final int SLICES = 30;

    /** A transmitter's power takes up to so many slices to rise or fall. */
    private static final int RAMP = 3;

    private static final double STRONG_EXCESS = 6;
    private static final double STEADY = 0.3;

    /** For a whole edge; a shorter one needs more. */
    private static final double SAME_CARRIER_HZ = 40;

    /** Under the FM threshold the mean frequency is not the carrier's. */
    private static final double MEASURABLE_CN_DB = 5;

    /**
     * The slice at which a strong carrier really starts or ends, going inwards from where the channel's power did: a
     * click or a neighbour may have lifted that for a moment.
     */
    static long outermost(Slices slices, long outer, long inner) {
        long step = Long.signum(inner - outer);
        double level = slices.mean(
                Math.min(outer, inner),
                Math.max(outer, inner) + 1,
                slice -> slice.steadiness() > STEADY ? slice.excess() : 0);
        for (long index = outer;
                level > STRONG_EXCESS && Math.abs(index - outer) < Math.abs(inner - outer) / 2;
                index += step) {
            if (slices.get(index).excess() > STRONG_EXCESS / 2
                    && slices.get(index).steadiness() > STEADY) {
                return index;
            }
        }
        return outer;
    }

    static Edge rising(Slices slices, long first, long end) {
        long from = Math.min(first + RAMP, end - 1);
        return of(slices, from, Math.min(end, first + SLICES), from);
    }

    static Edge falling(Slices slices, long first, long end) {
        long to = Math.max(end - RAMP, first + 1);
        return of(slices, Math.max(first, end - SLICES), to, Math.max(first, to - 2));
    }

    private static Edge of(Slices slices, long from, long to, long outermost) {
        long middle = (from + to) / 2;
        double cnDb = levelDb(slices, from, to);
        double unrestDb = to - from < 2 ? 0 : Math.abs(levelDb(slices, from, middle) - levelDb(slices, middle, to));
        double outerDb = levelDb(slices, outermost, Math.min(to, outermost + 2));
        double besideDb = levelDb(slices, Math.max(from, outermost - 2 * RAMP), Math.min(to, outermost + 2 + 2 * RAMP));
        boolean switched = outerDb > Math.max(MEASURABLE_CN_DB, besideDb - 3);
        return new Edge(
                cnDb,
                unrestDb,
                offsetHz(slices, from, to),
                SAME_CARRIER_HZ * Math.pow((double) SLICES / (to - from), 2),
                switched);
    }

    /** Tapered, because a plain mean frequency depends on where speech has left the phase at its two ends. */
    private static double offsetHz(Slices slices, long from, long to) {
        double sum = 0;
        double weights = 0;
        for (long index = from; index < to; index++) {
            double weight = (index - from + 1.0) * (to - index);
            sum += weight * slices.get(index).offsetHz();
            weights += weight;
        }
        return sum / weights;
    }

    /** Whether the carrier that came with the other edge is plainly not the one that went with this. */
    boolean isOtherStationThan(Edge other) {
        return isOtherCarrierThan(other) || (switched && other.switched && !isLevelOf(other));
    }

    /** Clipped speech can pull a carrier this far. */
    boolean resembles(Edge other) {
        return isLevelOf(other) && Math.abs(offsetHz - other.offsetHz) < 3 * SAME_CARRIER_HZ;
    }

    /** The same by frequency alone, for a transmitter may change its power while it is on. */
    boolean isOtherCarrierThan(Edge other) {
        return switched
                && other.switched
                && Math.abs(offsetHz - other.offsetHz) > Math.max(toleranceHz, other.toleranceHz);
    }

    private boolean isLevelOf(Edge other) {
        return Math.abs(cnDb - other.cnDb) <= 3 + 4 * Math.max(unrestDb, other.unrestDb);
    }

    private static double levelDb(Slices slices, long from, long to) {
        return Decibels.of(slices.mean(from, to, Slice::carrierToNoise));
    }
}

package org.rhinewatch.agent.band;

import org.rhinewatch.agent.dsp.Decibels;

/**
 * How a carrier was in the 150 ms after it came or before it went.
 *
 * @param cnDb carrier to noise in 25 kHz
 * @param unrestDb how much the level moved meanwhile
 * @param switched whether it came or went at once, as a transmitter does and a fade does not
 */
record Edge(double cnDb, double unrestDb, double offsetHz, boolean switched) {
    static final int SLICES = 30;

    /** A transmitter's power takes up to so many slices to rise or fall. */
    private static final int RAMP = 3;

    /** Speech moves the mean frequency of so short a time by up to half of this. */
    private static final double SAME_CARRIER_HZ = 50;

    /** Under the FM threshold the mean frequency is not the carrier's. */
    private static final double MEASURABLE_CN_DB = 5;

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
        boolean switched = outerDb > Math.max(MEASURABLE_CN_DB, cnDb - 6);
        return new Edge(cnDb, unrestDb, slices.mean(from, to, Slice::offsetHz), switched);
    }

    /** Whether the carrier that came with the other edge is plainly not the one that went with this. */
    boolean isOtherStationThan(Edge other) {
        double levelTolerance = 3 + 4 * Math.max(unrestDb, other.unrestDb);
        return switched
                && other.switched
                && (Math.abs(offsetHz - other.offsetHz) > SAME_CARRIER_HZ
                        || Math.abs(cnDb - other.cnDb) > levelTolerance);
    }

    private static double levelDb(Slices slices, long from, long to) {
        return Decibels.of(slices.mean(from, to, Slice::carrierToNoise));
    }
}

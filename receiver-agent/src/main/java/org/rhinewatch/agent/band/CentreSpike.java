package org.rhinewatch.agent.band;

import static org.rhinewatch.agent.band.Bins.BLOCK_FRAMES;

/**
 * Takes out the constant that a receiver adds to its samples. A carrier may lie on the very centre too, so after the
 * first moments the constant may only creep or shrink.
 */
final class CentreSpike {
    private static final int SETTLING_TICKS = 8;
    private static final int CREEP_TICKS = 100;

    private double re;
    private double im;
    private int ticks;

    /** After a gap the receiver may have been set up anew. */
    void forget() {
        ticks = 0;
    }

    void clean(Tick tick, double floor) {
        int row = tick.rowAt(0);
        double meanRe = mean(tick, row);
        double meanIm = mean(tick, row + BLOCK_FRAMES);
        double meanPower = meanRe * meanRe + meanIm * meanIm;
        double change = (meanRe - re) * (meanRe - re) + (meanIm - im) * (meanIm - im);
        boolean alone = tick.power(0) - meanPower < 3 * floor + 1e-4 * meanPower;
        boolean first = ticks == 0 && tick.number < SETTLING_TICKS;
        // The first tick is the filter filling up.
        if (tick.number > 0 && alone) {
            if (first || (change > floor && meanPower < re * re + im * im)) {
                ticks = 0;
            }
            if (first || change < floor || meanPower < re * re + im * im) {
                ticks = Math.min(ticks + 1, CREEP_TICKS);
                re += (meanRe - re) / ticks;
                im += (meanIm - im) / ticks;
            }
        }
        subtract(tick, row, tick.number == 0 ? meanRe : re);
        subtract(tick, row + BLOCK_FRAMES, tick.number == 0 ? meanIm : im);
        tick.remeasure(0);
    }

    private static double mean(Tick tick, int at) {
        double sum = 0;
        for (float[] block : tick.blocks) {
            for (int i = at; i < at + BLOCK_FRAMES; i++) {
                sum += block[i];
            }
        }
        return sum / Bins.TICK_FRAMES;
    }

    private static void subtract(Tick tick, int at, double value) {
        for (float[] block : tick.blocks) {
            for (int i = at; i < at + BLOCK_FRAMES; i++) {
                block[i] -= (float) value;
            }
        }
    }
}

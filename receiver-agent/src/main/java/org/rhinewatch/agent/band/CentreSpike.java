package org.rhinewatch.agent.band;

import static org.rhinewatch.agent.band.Bins.BLOCK_FRAMES;

/**
 * Takes out the constant that a receiver adds to its samples. A carrier may lie on the very centre too, so after the
 * first moments the constant only creeps, unless another holds its phase for longer than a transmitter can.
 */
final class CentreSpike {
    private static final int SETTLING_TICKS = 8;
    private static final int TICKS_TO_SHRINK = 10;
    private static final int TICKS_TO_GROW = 400;
    private static final double CREEP = 0.03;

    private Constant spike = new Constant(0, 0);
    private Constant candidate = spike;
    private int candidateTicks;
    private boolean settled;

    /** After a gap the receiver may have been set up anew. */
    void forget() {
        settled = false;
    }

    void clean(Tick tick, double floor) {
        int row = tick.rowAt(0);
        Constant mean = new Constant(mean(tick, row), mean(tick, row + BLOCK_FRAMES));
        // The first tick is the filter filling up.
        if (tick.number > 0 && tick.power(0) - mean.power() < 3 * floor + 1e-4 * mean.power()) {
            learn(mean, floor, tick.number < SETTLING_TICKS);
        }
        Constant removed = tick.number == 0 ? mean : spike;
        subtract(tick, row, removed.re());
        subtract(tick, row + BLOCK_FRAMES, removed.im());
        tick.remeasure(0);
    }

    private void learn(Constant mean, double floor, boolean early) {
        if (mean.powerOver(candidate) > floor) {
            candidate = mean;
            candidateTicks = 0;
        }
        candidateTicks++;
        if (mean.powerOver(spike) < floor) {
            spike = new Constant(
                    spike.re() + CREEP * (mean.re() - spike.re()), spike.im() + CREEP * (mean.im() - spike.im()));
        } else if ((early && !settled)
                || candidateTicks > (mean.power() < spike.power() / 4 ? TICKS_TO_SHRINK : TICKS_TO_GROW)) {
            spike = mean;
        }
        settled = true;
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

    private record Constant(double re, double im) {
        double power() {
            return re * re + im * im;
        }

        double powerOver(Constant other) {
            return new Constant(re - other.re, im - other.im).power();
        }
    }
}

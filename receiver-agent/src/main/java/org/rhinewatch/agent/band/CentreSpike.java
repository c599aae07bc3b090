package org.rhinewatch.agent.band;

import static org.rhinewatch.agent.band.Bins.BLOCK_FRAMES;

/**
 * Takes out the constant that a receiver adds to its samples. A carrier may lie on the very centre too, so after the
 * first moments the constant only creeps, unless another holds its phase for longer than a transmitter can.
 */
final class CentreSpike {
    private static final int SETTLING_TICKS = 8;
    private static final int TICKS_TO_SETTLE = 3;
    private static final int TICKS_TO_VANISH = 10;
    private static final int TICKS_TO_CHANGE = 400;
    private static final double CREEP = 0.03;

    /** A power ratio: the spike follows the tuner's gain and supply by up to a third. */
    private static final double WANDER = 0.1;

    private Constant spike = new Constant(0, 0);
    private Constant candidate = spike;
    private int candidateTicks;
    private boolean settled;

    /** After a gap the receiver may have been set up anew. */
    void forget() {
        settled = false;
        candidateTicks = 0;
    }

    void clean(Tick tick, double floor) {
        int row = tick.rowAt(0);
        Constant mean = new Constant(mean(tick, row), mean(tick, row + BLOCK_FRAMES));
        settled |= tick.number >= SETTLING_TICKS;
        // The first tick is the filter filling up.
        double rest = tick.power(0) - mean.power();
        boolean idle = rest < 3 * floor + mean.power() / 20;
        boolean wandered =
                settled && mean.powerOver(spike) < WANDER * spike.power() && rest < 3 * floor + WANDER * spike.power();
        if (tick.number > 0 && (!settled || idle || wandered)) {
            // Clicks scatter the mean more than the floor would.
            learn(
                    mean,
                    floor + Math.min(rest / 8, mean.power() / 50) + (!settled || wandered ? WANDER * mean.power() : 0));
        }
        for (float[] block : tick.blocks) {
            // Where its wander stands out of the noise, it is followed block by block.
            Constant removed = wandered && WANDER * spike.power() > floor
                    ? new Constant(mean(block, row), mean(block, row + BLOCK_FRAMES))
                    : settled ? spike : mean;
            subtract(block, row, removed.re());
            subtract(block, row + BLOCK_FRAMES, removed.im());
        }
        tick.remeasure(0);
    }

    private void learn(Constant mean, double scatter) {
        if (mean.powerOver(candidate) > scatter) {
            candidate = mean;
            candidateTicks = 0;
        }
        candidateTicks++;
        int needed = !settled ? TICKS_TO_SETTLE : mean.power() < scatter ? TICKS_TO_VANISH : TICKS_TO_CHANGE;
        if (settled && mean.powerOver(spike) < scatter) {
            spike = new Constant(
                    spike.re() + CREEP * (mean.re() - spike.re()), spike.im() + CREEP * (mean.im() - spike.im()));
        } else if (candidateTicks >= needed) {
            spike = mean;
            settled = true;
        }
    }

    private static double mean(Tick tick, int at) {
        double sum = 0;
        for (float[] block : tick.blocks) {
            sum += mean(block, at);
        }
        return sum / Bins.TICK_BLOCKS;
    }

    private static double mean(float[] block, int at) {
        double sum = 0;
        for (int i = at; i < at + BLOCK_FRAMES; i++) {
            sum += block[i];
        }
        return sum / BLOCK_FRAMES;
    }

    private static void subtract(float[] block, int at, double value) {
        for (int i = at; i < at + BLOCK_FRAMES; i++) {
            block[i] -= (float) value;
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

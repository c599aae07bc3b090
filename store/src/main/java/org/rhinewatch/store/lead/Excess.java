package org.rhinewatch.store.lead;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * By how much a radio comes in above her own ship's AIS, beyond what is usual at the site. It lies in their powers and antennas, so
 * it is unknown but the same in each transmission, and ships are fitted for each of these steps.
 */
final class Excess {
    static final int STEPS = 13;

    private static final double LOWEST_DB = -12;
    private static final double STEP_DB = 3;
    private static final double SPREAD_DB = 6;

    /** A radio that is not in its ATIS mode may also send at its full 25 W, where 1 W is the rule. */
    private static final double FULL_POWER_DB = 12;

    private static final double AT_FULL_POWER = 0.25;
    private static final double[] CHANCES = IntStream.range(0, STEPS)
            .mapToDouble(
                    step -> (1 - AT_FULL_POWER) * normal(db(step)) + AT_FULL_POWER * normal(db(step) - FULL_POWER_DB))
            .toArray();

    private static final double[] LOG_CHANCES =
            DoubleStream.of(CHANCES).map(Math::log).toArray();

    private Excess() {}

    static double db(int step) {
        return LOWEST_DB + STEP_DB * step;
    }

    /** The log of the likelihood whatever the step, from its log at each. */
    static double overall(float[] scores) {
        double top = scores[likeliest(scores)];
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            sum += CHANCES[step] * Math.exp(scores[step] - top);
        }
        return top + Math.log(sum);
    }

    static float[] map(float[] steps, DoubleUnaryOperator change) {
        float[] changed = new float[STEPS];
        for (int step = 0; step < STEPS; step++) {
            changed[step] = (float) change.applyAsDouble(steps[step]);
        }
        return changed;
    }

    static int likeliest(float[] scores) {
        int best = 0;
        for (int step = 1; step < STEPS; step++) {
            best = scores[step] + LOG_CHANCES[step] > scores[best] + LOG_CHANCES[best] ? step : best;
        }
        return best;
    }

    private static double normal(double db) {
        return STEP_DB / (SPREAD_DB * Math.sqrt(2 * Math.PI)) * Math.exp(-db * db / (2 * SPREAD_DB * SPREAD_DB));
    }
}

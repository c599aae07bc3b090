package org.rhinewatch.agent.band;

import java.util.ArrayDeque;
import java.util.Deque;
import org.rhinewatch.agent.dsp.Median;

/** Whether a carrier holds its frequency as a crystal does. A free-running oscillator or a power supply does not. */
final class Wander {
    /** Long enough for speech to average out. */
    private static final int SLICES = 10;

    /** Clipped speech, a click or a deep fade moves a few of the means this far. */
    private static final double LARGE_STEP_HZ = 20;

    static final int MEANS_KEPT = 9;

    private final Deque<Double> meansHz = new ArrayDeque<>();
    private int slices;
    private double sum;
    private double weights;
    private double lastHz = Double.NaN;
    private int steps;
    private int largeSteps;

    /** @param clear whether the slice's mean frequency is the carrier's */
    void add(Slice slice, boolean clear) {
        double weight = (slices + 1.0) * (SLICES - slices);
        sum += clear ? weight * slice.offsetHz() : Double.NaN;
        weights += weight;
        if (++slices == SLICES) {
            double stepHz = Math.abs(sum / weights - lastHz);
            steps += Double.isNaN(stepHz) ? 0 : 1;
            largeSteps += stepHz > LARGE_STEP_HZ ? 1 : 0;
            lastHz = Double.isNaN(sum) ? lastHz : sum / weights;
            if (!Double.isNaN(sum)) {
                meansHz.addFirst(lastHz);
            }
            if (meansHz.size() > MEANS_KEPT) {
                meansHz.removeLast();
            }
            slices = 0;
            sum = 0;
            weights = 0;
        }
    }

    /** The median of up to so many of the latest means, of 50 ms each; not a number before the first. */
    double recentHz(int means) {
        return Median.of(meansHz.stream().limit(means).mapToDouble(hertz -> hertz));
    }

    void include(Wander earlier) {
        steps += earlier.steps;
        largeSteps += earlier.largeSteps;
    }

    boolean isSteady() {
        return steps > 0 && 5 * largeSteps <= 2 * steps;
    }
}

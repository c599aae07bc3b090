package org.rhinewatch.agent.radio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Measures a radio's crystal by the pace of its samples. Buffers only ever delay them, so the promptest arrival of each
 * stretch is taken; and the median step between those, so that lost samples spoil only their own.
 */
final class CrystalMeter {
    private static final double STRETCH_S = 8;
    private static final int FEWEST_STEPS = 5;
    private static final int MOST_STEPS = 45;

    private final double rateHz;
    private final Deque<Double> stepsPpm = new ArrayDeque<>();
    private double stretchEndS = STRETCH_S;
    private @Nullable Arrival promptest;
    private @Nullable Arrival promptestBefore;

    private record Arrival(double sampledS, double delayS) {}

    CrystalMeter(double rateHz) {
        this.rateHz = rateHz;
    }

    /**
     * @param samples all that have come so far
     * @return now and then, how many parts in a million they are fast
     */
    OptionalDouble accept(long samples, long nanos) {
        Arrival now = new Arrival(samples / rateHz, nanos / 1e9 - samples / rateHz);
        Arrival best = promptest == null || now.delayS < promptest.delayS ? now : promptest;
        promptest = best;
        if (now.sampledS < stretchEndS) {
            return OptionalDouble.empty();
        }
        if (promptestBefore != null) {
            stepsPpm.add(1e6 * (promptestBefore.delayS - best.delayS) / (best.sampledS - promptestBefore.sampledS));
        }
        if (stepsPpm.size() > MOST_STEPS) {
            stepsPpm.removeFirst();
        }
        promptestBefore = best;
        promptest = null;
        stretchEndS = now.sampledS + STRETCH_S;
        return stepsPpm.size() < FEWEST_STEPS
                ? OptionalDouble.empty()
                : stepsPpm.stream()
                        .mapToDouble(step -> step)
                        .sorted()
                        .skip(stepsPpm.size() / 2)
                        .findFirst();
    }
}

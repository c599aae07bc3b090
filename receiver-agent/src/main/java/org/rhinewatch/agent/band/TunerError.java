package org.rhinewatch.agent.band;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalDouble;

/** The tuner's frequency error: each station is a little off, but the median of the latest is the tuner. */
final class TunerError {
    private static final int FEWEST = 3;
    private static final int MOST = 31;

    /** Any further, and a carrier would be nearer to the next channel. */
    private static final double GREATEST_HZ = 10_000;

    private final Deque<Double> offsetsHz = new ArrayDeque<>();
    private double medianHz;

    void add(double offsetHz) {
        offsetsHz.add(offsetHz);
        if (offsetsHz.size() > MOST) {
            offsetsHz.removeFirst();
        }
        if (offsetsHz.size() >= FEWEST) {
            double[] sorted = new double[offsetsHz.size()];
            int count = 0;
            for (double one : offsetsHz) {
                sorted[count++] = one;
            }
            Arrays.sort(sorted);
            double median = (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
            medianHz = Math.max(-GREATEST_HZ, Math.min(GREATEST_HZ, median));
        }
    }

    /** 0 until it is known. */
    double hertz() {
        return medianHz;
    }

    boolean isKnown() {
        return offsetsHz.size() >= FEWEST;
    }

    OptionalDouble known() {
        return isKnown() ? OptionalDouble.of(medianHz) : OptionalDouble.empty();
    }
}

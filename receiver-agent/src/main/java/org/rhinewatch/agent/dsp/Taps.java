package org.rhinewatch.agent.dsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The terms of a weighted sum: where each input lies, and its weight. */
public record Taps(int[] offsets, float[] weights) {
    /** Weights on successive samples. */
    public static Taps successive(float[] weights) {
        return new Taps(IntStream.range(0, weights.length).toArray(), weights);
    }

    /** A plain sum. */
    public static Taps unweighted(int[] offsets) {
        float[] ones = new float[offsets.length];
        Arrays.fill(ones, 1);
        return new Taps(offsets, ones);
    }

    /** Weights on successive samples that were dealt out in turn to so many rows, for a filter that decimates. */
    public static Taps dealt(float[] weights, int rows, int rowLength) {
        return new Taps(
                IntStream.range(0, weights.length)
                        .map(i -> i % rows * rowLength + i / rows)
                        .toArray(),
                weights);
    }
}

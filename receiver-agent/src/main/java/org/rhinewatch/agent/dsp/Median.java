package org.rhinewatch.agent.dsp;

import java.util.stream.DoubleStream;

/** The middle value, which a few wild ones do not move. */
public final class Median {
    private Median() {}

    /** Not a number where there are no values. */
    public static double of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}

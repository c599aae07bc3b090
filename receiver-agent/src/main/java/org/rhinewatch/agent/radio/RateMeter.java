package org.rhinewatch.agent.radio;

import org.jspecify.annotations.Nullable;

/** Compares how fast a connection's samples come with their stated rate, which shows a wrong rate or format. */
final class RateMeter {
    /** What was buffered before the start comes in a rush. */
    private static final double SETTLING_S = 0.5;

    private static final double SHORTEST_S = 2;

    private final double rateHz;
    private double openedS = Double.NaN;
    private double firstS = Double.NaN;
    private long firstSamples;
    private @Nullable Double errorPercent;

    RateMeter(double rateHz) {
        this.rateHz = rateHz;
    }

    /** @param samples all that have come so far */
    void accept(long samples, long nanos) {
        double nowS = nanos / 1e9;
        if (Double.isNaN(openedS)) {
            openedS = nowS;
        } else if (Double.isNaN(firstS) && nowS - openedS > SETTLING_S) {
            firstS = nowS;
            firstSamples = samples;
        } else if (nowS - firstS > SHORTEST_S) {
            errorPercent = Math.round(1000 * ((samples - firstSamples) / (nowS - firstS) / rateHz - 1)) / 10.0;
        }
    }

    /** Null in the first seconds. Samples come in bursts, so it is out by up to a burst in the time measured. */
    @Nullable
    Double errorPercent() {
        return errorPercent;
    }
}

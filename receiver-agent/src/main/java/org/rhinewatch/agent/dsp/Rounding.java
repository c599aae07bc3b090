package org.rhinewatch.agent.dsp;

/** A frame states no more digits than were measured. */
public final class Rounding {
    private Rounding() {}

    public static double toDecimals(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.round(value * scale) / scale;
    }
}

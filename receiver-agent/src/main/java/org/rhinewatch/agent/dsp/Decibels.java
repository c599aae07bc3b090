package org.rhinewatch.agent.dsp;

/** Power ratios in decibels. */
public final class Decibels {
    /** Stands for no power at all, which JSON could not carry as minus infinity. */
    private static final double LEAST_RATIO = 1e-20;

    private Decibels() {}

    public static double of(double powerRatio) {
        return 10 * Math.log10(Math.max(powerRatio, LEAST_RATIO));
    }

    public static double toRatio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    /** To a tenth of a decibel. */
    public static double rounded(double powerRatio) {
        return Rounding.toDecimals(of(powerRatio), 1);
    }
}

package org.rhinewatch.agent.dsp;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Designs filters of linear phase. Frequencies are in cycles a sample. */
public final class Filters {
    private static final int DESIGN_POINTS = 512;

    private Filters() {}

    /** The Hann window, which adds up to one when laid at half its length. */
    public static float[] hann(int length) {
        float[] window = new float[length];
        for (int i = 0; i < length; i++) {
            window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length));
        }
        return window;
    }

    /**
     * A low-pass of unit gain with a stop band of over 50 dB, whose edge is 3.3 / length wide.
     *
     * @param centre where among the taps the output sample lies
     */
    public static float[] lowPass(int length, double cutoff, double centre) {
        double[] taps = new double[length];
        Arrays.setAll(taps, i -> {
            double angle = 2 * Math.PI * cutoff * (i - centre);
            return (angle == 0 ? 1 : Math.sin(angle) / angle) * hamming(i - centre, length);
        });
        double sum = Arrays.stream(taps).sum();
        float[] weights = new float[length];
        for (int i = 0; i < length; i++) {
            weights[i] = (float) (taps[i] / sum);
        }
        return weights;
    }

    /**
     * A filter that turns a real signal into the complex one of its positive frequencies.
     *
     * @param length odd
     * @param gain by frequency
     * @return the weights on successive samples for the real part and for the imaginary part
     */
    public static float[][] analytic(int length, DoubleUnaryOperator gain) {
        float[][] weights = new float[2][length];
        for (int point = 0; point < DESIGN_POINTS; point++) {
            double frequency = 0.5 * (point + 0.5) / DESIGN_POINTS;
            double share = gain.applyAsDouble(frequency) / DESIGN_POINTS;
            for (int i = 0; share != 0 && i < length; i++) {
                double delay = (length - 1) / 2.0 - i;
                double weight = share * hamming(delay, length);
                weights[0][i] += (float) (weight * Math.cos(2 * Math.PI * frequency * delay));
                weights[1][i] += (float) (weight * Math.sin(2 * Math.PI * frequency * delay));
            }
        }
        return weights;
    }

    private static double hamming(double fromCentre, int length) {
        return 0.54 + 0.46 * Math.cos(2 * Math.PI * fromCentre / length);
    }
}

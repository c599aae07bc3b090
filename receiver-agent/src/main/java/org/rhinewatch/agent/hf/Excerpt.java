package org.rhinewatch.agent.hf;

import java.util.Arrays;
import org.rhinewatch.agent.dsp.Tape;

/** The samples around one call, with the crashes of static cut down. */
final class Excerpt {
    /** A power over the median, from which on a sample counts as disturbed. Little is lost where it was a fade's peak. */
    private static final float CRASH = 2;

    /** The power is summed over so many samples to either side. */
    private static final int SMOOTHING = 2;

    private final float[] re;
    private final float[] im;

    /** @param signalFrom the call surely fills the samples from here to the end */
    Excerpt(Tape reTape, Tape imTape, long first, int length, int signalFrom) {
        re = new float[length];
        im = new float[length];
        reTape.read(first, re, length);
        imTape.read(first, im, length);
        float[] powers = new float[length];
        for (int i = 0; i < length; i++) {
            for (int near = Math.max(0, i - SMOOTHING); near <= Math.min(length - 1, i + SMOOTHING); near++) {
                powers[i] += re[near] * re[near] + im[near] * im[near];
            }
        }
        int signalTo = Math.min(length, signalFrom + CallReader.FEWEST_WORDS * HfModem.WORD_SAMPLES);
        float[] sorted = Arrays.copyOfRange(powers, signalFrom, signalTo);
        Arrays.sort(sorted);
        float limit = CRASH * sorted[sorted.length / 2];
        for (int i = 0; i < length && limit > 0; i++) {
            // The best weight for a sample is the inverse of its noise's power.
            float gain = powers[i] > limit ? limit / powers[i] : 1;
            re[i] *= gain;
            im[i] *= gain;
        }
    }

    Tone tone(double hertz) {
        double turn = 2 * Math.PI * hertz / HfModem.RATE_HZ;
        double stepCos = Math.cos(turn);
        double stepSin = Math.sin(turn);
        double[] sums = new double[2 * (re.length + 2)];
        double cos = 1;
        double sin = 0;
        for (int i = 0; i < re.length; i++) {
            sums[2 * i + 2] = sums[2 * i] + re[i] * cos + im[i] * sin;
            sums[2 * i + 3] = sums[2 * i + 1] + im[i] * cos - re[i] * sin;
            double next = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = next;
        }
        return new Tone(hertz, sums);
    }

    /** Running sums against one tone, from which any bit's correlation is one subtraction. */
    static final class Tone {
        private final double hertz;
        private final double[] sums;

        private Tone(double hertz, double[] sums) {
            this.hertz = hertz;
            this.sums = sums;
        }

        double hertz() {
            return hertz;
        }

        /** @param part 0 for the real part of a bit's amplitude, 1 for the imaginary part */
        double mean(double from, double length, int part) {
            return (upTo(from + length, part) - upTo(from, part)) / length;
        }

        double power(double from, double length) {
            double across = mean(from, length, 0);
            double up = mean(from, length, 1);
            return across * across + up * up;
        }

        /** A sample counts as spread evenly around its place. */
        private double upTo(double position, int part) {
            double edge = Math.max(0, Math.min(sums.length / 2.0 - 2, position + 0.5));
            int whole = (int) edge;
            double before = sums[2 * whole + part];
            return before + (edge - whole) * (sums[2 * whole + 2 + part] - before);
        }
    }
}

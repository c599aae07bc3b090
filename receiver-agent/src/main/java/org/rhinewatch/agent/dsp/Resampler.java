package org.rhinewatch.agent.dsp;

import java.util.Arrays;

/** Reads a tape at another rate, without delay: output sample 0 falls on input sample 0. */
public final class Resampler {
    private static final int MOST_PHASES = 256;
    private static final int SHORT = 8;
    private static final int FRACTION_BITS = 32;
    private static final long ONE = 1L << FRACTION_BITS;

    private final double step;
    private final boolean unchanged;
    private final int length;
    private final int lead;
    private final float[][] weightsByPhase;
    private float[] input = new float[0];

    /** Keeps what lies under {@code passHz} and removes what lies over {@code stopHz}. */
    public Resampler(double inRateHz, double outRateHz, double passHz, double stopHz) {
        step = inRateHz / outRateHz;
        unchanged = step == 1 && passHz + stopHz >= inRateHz;
        length = 4 * (int) Math.ceil(3.3 * inRateHz / (stopHz - passHz) / 4);
        lead = length / 2 - 1;
        int phases = (int) Math.ceil(MOST_PHASES / Math.max(1, step / 2));
        weightsByPhase = new float[phases + 1][];
        double cutoff = (passHz + stopHz) / 2 / inRateHz;
        Arrays.setAll(weightsByPhase, phase -> Filters.lowPass(length, cutoff, lead + (double) phase / phases));
    }

    /** How many input samples must be there before so many output samples are final. */
    public long inputNeeded(long outputs) {
        return (long) (outputs * step) + length - lead;
    }

    /** Writes the output samples from {@code first} on. */
    public void read(Tape tape, long first, float[] out, int outAt, int count) {
        if (unchanged && outAt == 0) {
            tape.read(first, out, count);
            return;
        }
        long origin = (long) (first * step);
        int needed = (int) (count * step) + length + 2;
        if (input.length < needed) {
            input = new float[needed];
        }
        tape.read(origin - lead, input, needed);
        // In fixed point, because turning doubles into places took longer than the filter.
        long position = (long) ((first * step - origin) * ONE);
        long stride = Math.round(step * ONE);
        int phases = weightsByPhase.length - 1;
        for (int i = 0; i < count; i++, position += stride) {
            int phase = (int) (((position & (ONE - 1)) * phases + ONE / 2) >> FRACTION_BITS);
            out[outAt + i] = dot(weightsByPhase[phase], (int) (position >> FRACTION_BITS));
        }
    }

    private float dot(float[] weights, int at) {
        if (weights.length == SHORT) {
            return shortDot(weights, at);
        }
        float even = 0;
        float odd = 0;
        for (int tap = 0; tap < weights.length; tap += 4) {
            even += weights[tap] * input[at + tap] + weights[tap + 2] * input[at + tap + 2];
            odd += weights[tap + 1] * input[at + tap + 1] + weights[tap + 3] * input[at + tap + 3];
        }
        return even + odd;
    }

    /** Every channel of a band goes through this length, at which a loop would take longer than its work. */
    private float shortDot(float[] w, int at) {
        float[] x = input;
        return (w[7] * x[at + 7] + w[0] * x[at])
                + (w[1] * x[at + 1] + w[2] * x[at + 2])
                + ((w[3] * x[at + 3] + w[4] * x[at + 4]) + (w[5] * x[at + 5] + w[6] * x[at + 6]));
    }
}

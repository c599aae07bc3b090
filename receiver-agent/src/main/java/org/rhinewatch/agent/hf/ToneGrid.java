package org.rhinewatch.agent.hf;

import static org.rhinewatch.agent.hf.HfModem.BIT_SAMPLES;

import java.util.Arrays;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Taps;

/**
 * For each tuning error and each quarter of a bit, which of the two tones is the stronger: from 1 for the lower to -1
 * for the higher. That is bounded, so neither a fade nor a crash outweighs the other bits.
 */
final class ToneGrid {
    static final int STEP_SAMPLES = 2;
    static final int BIT_STEPS = BIT_SAMPLES / STEP_SAMPLES;

    /** They reach 212 Hz to either side. */
    static final int TUNINGS = 21;

    /** A block of so many steps needs {@link #SAMPLES}. */
    static final int STEPS = 32;

    static final int SAMPLES = STEPS * STEP_SAMPLES + BIT_SAMPLES;

    private static final int BINS_APART = 8;
    private static final int BINS = TUNINGS + BINS_APART;
    private static final double BIN_HZ = HfModem.SHIFT_HZ / BINS_APART;
    private static final int ROW = SAMPLES / STEP_SAMPLES;
    private static final Taps[] FILTERS = new Taps[2 * BINS];

    static {
        Arrays.setAll(FILTERS, ToneGrid::filter);
    }

    private final float[] dealt = new float[2 * SAMPLES];
    private final float[] tones = new float[2 * BINS * STEPS];
    private final float[] power = new float[BINS * STEPS];

    void measure(float[] re, float[] im) {
        for (int i = 0; i < SAMPLES; i++) {
            dealt[i % STEP_SAMPLES * ROW + i / STEP_SAMPLES] = re[i];
            dealt[SAMPLES + i % STEP_SAMPLES * ROW + i / STEP_SAMPLES] = im[i];
        }
        for (int row = 0; row < FILTERS.length; row++) {
            Kernels.BEST.weightedSum(FILTERS[row], dealt, 0, tones, row * STEPS, STEPS);
        }
        Arrays.fill(power, 0);
        Kernels.BEST.addPower(tones, BINS, STEPS, power);
    }

    float side(int tuning, int step) {
        float lower = power[tuning * STEPS + step];
        float higher = power[(tuning + BINS_APART) * STEPS + step];
        return (lower - higher) / (lower + higher + Float.MIN_NORMAL);
    }

    /** One bit's correlation with a bin's tone: its real part in an even row, its imaginary part in the next. */
    private static Taps filter(int row) {
        int bin = row / 2;
        double turn = 2 * Math.PI * (bin - (BINS - 1) / 2.0) * BIN_HZ / HfModem.RATE_HZ;
        int[] offsets = new int[2 * BIT_SAMPLES];
        float[] weights = new float[offsets.length];
        for (int i = 0; i < BIT_SAMPLES; i++) {
            offsets[2 * i] = i % STEP_SAMPLES * ROW + i / STEP_SAMPLES;
            offsets[2 * i + 1] = SAMPLES + offsets[2 * i];
            weights[2 * i] = (float) (row % 2 == 0 ? Math.cos(turn * i) : -Math.sin(turn * i));
            weights[2 * i + 1] = (float) (row % 2 == 0 ? Math.sin(turn * i) : Math.cos(turn * i));
        }
        return new Taps(offsets, weights);
    }
}

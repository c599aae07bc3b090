package org.rhinewatch.agent.hf;

import static org.rhinewatch.agent.hf.HfModem.BIT_SAMPLES;
import static org.rhinewatch.agent.hf.ToneGrid.BIT_STEPS;
import static org.rhinewatch.agent.hf.ToneGrid.STEPS;
import static org.rhinewatch.agent.hf.ToneGrid.TUNINGS;

import java.util.Arrays;
import org.rhinewatch.agent.dsp.Resampler;

/**
 * Tells a scanning receiver whether to stay on a frequency: for a dot pattern, and then for the call after it (ITU-R
 * M.2531 §3.1). It works on blocks of eight bits, since the whole visit lasts less than twenty.
 */
public final class Watch {
    private static final int BLOCK = STEPS * ToneGrid.STEP_SAMPLES;
    private static final double BLOCK_S = (double) BLOCK / HfModem.RATE_HZ;
    private static final int FIRST_LOOK = 2;
    private static final int SECOND_LOOK = 4;

    /** The size of the tones' alternation at 50 Hz. Dots at an Eb/N0 of 6 dB give 0.35, and noise 0.12 in one look. */
    private static final double MAYBE_DOTS = 0.25;

    private static final double DOTS = 0.26;

    /** From the last of the dots: the shortest call, and the longest with its expansion. */
    private static final double SHORTEST_CALL_S = 5.4;

    private static final double LONGEST_CALL_S = 17;
    private static final double LONGEST_DOTS_S = 2.2;

    /** How far one tone outweighs the other on average in noise. A call at 6 dB gives 0.64. */
    private static final double IDLE_CONTRAST = 0.5;

    private final double rateHz;
    private final Resampler resampler;
    private final ToneGrid grid = new ToneGrid();
    private final float[] re = new float[ToneGrid.SAMPLES];
    private final float[] im = new float[ToneGrid.SAMPLES];

    /** For each tuning and each of the latest blocks: the alternation's two parts, and the tones' contrast. */
    private final double[][][] latest = new double[3][TUNINGS][SECOND_LOOK];

    /** For each tuning, the contrasts of the whole visit. */
    private final double[] contrasts = new double[TUNINGS];

    private Downconverter converter;
    private int blocks;
    private int lastDots;
    private int tuning;
    private boolean leaving;

    public Watch(double rateHz) {
        this.rateHz = rateHz;
        // A short filter, because it delays the verdict.
        resampler = new Resampler(rateHz, HfModem.RATE_HZ, 250, 550);
        converter = new Downconverter(rateHz, resampler);
    }

    /** Starts on another frequency. */
    public void restart() {
        converter = new Downconverter(rateHz, resampler);
        blocks = 0;
        lastDots = 0;
        leaving = false;
        Arrays.fill(contrasts, 0);
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    /** Takes the next of the receiver's audio, and says whether the frequency may be left. */
    public boolean isDoneAfter(float[] audio, int count) {
        for (int from = 0; from < count && !leaving; from += Downconverter.INTAKE) {
            converter.add(audio, from, Math.min(Downconverter.INTAKE, count - from));
            if (converter.has(BLOCK)) {
                measure();
                leaving = mayLeave();
            }
        }
        return leaving;
    }

    private void measure() {
        System.arraycopy(re, BLOCK, re, 0, BIT_SAMPLES);
        System.arraycopy(im, BLOCK, im, 0, BIT_SAMPLES);
        converter.take(re, im, BIT_SAMPLES, BLOCK);
        grid.measure(re, im);
        for (int tried = 0; tried < TUNINGS; tried++) {
            double across = 0;
            double up = 0;
            double contrast = 0;
            for (int step = 0; step < STEPS; step++) {
                float side = grid.side(tried, step);
                across += side * Math.cos(Math.PI * step / BIT_STEPS);
                up += side * Math.sin(Math.PI * step / BIT_STEPS);
                contrast += Math.abs(side);
            }
            latest[0][tried][blocks % SECOND_LOOK] = across / STEPS;
            latest[1][tried][blocks % SECOND_LOOK] = up / STEPS;
            latest[2][tried][blocks % SECOND_LOOK] = contrast / STEPS;
            contrasts[tried] += contrast / STEPS;
        }
        blocks++;
    }

    private boolean mayLeave() {
        if (blocks <= SECOND_LOOK) {
            tuning = 0;
            for (int tried = 1; tried < TUNINGS; tried++) {
                tuning = alternation(tried) > alternation(tuning) ? tried : tuning;
            }
            lastDots = blocks;
            return blocks >= FIRST_LOOK && alternation(tuning) < (blocks < SECOND_LOOK ? MAYBE_DOTS : DOTS);
        }
        if (blocks * BLOCK_S < LONGEST_DOTS_S && lastDots == blocks - 1 && alternation(tuning) > MAYBE_DOTS) {
            lastDots = blocks;
        }
        double callS = (blocks - lastDots) * BLOCK_S;
        return callS > LONGEST_CALL_S || (callS > SHORTEST_CALL_S && hasEnded());
    }

    private boolean hasEnded() {
        int plainest = 0;
        for (int tried = 1; tried < TUNINGS; tried++) {
            plainest = contrasts[tried] > contrasts[plainest] ? tried : plainest;
        }
        return mean(latest[2][plainest]) < IDLE_CONTRAST + (contrasts[plainest] / blocks - IDLE_CONTRAST) / 3;
    }

    private double alternation(int tried) {
        return Math.hypot(mean(latest[0][tried]), mean(latest[1][tried]));
    }

    private double mean(double[] values) {
        int count = Math.min(blocks, SECOND_LOOK);
        return Arrays.stream(values, 0, count).sum() / count;
    }
}

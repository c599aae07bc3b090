package org.rhinewatch.agent.band;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.FullScale;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.transmission.Chain;
import org.rhinewatch.agent.transmission.InputMeter;
import org.rhinewatch.agent.transmission.TunerState;

/**
 * Keeps only the middle of a wide band, which costs far less than dividing all of it into bins. The centre stays where
 * it is, so the spike and the mirror images can still be taken out.
 */
final class Narrower implements Chain {
    /** The filter is a whole number of the kernel's rows. */
    private static final int ROW_SAMPLES = Kernels.FOLD / 2;

    /** With less, the filter costs more than the bank saves. */
    private static final int LEAST_FACTOR = 4;

    /** The narrow rate over the reach of what is kept. With less, the filter is long. */
    private static final double ROOM = 3.5;

    private static final int OUTPUTS = 256;

    /** The input's power changes slowly, so it is read from every so many floats. */
    private static final int METER_STEP = 61;

    private final Chain narrow;
    private final int step;
    private final float[] weights;
    private final float[] staged;
    private final float[] sums = new float[OUTPUTS * Kernels.FOLD];
    private final float[] out = new float[2 * OUTPUTS];
    private final InputMeter meter = new InputMeter();
    private int stagedCount;

    /** @param narrow takes the rate divided by the factor */
    Narrower(double rateHz, double reachHz, int factor, Chain narrow) {
        this.narrow = narrow;
        step = 2 * factor;
        int length = ROW_SAMPLES * (int) Math.ceil(3.2 * rateHz / (rateHz / factor - 2 * reachHz) / ROW_SAMPLES);
        float[] taps = Filters.lowPass(length, 0.5 / factor, length / 2.0);
        weights = new float[2 * length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = taps[i / 2];
        }
        staged = new float[OUTPUTS * step + weights.length];
    }

    /** 1 where narrowing gains nothing. */
    static int factor(double rateHz, double reachHz) {
        int factor = (int) (rateHz / (ROOM * reachHz));
        return factor < LEAST_FACTOR ? 1 : factor;
    }

    @Override
    public void begin(double startS) {
        // Half a filter of silence puts the first output on the first input.
        stagedCount = weights.length / 2;
        Arrays.fill(staged, 0);
        narrow.begin(startS);
    }

    @Override
    public void accept(float[] samples, int from, int count) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, staged.length - stagedCount);
            System.arraycopy(samples, from + done, staged, stagedCount, part);
            done += part;
            stagedCount += part;
            if (stagedCount == staged.length) {
                filter(OUTPUTS);
                System.arraycopy(staged, OUTPUTS * step, staged, 0, weights.length);
                stagedCount = weights.length;
            }
        }
    }

    @Override
    public void end(double endS, long lostSamples) {
        Arrays.fill(staged, stagedCount, staged.length, 0);
        filter(Math.min(OUTPUTS, (stagedCount - weights.length / 2) / step));
        narrow.end(endS, lostSamples);
    }

    @Override
    public InputMeter.Reading takeReading() {
        return meter.take();
    }

    @Override
    public OptionalDouble noisePower() {
        return narrow.noisePower();
    }

    @Override
    public Optional<TunerState> tuner() {
        return narrow.tuner();
    }

    @Override
    public void samplesAreFastBy(double ppm) {
        narrow.samplesAreFastBy(ppm);
    }

    private void filter(int outputs) {
        int clipped = FullScale.countAndMend(staged, staged.length);
        if (outputs == OUTPUTS) {
            measure(clipped);
        }
        Kernels.BEST.foldedSums(weights, staged, step, sums, outputs);
        for (int i = 0; i < 2 * outputs; i += 2) {
            out[i] = alternate(i * (Kernels.FOLD / 2));
            out[i + 1] = alternate(i * (Kernels.FOLD / 2) + 1);
        }
        narrow.accept(out, 0, 2 * outputs);
    }

    private float alternate(int at) {
        float[] x = sums;
        return ((x[at + 14] + x[at]) + (x[at + 2] + x[at + 4])) + ((x[at + 6] + x[at + 8]) + (x[at + 10] + x[at + 12]));
    }

    private void measure(int clipped) {
        float energy = 0;
        for (int i = 0; i < staged.length; i += METER_STEP) {
            energy += staged[i] * staged[i];
        }
        // Either part of a sample may be the one that clips.
        meter.add(2.0 * energy * METER_STEP / staged.length, Math.min(1, 2.0 * clipped / staged.length));
    }
}

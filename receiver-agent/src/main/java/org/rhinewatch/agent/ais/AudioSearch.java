package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;
import static org.rhinewatch.agent.ais.Preamble.BITS;
import static org.rhinewatch.agent.ais.Preamble.FIRST_SURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Taps;

/** Finds preambles in a discriminator's audio, whatever its gain, polarity and offset. */
final class AudioSearch {
    private static final int BIT_COUNT = BITS - FIRST_SURE;

    /** One place in 10,000 of noise reaches this. */
    private static final double LEAST_LIKENESS = 0.42;

    private static final int[] EACH_BIT =
            IntStream.range(FIRST_SURE, BITS).map(bit -> BIT_SAMPLES * bit).toArray();
    private static final Taps SUM = Taps.unweighted(EACH_BIT);
    private static final Form[] FORMS = {Form.of(0), Form.of(2)};

    private float[] squares = new float[0];
    private float[] sums = squares;
    private float[] energies = squares;
    private float[] matches = squares;

    /**
     * In the order of their starts.
     *
     * @param means for each sample, the audio's mean over a bit that starts there
     */
    List<AudioSync> find(float[] means, int from, int to) {
        if (squares.length != means.length) {
            squares = new float[means.length];
            sums = new float[means.length];
            energies = new float[means.length];
            matches = new float[means.length];
        }
        int count = to - from + 2;
        for (int i = from - 1; i <= to + BITS * BIT_SAMPLES; i++) {
            squares[i] = means[i] * means[i];
        }
        Kernels.BEST.weightedSum(SUM, means, from - 1, sums, from - 1, count);
        Kernels.BEST.weightedSum(SUM, squares, from - 1, energies, from - 1, count);
        List<AudioSync> syncs = new ArrayList<>();
        for (Form form : FORMS) {
            Kernels.BEST.weightedSum(form.taps(), means, from - 1, matches, from - 1, count);
            for (int at = from; at < to; at++) {
                double likeness = likeness(at);
                if (likeness > LEAST_LIKENESS && likeness >= likeness(at - 1) && likeness > likeness(at + 1)) {
                    double swing = matches[at] / form.norm();
                    syncs.add(new AudioSync(
                            Preamble.ALL.get(form.index() + (swing < 0 ? 1 : 0)),
                            at + Synchroniser.peak(likeness(at - 1), likeness, likeness(at + 1)),
                            Math.abs(swing),
                            sums[at] / BIT_COUNT - swing * form.mean(),
                            likeness));
                }
            }
        }
        syncs.sort((one, other) -> Double.compare(one.start(), other.start()));
        return syncs;
    }

    /** Rounding leaves a trace of variance in a constant, which must match nothing. */
    private double likeness(int at) {
        double variance = energies[at] - sums[at] * sums[at] / BIT_COUNT;
        return variance > 1e-4 * energies[at] ? matches[at] * matches[at] / variance : 0;
    }

    /** The quarter turns of each bit of a preamble, without their mean and of unit energy. */
    private record Form(int index, Taps taps, double mean, double norm) {
        static Form of(int index) {
            int[] levels = Preamble.ALL.get(index).levels;
            double[] turns = IntStream.range(FIRST_SURE, BITS)
                    .mapToDouble(bit -> Gmsk.phase(levels, bit + 1) - Gmsk.phase(levels, bit))
                    .toArray();
            double mean = Arrays.stream(turns).sum() / BIT_COUNT;
            double norm = Math.sqrt(
                    Arrays.stream(turns).map(turn -> Math.pow(turn - mean, 2)).sum());
            float[] weights = new float[BIT_COUNT];
            for (int i = 0; i < BIT_COUNT; i++) {
                weights[i] = (float) ((turns[i] - mean) / norm);
            }
            return new Form(index, new Taps(EACH_BIT, weights), mean, norm);
        }
    }
}

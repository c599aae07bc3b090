package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;
import static org.rhinewatch.agent.ais.Gmsk.TAPS;
import static org.rhinewatch.agent.ais.Preamble.BITS;
import static org.rhinewatch.agent.ais.Preamble.FIRST_SURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Taps;
import org.rhinewatch.agent.tdma.Baseband;

/**
 * Finds where preambles may be, at every half bit. It looks at the turn from each bit to the next, which a carrier
 * offset of a kilohertz or two only rotates.
 */
final class PreambleSearch {
    private static final int STEP = BIT_SAMPLES / 2;
    private static final int BLOCK = 256;
    private static final int STEPS = BLOCK + 2 * BITS + 32;
    private static final int ROW = STEPS + TAPS / STEP;
    private static final int BIT_COUNT = BITS - FIRST_SURE;

    /** The squared correlation of a preamble at Eb/N0 5 dB is about 0.45; one place in 80 of noise reaches this. */
    private static final float WORTH_A_LOOK = 0.17f;

    private static final Taps MATCHED = Taps.dealt(Gmsk.matchedFilter(TAPS / 2.0), STEP, ROW);
    private static final int[] EACH_BIT =
            IntStream.range(FIRST_SURE, BITS).map(bit -> 2 * bit).toArray();
    private static final Taps SUM = Taps.unweighted(EACH_BIT);
    private static final Taps[] FORMS = {turnsOf(Preamble.ALL.get(0)), turnsOf(Preamble.ALL.get(2))};

    private final float[] dealt = new float[2 * STEP * ROW];
    private final float[] re = new float[STEPS];
    private final float[] im = new float[STEPS];
    private final float[] turnRe = new float[STEPS];
    private final float[] turnIm = new float[STEPS];
    private final float[] turnPower = new float[STEPS];
    private final float[] energy = new float[BLOCK];
    private final float[] sumRe = new float[BLOCK];
    private final float[] sumIm = new float[BLOCK];

    /**
     * @param start the sample at which the training sequence begins
     * @param turn the carrier, in radians a bit
     */
    record Lead(int start, Preamble preamble, double turn, float score) {}

    /** The best first. */
    List<Lead> find(Baseband samples, int from, int to) {
        List<Lead> leads = new ArrayList<>();
        for (int first = from; first < to; first += STEP * BLOCK) {
            if (deal(samples, first - TAPS / 2)) {
                measureTurns();
                for (int form = 0; form < FORMS.length; form++) {
                    Kernels.BEST.weightedSum(FORMS[form], turnRe, 0, sumRe, 0, BLOCK);
                    Kernels.BEST.weightedSum(FORMS[form], turnIm, 0, sumIm, 0, BLOCK);
                    collect(first, Math.min(BLOCK, (to - first) / STEP), 2 * form, leads);
                }
            }
        }
        leads.sort(Comparator.comparingDouble(lead -> -lead.score()));
        return leads;
    }

    /** False where there is nothing but silence. */
    private boolean deal(Baseband samples, int at) {
        float[] x = samples.re();
        float[] y = samples.im();
        if (at < 0 || at + STEP * ROW > x.length || (x[at] == 0 && x[at + STEP * BLOCK] == 0)) {
            return false;
        }
        for (int i = 0; i < ROW; i++) {
            dealt[i] = x[at + 2 * i];
            dealt[ROW + i] = x[at + 2 * i + 1];
            dealt[2 * ROW + i] = y[at + 2 * i];
            dealt[3 * ROW + i] = y[at + 2 * i + 1];
        }
        return true;
    }

    private void measureTurns() {
        Kernels.BEST.weightedSum(MATCHED, dealt, 0, re, 0, STEPS);
        Kernels.BEST.weightedSum(MATCHED, dealt, STEP * ROW, im, 0, STEPS);
        for (int i = 0; i < STEPS - 2; i++) {
            float x = re[i + 2] * re[i] + im[i + 2] * im[i];
            float y = im[i + 2] * re[i] - re[i + 2] * im[i];
            turnRe[i] = x;
            turnIm[i] = y;
            turnPower[i] = x * x + y * y;
        }
        Kernels.BEST.weightedSum(SUM, turnPower, 0, energy, 0, BLOCK);
    }

    private void collect(int first, int count, int form, List<Lead> leads) {
        for (int i = 0; i < count; i++) {
            if (sumRe[i] * sumRe[i] + sumIm[i] * sumIm[i] > WORTH_A_LOOK * energy[i]
                    && score(i) >= score(Math.max(0, i - 1))
                    && score(i) >= score(Math.min(count - 1, i + 1))) {
                // The matched filter is deaf to a carrier a quarter turn away, which tells the mirror images apart.
                Preamble preamble = Preamble.ALL.get(form + (sumIm[i] < 0 ? 1 : 0));
                leads.add(new Lead(first + STEP * i, preamble, Math.atan(-sumRe[i] / sumIm[i]), score(i)));
            }
        }
    }

    private float score(int i) {
        return (sumRe[i] * sumRe[i] + sumIm[i] * sumIm[i]) / energy[i];
    }

    /** The sine of each turn, without their mean, which a bare carrier would match, and of unit energy. */
    private static Taps turnsOf(Preamble preamble) {
        double[] sines = IntStream.range(FIRST_SURE, BITS)
                .mapToDouble(bit -> preamble.re[bit] * preamble.re[bit - 1] + preamble.im[bit] * preamble.im[bit - 1])
                .toArray();
        double mean = Arrays.stream(sines).sum() / BIT_COUNT;
        double norm = Math.sqrt(
                Arrays.stream(sines).map(sine -> Math.pow(sine - mean, 2)).sum());
        float[] weights = new float[BIT_COUNT];
        for (int i = 0; i < BIT_COUNT; i++) {
            weights[i] = (float) ((sines[i] - mean) / norm);
        }
        return new Taps(EACH_BIT, weights);
    }
}

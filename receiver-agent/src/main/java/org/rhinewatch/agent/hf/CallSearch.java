package org.rhinewatch.agent.hf;

import static org.rhinewatch.agent.hf.ToneGrid.BIT_STEPS;
import static org.rhinewatch.agent.hf.ToneGrid.STEPS;
import static org.rhinewatch.agent.hf.ToneGrid.STEP_SAMPLES;
import static org.rhinewatch.agent.hf.ToneGrid.TUNINGS;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.dsp.Taps;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.TenUnitCode;

/** Finds where a phasing sequence may start, at any tuning error and in either sideband. */
final class CallSearch {
    /** Noise gives a deviation of 7; a call at an Eb/N0 of 3 dB about 55, and a strong one 130. */
    private static final float THRESHOLD = 36;

    private static final int WORD_STEPS = BIT_STEPS * TenUnitCode.WORD_BITS;
    private static final int HISTORY = Framing.PHASING_WORDS * WORD_STEPS;
    private static final int ROW = HISTORY + STEPS;

    /** The phasing resembles itself every two words, so a peak must be the highest within this. */
    private static final int PEAK_REACH = 11 * WORD_STEPS;

    private static final Taps PHASING = new Taps(
            IntStream.of(HfModem.PHASING_BITS).map(bit -> bit * BIT_STEPS).toArray(), HfModem.PHASING_SIDES);

    private final Tape re;
    private final Tape im;
    private final Consumer<Lead> leads;
    private final ToneGrid grid = new ToneGrid();
    private final float[] blockRe = new float[ToneGrid.SAMPLES];
    private final float[] blockIm = new float[ToneGrid.SAMPLES];
    private final float[] sides = new float[TUNINGS * ROW];
    private final float[] scores = new float[STEPS];
    private @Nullable Lead peak;
    private long nextStep;

    /** @param start the sample at which the phasing begins */
    record Lead(long start, float score) {}

    CallSearch(Tape re, Tape im, Consumer<Lead> leads) {
        this.re = re;
        this.im = im;
        this.leads = leads;
    }

    void advance() {
        while (nextStep * STEP_SAMPLES + ToneGrid.SAMPLES <= re.end()) {
            searchBlock();
        }
    }

    void finish() {
        if (peak != null) {
            leads.accept(peak);
            peak = null;
        }
    }

    /** No lead will be given that starts before this sample. */
    long settled() {
        return peak != null ? peak.start() - STEPS * STEP_SAMPLES : STEP_SAMPLES * (nextStep - HISTORY);
    }

    private void searchBlock() {
        re.read(nextStep * STEP_SAMPLES, blockRe, blockRe.length);
        im.read(nextStep * STEP_SAMPLES, blockIm, blockIm.length);
        grid.measure(blockRe, blockIm);
        if (peak != null && nextStep - HISTORY - peak.start() / STEP_SAMPLES > PEAK_REACH) {
            finish();
        }
        System.arraycopy(sides, STEPS, sides, 0, sides.length - STEPS);
        for (int tuning = 0; tuning < TUNINGS; tuning++) {
            for (int step = 0; step < STEPS; step++) {
                sides[tuning * ROW + HISTORY + step] = grid.side(tuning, step);
            }
            Kernels.BEST.weightedSum(PHASING, sides, tuning * ROW, scores, 0, STEPS);
            for (int step = 0; step < STEPS; step++) {
                if (Math.abs(scores[step]) > (peak == null ? THRESHOLD : peak.score())) {
                    peak = new Lead((nextStep + step - HISTORY) * STEP_SAMPLES, Math.abs(scores[step]));
                }
            }
        }
        nextStep += STEPS;
    }
}

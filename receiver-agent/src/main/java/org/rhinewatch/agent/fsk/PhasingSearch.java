package org.rhinewatch.agent.fsk;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.dsp.Taps;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.TenUnitCode;

/**
 * Finds where a phasing sequence may start. At every half bit it takes the share of each word's energy that fits the
 * phasing word expected there, so neither level nor a click matters, and adds the fourteen shares.
 */
final class PhasingSearch {
    /** Noise gives 0.8 with a deviation of 0.2; a burst at an Eb/N0 of -3 dB about 3.5. */
    private static final float THRESHOLD = 2.3f;

    private static final int STEP_SAMPLES = Modem.BIT_SAMPLES / 2;
    private static final int WORD_STEPS = Modem.WORD_SAMPLES / STEP_SAMPLES;
    private static final int HISTORY_STEPS = (Framing.PHASING_WORDS - 1) * WORD_STEPS;

    /** The phasing resembles itself two words on, so a peak must be the highest within three. */
    private static final int PEAK_REACH_STEPS = 3 * WORD_STEPS;

    private static final int BLOCK_STEPS = 96;
    private static final int BIT_ROW = BLOCK_STEPS + 32;
    private static final int BAND_TAPS = 25;
    private static final int AUDIO_ROW = BIT_ROW + (BAND_TAPS + Modem.BIT_SAMPLES) / STEP_SAMPLES + 1;
    private static final int SHARE_ROW = HISTORY_STEPS + BLOCK_STEPS;

    /** A tone also gives 0.17 of its energy in the other tone's filter. */
    private static final float FULL_SHARE = 1.17f / TenUnitCode.WORD_BITS;

    private static final List<Integer> SYMBOLS = Arrays.stream(Modem.PHASING)
            .map(Framing::phasingSymbol)
            .distinct()
            .boxed()
            .toList();
    private static final Taps[] BIT_FILTERS = bitFilters();
    private static final Taps[][] WORD_FILTERS =
            SYMBOLS.stream().map(PhasingSearch::wordFilter).toArray(Taps[][]::new);
    private static final Taps WORD_ENERGY = Taps.unweighted(IntStream.range(0, TenUnitCode.WORD_BITS)
            .flatMap(bit -> IntStream.of(2 * bit, BIT_ROW + 2 * bit))
            .toArray());
    private static final Taps SEQUENCE = Taps.unweighted(Arrays.stream(Modem.PHASING)
            .map(word -> SYMBOLS.indexOf(Framing.phasingSymbol(word)) * SHARE_ROW + word * WORD_STEPS)
            .toArray());

    private final Tape tape;
    private final LongConsumer candidates;
    private final float[] audio = new float[STEP_SAMPLES * AUDIO_ROW];
    private final float[] dealt = new float[STEP_SAMPLES * AUDIO_ROW];
    private final float[] bits = new float[BIT_FILTERS.length * BIT_ROW];
    private final float[] bitEnergy = new float[2 * BIT_ROW];
    private final float[] scale = new float[BLOCK_STEPS];
    private final float[] re = new float[BLOCK_STEPS];
    private final float[] im = new float[BLOCK_STEPS];
    private final float[] shares = new float[SYMBOLS.size() * SHARE_ROW];
    private final float[] scores = new float[BLOCK_STEPS];
    private long nextStep;
    private long peakStep;
    private float peak;

    PhasingSearch(Tape tape, LongConsumer candidates) {
        this.tape = tape;
        this.candidates = candidates;
    }

    void advance() {
        while (nextStep * STEP_SAMPLES + audio.length <= tape.end()) {
            searchBlock();
        }
    }

    void finish() {
        while ((nextStep - PEAK_REACH_STEPS) * STEP_SAMPLES < tape.end()) {
            searchBlock();
        }
    }

    /** No candidate will be given that starts before this sample. */
    long settled() {
        return STEP_SAMPLES * (peak > 0 ? peakStep : nextStep - HISTORY_STEPS);
    }

    private void searchBlock() {
        matchBits();
        for (int symbol = 0; symbol < WORD_FILTERS.length; symbol++) {
            matchWord(symbol);
        }
        Kernels.BEST.weightedSum(SEQUENCE, shares, 0, scores, 0, BLOCK_STEPS);
        for (int i = 0; i < BLOCK_STEPS; i++) {
            long step = nextStep + i - HISTORY_STEPS;
            if (peak > 0 && step - peakStep > PEAK_REACH_STEPS) {
                candidates.accept(peakStep * STEP_SAMPLES);
                peak = 0;
            }
            if (scores[i] > THRESHOLD && scores[i] > peak) {
                peak = scores[i];
                peakStep = step;
            }
        }
        nextStep += BLOCK_STEPS;
    }

    private void matchBits() {
        tape.read(nextStep * STEP_SAMPLES - BAND_TAPS / 2, audio, audio.length);
        for (int row = 0; row < STEP_SAMPLES; row++) {
            for (int i = 0; i < AUDIO_ROW; i++) {
                dealt[row * AUDIO_ROW + i] = audio[STEP_SAMPLES * i + row];
            }
        }
        Arrays.fill(bitEnergy, 0);
        for (int row = 0; row < BIT_FILTERS.length; row++) {
            Kernels.BEST.weightedSum(BIT_FILTERS[row], dealt, 0, bits, row * BIT_ROW, BIT_ROW);
        }
        Kernels.BEST.addPower(bits, 2, BIT_ROW, bitEnergy);
        Kernels.BEST.weightedSum(WORD_ENERGY, bitEnergy, 0, scale, 0, BLOCK_STEPS);
        for (int i = 0; i < BLOCK_STEPS; i++) {
            scale[i] = FULL_SHARE / (scale[i] + 1e-20f);
        }
    }

    private void matchWord(int symbol) {
        Kernels.BEST.weightedSum(WORD_FILTERS[symbol][0], bits, 0, re, 0, BLOCK_STEPS);
        Kernels.BEST.weightedSum(WORD_FILTERS[symbol][1], bits, 0, im, 0, BLOCK_STEPS);
        for (int i = 0; i < BLOCK_STEPS; i++) {
            re[i] = (re[i] * re[i] + im[i] * im[i]) * scale[i];
        }
        int row = symbol * SHARE_ROW;
        System.arraycopy(shares, row + BLOCK_STEPS, shares, row, HISTORY_STEPS);
        System.arraycopy(re, 0, shares, row + HISTORY_STEPS, BLOCK_STEPS);
    }

    /** The real and imaginary part for the Y tone, then for the B tone: a band-pass and one bit's correlation in one. */
    private static Taps[] bitFilters() {
        float[] band = Filters.analytic(
                BAND_TAPS, f -> Math.abs(f * Modem.AUDIO_RATE_HZ - Modem.SUBCARRIER_HZ) < 950 ? 1 : 0)[0];
        Taps[] filters = new Taps[4];
        for (int row = 0; row < filters.length; row++) {
            double step = Modem.radiansPerSample(row < 2 ? Modem.Y_TONE_HZ : Modem.B_TONE_HZ);
            float[] weights = new float[BAND_TAPS + Modem.BIT_SAMPLES - 1];
            for (int sample = 0; sample < Modem.BIT_SAMPLES; sample++) {
                double tone = row % 2 == 0 ? Math.cos(step * sample) : -Math.sin(step * sample);
                for (int tap = 0; tap < BAND_TAPS; tap++) {
                    weights[sample + tap] += (float) (tone * band[tap]);
                }
            }
            filters[row] = Taps.dealt(weights, STEP_SAMPLES, AUDIO_ROW);
        }
        return filters;
    }

    /** The real and imaginary part of a word's correlation: its bits, each turned back by the phase that it starts at. */
    private static Taps[] wordFilter(int symbol) {
        int[] offsets = new int[2 * TenUnitCode.WORD_BITS];
        float[] real = new float[offsets.length];
        float[] imaginary = new float[offsets.length];
        double phase = 0;
        for (int bit = 0; bit < TenUnitCode.WORD_BITS; bit++) {
            boolean y = Modem.isY(TenUnitCode.word(symbol), bit);
            offsets[2 * bit] = (y ? 0 : 2 * BIT_ROW) + 2 * bit;
            offsets[2 * bit + 1] = offsets[2 * bit] + BIT_ROW;
            real[2 * bit] = (float) Math.cos(phase);
            real[2 * bit + 1] = (float) Math.sin(phase);
            imaginary[2 * bit] = -real[2 * bit + 1];
            imaginary[2 * bit + 1] = real[2 * bit];
            phase += Modem.BIT_SAMPLES * Modem.radiansPerSample(y ? Modem.Y_TONE_HZ : Modem.B_TONE_HZ);
        }
        return new Taps[] {new Taps(offsets, real), new Taps(offsets, imaginary)};
    }
}

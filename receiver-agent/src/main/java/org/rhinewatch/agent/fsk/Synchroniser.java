package org.rhinewatch.agent.fsk;

import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.TenUnitCode;

/** Fits timing, rate, subcarrier and tilt to words whose symbols are known; a negative symbol marks an unknown one. */
final class Synchroniser {
    private static final double SEARCH_STEP = 2;
    private static final int SEARCH_STEPS = 10;

    /** Samples a word: 2.5 %, which covers a sound card with a wrong clock. */
    private static final double RATE_REACH = 2;

    private static final double RATE_STEP = 0.25;
    private static final double PROBE_SAMPLES = 1.5;

    /** The nominal rate is kept unless another is so many standard errors better. */
    private static final double SIGNIFICANT = 3;

    private final ToneSums sums;

    Synchroniser(ToneSums sums) {
        this.sums = sums;
    }

    /** Searches widely for the line through the phasing words' best positions. */
    Timing acquire(Timing guess) {
        double[][] power = new double[Framing.PHASING_WORDS][2 * SEARCH_STEPS + 1];
        for (int word : Modem.PHASING) {
            for (int step = -SEARCH_STEPS; step <= SEARCH_STEPS; step++) {
                power[word][step + SEARCH_STEPS] =
                        powerAt(guess, step * SEARCH_STEP, word, Framing.phasingSymbol(word));
            }
        }
        double middle = (Framing.PHASING_WORDS - 1) / 2.0;
        Timing best = guess;
        double bestPower = 0;
        for (double slope = -RATE_REACH; slope <= RATE_REACH; slope += RATE_STEP) {
            for (int shift = -2 * SEARCH_STEPS; shift <= 2 * SEARCH_STEPS; shift++) {
                double total = 0;
                for (int word : Modem.PHASING) {
                    total += between(power[word], SEARCH_STEPS + (shift + slope * (word - middle)) / SEARCH_STEP);
                }
                // Noise alone lifts some line by a few per cent.
                total *= slope == 0 ? 1.08 : 1;
                if (total > bestPower) {
                    bestPower = total;
                    best = guess.shifted(shift - slope * middle, slope);
                }
            }
        }
        return best;
    }

    /** One Newton step towards the line of most power, and the subcarrier's drift along it. */
    Fit refine(Timing timing, int[] symbols, double noise) {
        double curve = 0;
        double curveByWord = 0;
        double curveByWordSquared = 0;
        double slope = 0;
        double slopeByWord = 0;
        Phasor turning = Phasor.ZERO;
        Phasor expected = Phasor.ZERO;
        for (int word = 0; word < symbols.length; word++) {
            if (symbols[word] < 0) {
                expected = Phasor.ZERO;
                continue;
            }
            Phasor match = new Word(sums, timing, word).match(symbols[word]);
            double early = powerAt(timing, -PROBE_SAMPLES, word, symbols[word]);
            double late = powerAt(timing, PROBE_SAMPLES, word, symbols[word]);
            double bend = (2 * match.power() - early - late) / (PROBE_SAMPLES * PROBE_SAMPLES);
            double rise = (late - early) / (2 * PROBE_SAMPLES);
            curve += bend;
            curveByWord += bend * word;
            curveByWordSquared += bend * word * word;
            slope += rise;
            slopeByWord += rise * word;
            turning = turning.plus(match.times(expected.conjugate()));
            expected = match.times(Phasor.unit(timing.turnPerBit() * Modem.excessOfB(symbols[word])));
        }
        double middle = curveByWord / curve;
        double leverage = curveByWordSquared - curveByWord * middle;
        if (!(curve > 0 && leverage > 0)) {
            return new Fit(timing, timing.wordSamples(), Double.POSITIVE_INFINITY);
        }
        double wordSamples = timing.wordSamples() + clamp((slopeByWord - slope * middle) / leverage, RATE_STEP);
        double error = Math.sqrt(noise / leverage);
        boolean offRate = Math.abs(wordSamples - Modem.WORD_SAMPLES) > SIGNIFICANT * error;
        double change = (offRate ? wordSamples : Modem.WORD_SAMPLES) - timing.wordSamples();
        Timing better = timing.shifted(clamp(slope / curve, SEARCH_STEP) - change * middle, change)
                .drifted(turning.angle() / Modem.radiansPerSample(timing.wordSamples()));
        return new Fit(better, wordSamples, error);
    }

    /** The power of the B tone over that of the Y tone in decibels, with whatever noise lies on each. */
    double tiltDb(Timing timing, int[] symbols) {
        double[] power = new double[2];
        int[] count = new int[2];
        for (int index = 0; index < symbols.length; index++) {
            if (symbols[index] >= 0) {
                Word word = new Word(sums, timing, index);
                for (int bit = 0; bit < TenUnitCode.WORD_BITS; bit++) {
                    boolean y = Modem.isY(TenUnitCode.word(symbols[index]), bit);
                    power[y ? 0 : 1] += word.tonePower(bit, y);
                    count[y ? 0 : 1]++;
                }
            }
        }
        return Decibels.of(power[1] / count[1]) - Decibels.of(power[0] / count[0]);
    }

    private double powerAt(Timing timing, double shift, int word, int symbol) {
        return new Word(sums, timing.shifted(shift, 0), word).match(symbol).power();
    }

    private static double between(double[] table, double position) {
        int whole = (int) position;
        if (position < 0 || whole + 1 >= table.length) {
            return 0;
        }
        return table[whole] + (position - whole) * (table[whole + 1] - table[whole]);
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    /**
     * @param timing to read with
     * @param wordSamples as measured, even where that is too close to nominal to be used
     * @param wordSamplesError its standard error
     */
    record Fit(Timing timing, double wordSamples, double wordSamplesError) {}
}

package org.rhinewatch.agent.hf;

import static org.rhinewatch.core.dsc.TenUnitCode.SYMBOLS;
import static org.rhinewatch.core.dsc.TenUnitCode.WORD_BITS;

import java.util.Arrays;
import org.rhinewatch.agent.fsk.Characters;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.TenUnitCode;

/**
 * A call's words, each matched with every symbol. Two paths give each tone its own size and phase, so within a word the
 * bits of each tone are added up apart. Powers are those of one bit's amplitude.
 */
final class HfWords {
    private static final int NEIGHBOURS = 8;

    /** A word's own noise figure rests on ten bits, so it counts only when it is this far over its neighbours'. */
    private static final double DISTURBED = 2;

    private static final int TONES = 2;

    private final Keying keying;
    private final int count;

    /** For each bit and tone, Y first: the real and the imaginary part, with the phase at the bit's start. */
    private final double[] bits;

    /** For each word and tone, the cosine and sine of the phase that one of its bits adds. */
    private final double[] turns;

    /** For each tone, the power of the sum of its bits in the word that was matched last. */
    private final double[] matched = new double[TONES];

    HfWords(Keying keying, int count, double driftHz) {
        this.keying = keying;
        this.count = count;
        bits = new double[2 * TONES * WORD_BITS * count];
        for (int at = 0; at < bits.length; at += 2) {
            Excerpt.Tone tone = at % 4 == 0 ? keying.y() : keying.b();
            double from = keying.positionOf(at / 4);
            double re = tone.mean(from, keying.bitSamples(), 0);
            double im = tone.mean(from, keying.bitSamples(), 1);
            double phase = 2 * Math.PI * tone.hertz() * from / HfModem.RATE_HZ;
            bits[at] = re * Math.cos(phase) - im * Math.sin(phase);
            bits[at + 1] = re * Math.sin(phase) + im * Math.cos(phase);
        }
        turns = new double[2 * TONES * count];
        assume(0, 0, driftHz);
    }

    /** Takes the tones to lie so far from those of the keying in the phasing's middle, and to rise so much each word. */
    void assume(double yHz, double bHz, double driftHz) {
        for (int at = 0; at < turns.length; at += 2) {
            int word = at / (2 * TONES);
            double hertz = (at % 4 == 0 ? keying.y().hertz() + yHz : keying.b().hertz() + bHz)
                    + driftHz * (word - Framing.PHASING_WORDS / 2.0);
            turns[at] = Math.cos(2 * Math.PI * hertz * keying.bitSamples() / HfModem.RATE_HZ);
            turns[at + 1] = Math.sin(2 * Math.PI * hertz * keying.bitSamples() / HfModem.RATE_HZ);
        }
    }

    /** The energy that these symbols explain; a negative one marks an unknown word. */
    double fit(int[] symbols) {
        double sum = 0;
        for (int word = 0; word < Math.min(count, symbols.length); word++) {
            sum += symbols[word] < 0 ? 0 : explained(word, symbols[word], true);
        }
        return sum;
    }

    /**
     * The phasing, and the symbol that each other word alone suggests.
     *
     * @param coherent whether the phase runs on through a word
     */
    int[] guess(boolean coherent) {
        int[] symbols = new int[count];
        for (int word = 0; word < count; word++) {
            symbols[word] = Framing.phasingSymbol(word);
            double most = -1;
            for (int symbol = 0; Framing.phasingSymbol(word) < 0 && symbol < SYMBOLS; symbol++) {
                double energy = explained(word, symbol, coherent);
                if (energy > most) {
                    most = energy;
                    symbols[word] = symbol;
                }
            }
        }
        return symbols;
    }

    /** For each word and symbol its likelihood against the word's best, where a tone's amplitude is unknown (Rayleigh). */
    double[][] likelihoods(boolean coherent) {
        int[] guessed = guess(coherent);
        double[] noises = noises(guessed);
        double signal = signal(guessed, Math.min(count, CallReader.FEWEST_WORDS));
        double[][] likelihoods = new double[count][SYMBOLS];
        for (int word = 0; word < count; word++) {
            double[] row = likelihoods[word];
            double ratio = signal / noises[word];
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                row[symbol] = coherent
                        ? logLikelihood(word, symbol, ratio, noises[word])
                        : explained(word, symbol, false) / noises[word] * ratio / (1 + ratio);
            }
            double top = Arrays.stream(row).max().orElseThrow();
            Arrays.setAll(row, symbol -> Math.exp(row[symbol] - top) + Characters.LEAST_LIKELIHOOD);
        }
        return likelihoods;
    }

    /** The mean power of the tone that was not sent, which includes what leaks from the other. */
    double noise(int word, int symbol) {
        double sum = 0;
        for (int bit = 0; bit < WORD_BITS; bit++) {
            sum += power(word, bit, !HfModem.isY(symbol, bit));
        }
        return sum / WORD_BITS + Float.MIN_NORMAL;
    }

    /** The mean power of the tones that were sent in the first words, without the noise. */
    double signal(int[] symbols, int words) {
        double sent = 0;
        double other = 0;
        for (int word = 0; word < words; word++) {
            sent += explained(word, symbols[word], false) / WORD_BITS;
            other += noise(word, symbols[word]);
        }
        return Math.max(sent - other, other / 10) / words;
    }

    /** Whether a decoder that decides bit by bit would have got this symbol. */
    boolean plainlyHolds(int word, int symbol) {
        for (int bit = 0; bit < WORD_BITS; bit++) {
            if ((power(word, bit, true) > power(word, bit, false)) != HfModem.isY(symbol, bit)) {
                return false;
            }
        }
        return true;
    }

    private double[] noises(int[] symbols) {
        double[] own = new double[count];
        Arrays.setAll(own, word -> noise(word, symbols[word]));
        double[] noises = new double[count];
        for (int word = 0; word < count; word++) {
            double[] near =
                    Arrays.copyOfRange(own, Math.max(0, word - NEIGHBOURS), Math.min(count, word + NEIGHBOURS + 1));
            Arrays.sort(near);
            double around = near[near.length / 2];
            noises[word] = own[word] > DISTURBED * around ? own[word] : around;
        }
        return noises;
    }

    private double logLikelihood(int word, int symbol, double ratio, double noise) {
        match(word, symbol);
        int ys = Integer.bitCount(TenUnitCode.word(symbol));
        double ySpread = 1 + ys * ratio;
        double bSpread = 1 + (WORD_BITS - ys) * ratio;
        return (matched[0] / ySpread + matched[1] / bSpread) * ratio / noise - Math.log(ySpread * bSpread);
    }

    private double explained(int word, int symbol, boolean coherent) {
        if (coherent) {
            match(word, symbol);
            int ys = Integer.bitCount(TenUnitCode.word(symbol));
            return matched[0] / ys + matched[1] / (WORD_BITS - ys);
        }
        double sum = 0;
        for (int bit = 0; bit < WORD_BITS; bit++) {
            sum += power(word, bit, HfModem.isY(symbol, bit));
        }
        return sum;
    }

    private void match(int word, int symbol) {
        int code = TenUnitCode.word(symbol);
        double yRe = 0;
        double yIm = 0;
        double bRe = 0;
        double bIm = 0;
        for (int bit = 0; bit < WORD_BITS; bit++) {
            int at = 2 * TONES * (WORD_BITS * word + bit);
            boolean y = (code >> bit & 1) != 0;
            double cos = turns[2 * TONES * word + (y ? 0 : 2)];
            double sin = turns[2 * TONES * word + (y ? 1 : 3)];
            double ofY = yRe + (y ? bits[at] : 0);
            double ofB = bRe + (y ? 0 : bits[at + 2]);
            yIm += y ? bits[at + 1] : 0;
            bIm += y ? 0 : bits[at + 3];
            yRe = ofY * cos - yIm * sin;
            yIm = ofY * sin + yIm * cos;
            bRe = ofB * cos - bIm * sin;
            bIm = ofB * sin + bIm * cos;
        }
        matched[0] = yRe * yRe + yIm * yIm;
        matched[1] = bRe * bRe + bIm * bIm;
    }

    private double power(int word, int bit, boolean ofY) {
        int at = 2 * TONES * (WORD_BITS * word + bit) + (ofY ? 0 : 2);
        return bits[at] * bits[at] + bits[at + 1] * bits[at + 1];
    }
}

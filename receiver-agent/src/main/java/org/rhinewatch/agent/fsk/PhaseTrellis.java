package org.rhinewatch.agent.fsk;

import static org.rhinewatch.core.dsc.TenUnitCode.SYMBOLS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rhinewatch.core.dsc.Framing;

/**
 * Sharpens the words' likelihoods by the phase, which runs on from word to word. It is followed forwards and backwards
 * over a grid, and may wander or now and then jump, so a transmitter that breaks its phase loses little.
 */
final class PhaseTrellis {
    private static final int PHASES = 24;
    private static final double WANDER = 0.15;
    private static final double JUMP = 0.01;

    /** Beyond this the grid is too coarse for the peak, and the word needs no help. */
    private static final double SHARPEST = 60;

    private static final double NEGLIGIBLE = -20;
    private static final Phasor[] GRID = IntStream.range(0, PHASES)
            .mapToObj(i -> Phasor.unit(2 * Math.PI * i / PHASES))
            .toArray(Phasor[]::new);

    /** For each symbol and each phase at its start. */
    private static final int[] END_PHASE = IntStream.range(0, SYMBOLS * PHASES)
            .map(i -> Math.floorMod(i + Modem.excessOfB(i / PHASES) * PHASES / 3, PHASES))
            .toArray();

    private PhaseTrellis() {}

    /** @param alone the likelihoods with the phase unknown; each word's other copy is its prior */
    static double[][] sharpen(SoftWords words, double[][] alone) {
        int count = words.count();
        double[][] fits = new double[count][];
        double[][] priors = new double[count][];
        double[][] forward = new double[count + 1][PHASES];
        Arrays.fill(forward[0], 1);
        for (int word = 0; word < count; word++) {
            fits[word] = fits(words, word);
            priors[word] = prior(alone, word);
            forward[word + 1] = wandered(after(forward[word], priors[word], fits[word]));
        }
        double[][] sharpened = new double[count][];
        double[] backward = forward[0];
        for (int word = count - 1; word >= 0; word--) {
            sharpened[word] = likelihoods(forward[word], fits[word], backward);
            backward = wandered(before(backward, priors[word], fits[word]));
        }
        return sharpened;
    }

    /** The phase at a word's end, from that at its start. */
    private static double[] after(double[] start, double[] prior, double[] fits) {
        double[] end = new double[PHASES];
        for (int i = 0; i < fits.length; i++) {
            end[END_PHASE[i]] += start[i % PHASES] * prior[i / PHASES] * fits[i];
        }
        return end;
    }

    private static double[] before(double[] end, double[] prior, double[] fits) {
        double[] start = new double[PHASES];
        for (int i = 0; i < fits.length; i++) {
            start[i % PHASES] += end[END_PHASE[i]] * prior[i / PHASES] * fits[i];
        }
        return start;
    }

    private static double[] likelihoods(double[] start, double[] fits, double[] end) {
        double[] row = new double[SYMBOLS];
        for (int i = 0; i < fits.length; i++) {
            row[i / PHASES] += start[i % PHASES] * fits[i] * end[END_PHASE[i]];
        }
        double top = row[SoftWords.largest(row)];
        Arrays.setAll(row, symbol -> row[symbol] / top + Characters.LEAST_LIKELIHOOD);
        return row;
    }

    private static double[] fits(SoftWords words, int word) {
        double top = words.size(word, words.best(word));
        double sharpness = Math.min(words.sharpness(word), SHARPEST / (top + Double.MIN_NORMAL));
        double[] fits = new double[SYMBOLS * PHASES];
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            Phasor match = words.match(word, symbol);
            for (int phase = 0; phase < PHASES; phase++) {
                double exponent = sharpness * (match.re() * GRID[phase].re() + match.im() * GRID[phase].im() - top);
                fits[symbol * PHASES + phase] = exponent < NEGLIGIBLE ? 0 : Math.exp(exponent);
            }
        }
        return fits;
    }

    private static double[] prior(double[][] alone, int word) {
        double[] prior = new double[SYMBOLS];
        int known = Framing.phasingSymbol(word);
        int apart = Framing.rxWord(0) - Framing.dxWord(0);
        int twin = word % 2 == 0 ? word + apart : word - apart;
        if (known != Framing.NOT_PHASING) {
            Arrays.fill(prior, Characters.LEAST_LIKELIHOOD);
            prior[known] = 1;
        } else if (twin < alone.length) {
            return alone[twin];
        } else {
            Arrays.fill(prior, 1);
        }
        return prior;
    }

    private static double[] wandered(double[] phases) {
        double total = Arrays.stream(phases).sum();
        double[] wandered = new double[PHASES];
        for (int phase = 0; phase < PHASES; phase++) {
            double beside = phases[(phase + 1) % PHASES] + phases[(phase + PHASES - 1) % PHASES];
            wandered[phase] = ((1 - 2 * WANDER) * phases[phase] + WANDER * beside) / total + JUMP / PHASES;
        }
        return wandered;
    }
}

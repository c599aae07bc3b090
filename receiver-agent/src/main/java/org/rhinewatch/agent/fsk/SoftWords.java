package org.rhinewatch.agent.fsk;

import static org.rhinewatch.core.dsc.TenUnitCode.SYMBOLS;

/** A run of received words, each matched with every symbol, and the signal and noise that lie on each. */
final class SoftWords {
    private static final int NEIGHBOURS = 4;

    /** A word's own noise figure rests on nine bits, so it counts only when it is this far over its neighbours'. */
    private static final double DISTURBED = 2.2;

    /** Words whose noise differs by more than this lie on different sides of a fade or a squelch's edge. */
    private static final double ALIKE = 5;

    private final double[][] matches;
    private final double[][] sizes;
    private final int[] best;
    private final double[] ownNoise;
    private final double[] noise;
    private final double[] sharpness;

    SoftWords(ToneSums sums, Timing timing, int count) {
        matches = new double[count][];
        sizes = new double[count][SYMBOLS];
        best = new int[count];
        ownNoise = new double[count];
        noise = new double[count];
        sharpness = new double[count];
        for (int index = 0; index < count; index++) {
            Word word = new Word(sums, timing, index);
            double[] match = word.matchAll();
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                sizes[index][symbol] = Math.sqrt(
                        match[2 * symbol] * match[2 * symbol] + match[2 * symbol + 1] * match[2 * symbol + 1]);
            }
            matches[index] = match;
            best[index] = largest(sizes[index]);
            ownNoise[index] = word.noise(best[index]) + 1e-4 * power(index) + 1e-30;
        }
        for (int index = 0; index < count; index++) {
            weigh(index);
        }
    }

    static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }

    int count() {
        return best.length;
    }

    /** The symbol that the word alone suggests. */
    int best(int word) {
        return best[word];
    }

    double power(int word) {
        return sizes[word][best[word]] * sizes[word][best[word]];
    }

    double noise(int word) {
        return noise[word];
    }

    /** Twice the amplitude over the noise: what turns a correlation into a log-likelihood. */
    double sharpness(int word) {
        return sharpness[word];
    }

    double size(int word, int symbol) {
        return sizes[word][symbol];
    }

    Phasor match(int word, int symbol) {
        return new Phasor(matches[word][2 * symbol], matches[word][2 * symbol + 1]);
    }

    /** For each word and symbol its likelihood against the word's best, with the phase unknown. */
    double[][] likelihoods() {
        double[][] likelihoods = new double[count()][SYMBOLS];
        double cutoff = Math.log(Characters.LEAST_LIKELIHOOD) - 2;
        for (int word = 0; word < count(); word++) {
            double top = sharpness[word] * sizes[word][best[word]];
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                double x = sharpness[word] * sizes[word][symbol];
                // The Bessel function I0(x) is close to e^x / sqrt(1 + 2 pi x).
                double ratio = x - top < cutoff
                        ? 0
                        : Math.exp(x - top) * Math.sqrt((1 + 2 * Math.PI * top) / (1 + 2 * Math.PI * x));
                likelihoods[word][symbol] = ratio + Characters.LEAST_LIKELIHOOD;
            }
        }
        return likelihoods;
    }

    private void weigh(int word) {
        int from = Math.max(0, Math.min(word - NEIGHBOURS, count() - 2 * NEIGHBOURS - 1));
        int to = Math.min(count(), from + 2 * NEIGHBOURS + 1);
        double noiseSum = 0;
        double powerSum = 0;
        int alike = 0;
        for (int other = from; other < to; other++) {
            if (ownNoise[other] <= ALIKE * ownNoise[word] && ALIKE * ownNoise[other] >= ownNoise[word]) {
                noiseSum += ownNoise[other];
                powerSum += power(other);
                alike++;
            }
        }
        double around = noiseSum / alike;
        noise[word] = ownNoise[word] > DISTURBED * around ? ownNoise[word] : around;
        // The best of 128 matches with noise alone has about five times its power.
        double overNoise = powerSum / alike / around;
        double signal = around * (overNoise - 1 - 3 * Math.exp(Math.min(0, 5 - overNoise) / 3));
        sharpness[word] = 2 * Math.sqrt(Math.max(0, signal)) / noise[word];
    }
}

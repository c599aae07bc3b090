package org.rhinewatch.agent.fsk;

import static org.rhinewatch.core.dsc.TenUnitCode.SYMBOLS;
import static org.rhinewatch.core.dsc.TenUnitCode.WORD_BITS;

import java.util.stream.IntStream;
import org.rhinewatch.core.dsc.TenUnitCode;

/**
 * One received word, as the correlation of each of its bits with each tone. A correlation's size is the tones'
 * amplitude, and its angle the subcarrier's phase at the word's start.
 */
final class Word {
    private static final int HALF_BITS = WORD_BITS / 2;
    private static final int[] CODE =
            IntStream.range(0, SYMBOLS).map(TenUnitCode::word).toArray();

    /** For each bit: real and imaginary for Y, then for B. */
    private final double[] bits = new double[4 * WORD_BITS];

    private final double turnRe;
    private final double turnIm;

    Word(ToneSums sums, Timing timing, int word) {
        double start = timing.positionOf(word);
        double bitSamples = timing.wordSamples() / WORD_BITS;
        for (int part = 0; part < 4; part++) {
            double before = sums.upTo(start, part);
            for (int bit = 0; bit < WORD_BITS; bit++) {
                double after = sums.upTo(start + (bit + 1) * bitSamples, part);
                bits[4 * bit + part] = (after - before) / timing.wordSamples();
                before = after;
            }
        }
        double subcarrierHz = Modem.SUBCARRIER_HZ + timing.driftHz();
        referToSubcarrier(0, Modem.radiansPerSample(Modem.Y_TONE_HZ - subcarrierHz), start, bitSamples);
        referToSubcarrier(2, Modem.radiansPerSample(Modem.B_TONE_HZ - subcarrierHz), start, bitSamples);
        turnRe = Math.cos(timing.turnPerBit());
        turnIm = Math.sin(timing.turnPerBit());
    }

    Phasor match(int symbol) {
        return matchBits(CODE[symbol]);
    }

    /** The correlation with any ten bits, the first sent being the lowest. */
    Phasor matchBits(int pattern) {
        double re = 0;
        double im = 0;
        for (int bit = WORD_BITS - 1; bit >= 0; bit--) {
            boolean y = Modem.isY(pattern, bit);
            int at = 4 * bit + (y ? 0 : 2);
            double back = y ? turnIm : -turnIm;
            double turnedRe = re * turnRe - im * back;
            im = bits[at + 1] + re * back + im * turnRe;
            re = bits[at] + turnedRe;
        }
        return new Phasor(re, im);
    }

    /** The correlations with all symbols, real and imaginary in turn, each joined from two of the 32 half words. */
    double[] matchAll() {
        double[] head = matchHalves(0);
        double[] tail = matchHalves(HALF_BITS);
        Phasor[] turnByYs = new Phasor[HALF_BITS + 1];
        Phasor turn = new Phasor(turnRe, turnIm);
        Phasor twice = turn.times(turn);
        turnByYs[0] = twice.times(twice).times(turn).conjugate();
        for (int ys = 1; ys <= HALF_BITS; ys++) {
            turnByYs[ys] = turnByYs[ys - 1].times(twice);
        }
        double[] matches = new double[2 * SYMBOLS];
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            int first = CODE[symbol] & ((1 << HALF_BITS) - 1);
            int second = CODE[symbol] >> HALF_BITS;
            Phasor back = turnByYs[Integer.bitCount(first)];
            matches[2 * symbol] = head[2 * first] + tail[2 * second] * back.re() - tail[2 * second + 1] * back.im();
            matches[2 * symbol + 1] =
                    head[2 * first + 1] + tail[2 * second] * back.im() + tail[2 * second + 1] * back.re();
        }
        return matches;
    }

    /** The variance of a correlation, from how far the bits scatter around their mean if this symbol was sent. */
    double noise(int symbol) {
        double energy = 0;
        for (int bit = 0; bit < WORD_BITS; bit++) {
            energy += bitPower(bit, Modem.isY(CODE[symbol], bit));
        }
        return Math.max(0, energy - match(symbol).power() / WORD_BITS) * WORD_BITS / (WORD_BITS - 1);
    }

    /** On the scale of a word's power. */
    double tonePower(int bit, boolean y) {
        return bitPower(bit, y) * WORD_BITS * WORD_BITS;
    }

    private double bitPower(int bit, boolean y) {
        int at = 4 * bit + (y ? 0 : 2);
        return bits[at] * bits[at] + bits[at + 1] * bits[at + 1];
    }

    private double[] matchHalves(int firstBit) {
        double[] sums = new double[2 << HALF_BITS];
        for (int known = 0; known < HALF_BITS; known++) {
            int at = 4 * (firstBit + HALF_BITS - 1 - known);
            for (int later = (1 << known) - 1; later >= 0; later--) {
                double re = sums[2 * later];
                double im = sums[2 * later + 1];
                sums[4 * later] = bits[at + 2] + re * turnRe + im * turnIm;
                sums[4 * later + 1] = bits[at + 3] - re * turnIm + im * turnRe;
                sums[4 * later + 2] = bits[at] + re * turnRe - im * turnIm;
                sums[4 * later + 3] = bits[at + 1] + re * turnIm + im * turnRe;
            }
        }
        return sums;
    }

    private void referToSubcarrier(int part, double radiansPerSample, double start, double bitSamples) {
        double re = Math.cos(radiansPerSample * start);
        double im = Math.sin(radiansPerSample * start);
        double stepRe = Math.cos(radiansPerSample * bitSamples);
        double stepIm = Math.sin(radiansPerSample * bitSamples);
        for (int at = part; at < bits.length; at += 4) {
            double turned = bits[at] * re - bits[at + 1] * im;
            bits[at + 1] = bits[at] * im + bits[at + 1] * re;
            bits[at] = turned;
            double next = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = next;
        }
    }
}

package org.rhinewatch.simulator.signal;

import org.rhinewatch.core.dsc.TenUnitCode;

/**
 * A modem for ATIS and DSC with continuous phase (CCIR Report 1159 §3).
 *
 * @param index the peak phase deviation in radians
 * @param dotBits the length of the dot pattern, which ATIS may leave out
 */
public record Keyer(double index, int dotBits, double lowToneHz, double highToneHz, double baud) {
    public static final Keyer STANDARD_ATIS = new Keyer(1, 20, 1300, 2100, 1200);
    public static final Keyer STANDARD_DSC = STANDARD_ATIS.withIndex(2);

    public Keyer withIndex(double radians) {
        return new Keyer(radians, dotBits, lowToneHz, highToneHz, baud);
    }

    /** The tones for the given symbols, one word each, at {@link Modulation#RATE_HZ}. */
    public float[] send(int[] words) {
        int bits = dotBits + words.length * TenUnitCode.WORD_BITS;
        float[] tones = new float[(int) (bits * Modulation.RATE_HZ / baud)];
        double bitsPerSample = baud / Modulation.RATE_HZ;
        double cyclesBeforeBit = 0;
        int sample = 0;
        for (int bit = 0; bit < bits; bit++) {
            double cyclesPerBit = (isY(words, bit - dotBits) ? lowToneHz : highToneHz) / baud;
            for (; sample < tones.length && sample * bitsPerSample < bit + 1; sample++) {
                double cycles = cyclesBeforeBit + (sample * bitsPerSample - bit) * cyclesPerBit;
                tones[sample] = (float) (index * Math.sin(2 * Math.PI * cycles));
            }
            cyclesBeforeBit += cyclesPerBit;
        }
        return tones;
    }

    static boolean isY(int[] words, int bit) {
        if (bit < 0) {
            return bit % 2 != 0;
        }
        return (TenUnitCode.word(words[bit / TenUnitCode.WORD_BITS]) >> (bit % TenUnitCode.WORD_BITS) & 1) == 1;
    }
}

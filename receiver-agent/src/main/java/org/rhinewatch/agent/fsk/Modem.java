package org.rhinewatch.agent.fsk;

import java.util.stream.IntStream;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.TenUnitCode;

/** The signal (Report 1159 §3), and the rate at which it is received. */
public final class Modem {
    public static final int AUDIO_RATE_HZ = 9_600;

    static final double BAUD = 1_200;
    static final double Y_TONE_HZ = 1_300;
    static final double B_TONE_HZ = 2_100;
    static final double SUBCARRIER_HZ = 1_700;
    static final int BIT_SAMPLES = 8;
    static final int WORD_SAMPLES = BIT_SAMPLES * TenUnitCode.WORD_BITS;

    /** The words of the phasing, in order. */
    static final int[] PHASING = IntStream.range(0, Framing.PHASING_WORDS)
            .filter(word -> Framing.phasingSymbol(word) != Framing.NOT_PHASING)
            .toArray();

    private Modem() {}

    static boolean isY(int word, int bit) {
        return (word >> bit & 1) != 0;
    }

    /** How many B bits more than Y bits a symbol's word has; each turns the subcarrier's phase by a third. */
    static int excessOfB(int symbol) {
        return TenUnitCode.WORD_BITS - 2 * Integer.bitCount(TenUnitCode.word(symbol));
    }

    static double radiansPerSample(double hertz) {
        return 2 * Math.PI * hertz / AUDIO_RATE_HZ;
    }

    /** The words from the first of the phasing to the last copy of the check character. */
    static int wordsOf(int symbols) {
        return Framing.rxWord(symbols + 1) + 1;
    }
}

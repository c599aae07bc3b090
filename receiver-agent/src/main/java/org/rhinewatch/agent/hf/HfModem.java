package org.rhinewatch.agent.hf;

import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Resampler;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.dsc.TenUnitCode;

/** The signal, and the complex samples around the assigned frequency in which it is received. */
public final class HfModem {
    public static final int RATE_HZ = 800;

    /** Where the assigned frequency lies in a receiver's audio, so also how far under it the dial of USB stands. */
    public static final int AUDIO_CENTRE_HZ = 1_700;

    static final int BAUD = 100;
    static final double SHIFT_HZ = 170;
    static final int BIT_SAMPLES = RATE_HZ / BAUD;
    static final int WORD_SAMPLES = BIT_SAMPLES * TenUnitCode.WORD_BITS;
    static final int DOT_BITS = 200;
    static final int SHORT_DOT_BITS = 20;

    /** The places of the phasing's bits, counted from its first. */
    static final int[] PHASING_BITS = IntStream.range(0, Framing.PHASING_WORDS * TenUnitCode.WORD_BITS)
            .filter(bit -> Framing.phasingSymbol(bit / TenUnitCode.WORD_BITS) != Framing.NOT_PHASING)
            .toArray();

    /** For each of them about 1 for Y and -1 for B, less their mean, so that a steady tone matches nothing. */
    static final float[] PHASING_SIDES = phasingSides();

    /** Holds a call that is 200 Hz off. The nearer tone of a neighbour lies at 415 Hz. */
    private static final double PASS_HZ = 320;

    private static final double STOP_HZ = 400;

    private HfModem() {}

    /** For samples that are centred on the assigned frequency. */
    public static Resampler resampler(double fromRateHz) {
        return new Resampler(fromRateHz, RATE_HZ, PASS_HZ, STOP_HZ);
    }

    static boolean isY(int symbol, int bit) {
        return (TenUnitCode.word(symbol) >> bit & 1) != 0;
    }

    private static float[] phasingSides() {
        int[] sides = IntStream.of(PHASING_BITS)
                .map(bit ->
                        isY(Framing.phasingSymbol(bit / TenUnitCode.WORD_BITS), bit % TenUnitCode.WORD_BITS) ? 1 : -1)
                .toArray();
        float mean = (float) IntStream.of(sides).average().orElseThrow();
        float[] centred = new float[sides.length];
        for (int i = 0; i < sides.length; i++) {
            centred[i] = sides[i] - mean;
        }
        return centred;
    }
}

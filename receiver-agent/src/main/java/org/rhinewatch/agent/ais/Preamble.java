package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;

import java.util.List;

/** One way in which the training sequence and the start flag can appear on the air. */
final class Preamble {
    static final int RAMP_BITS = 8;
    static final int BITS = 32;

    /** The first bits mix with the ramp, which the standard leaves open. */
    static final int FIRST_SURE = 2;

    /** NRZI may start on either level, so each form is followed by its mirror image. */
    static final List<Preamble> ALL =
            List.of(new Preamble(0, 1), new Preamble(0, -1), new Preamble(1, 1), new Preamble(1, -1));

    final int[] levels = new int[BITS];
    final int[] symbols = new int[BITS];

    /** What the matched filter gives for each symbol. */
    final float[] re = new float[BITS];

    final float[] im = new float[BITS];

    /** @param firstBit the standard starts with 0, but transmitters do either */
    private Preamble(int firstBit, int levelBefore) {
        int level = levelBefore;
        int symbol = 1;
        for (int bit = 0; bit < BITS; bit++) {
            int inFlag = bit - (BITS - Packet.FLAG_BITS);
            int value = inFlag < 0 ? (bit + firstBit) % 2 : (Packet.FLAG >> inFlag) & 1;
            level = value == 0 ? -level : level;
            symbol *= level;
            levels[bit] = level;
            symbols[bit] = symbol;
        }
        float[] filter = Gmsk.matchedFilter(Gmsk.TAPS / 2.0);
        for (int bit = 0; bit < BITS; bit++) {
            for (int tap = 0; tap < filter.length; tap++) {
                double bits = bit + 1 + (tap - Gmsk.TAPS / 2.0) / BIT_SAMPLES;
                double angle = Math.PI / 2 * (Gmsk.phase(levels, bits) - (bit + 1));
                re[bit] += (float) (filter[tap] * Math.cos(angle));
                im[bit] += (float) (filter[tap] * Math.sin(angle));
            }
        }
    }
}

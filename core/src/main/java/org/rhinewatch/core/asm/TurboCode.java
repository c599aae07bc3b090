package org.rhinewatch.core.asm;

import java.util.List;
import java.util.stream.IntStream;

/** The turbo code of ITU-R M.2092 at rate 3/4: two recursive encoders of eight states, an interleaver and puncturing. */
final class TurboCode {
    static final int STATES = 8;
    static final int FLUSH_CLOCKS = 3;
    /** X, Y0 and Y1 of one encoder. */
    static final int OUTPUTS = 3;

    /** Of each clock's X Y0 Y1 X' Y0' Y1', those that are sent. */
    private static final List<String> KEPT = List.of("101000", "100000", "100000", "100000", "100000", "100001");

    private static final List<String> KEPT_IN_TAIL =
            List.of("101000", "101000", "100000", "000101", "000101", "000100");

    private final int[] interleaver;
    private final int[] sent;

    /** The block is k1 × k2 bits. */
    TurboCode(int k1, int k2, int... primes) {
        interleaver = new int[k1 * k2];
        for (int s = 0; s < interleaver.length; s++) {
            int m = s % 2;
            int i = s / (2 * k2);
            int j = s / 2 - i * k2;
            int t = (19 * i + 1) % (k1 / 2);
            int c = (primes[t] * j + 21 * m) % k2;
            interleaver[s] = 2 * (t + c * k1 / 2 + 1) - m - 1;
        }
        sent = IntStream.range(0, 2 * OUTPUTS * (blockBits() + 2 * FLUSH_CLOCKS))
                .filter(at -> keptAt(at / (2 * OUTPUTS)).charAt(at % (2 * OUTPUTS)) == '1')
                .toArray();
    }

    private String keptAt(int clock) {
        return clock < blockBits() ? KEPT.get(clock % KEPT.size()) : KEPT_IN_TAIL.get(clock - blockBits());
    }

    int blockBits() {
        return interleaver.length;
    }

    int codedBits() {
        return sent.length;
    }

    /** Which bit of the block an encoder (0 or 1) takes at a step. */
    int input(int encoder, int step) {
        return encoder == 0 ? step : interleaver[step];
    }

    /** Where an encoder's X of a step stands among all outputs. The second is flushed after the first. */
    int place(int encoder, int step) {
        int clock = step < blockBits() ? step : step + encoder * FLUSH_CLOCKS;
        return OUTPUTS * (2 * clock + encoder);
    }

    /** The feedback is 1 + D² + D³. The state's highest bit is the newest. */
    static int next(int state, int bit) {
        return ((bit ^ flushing(state)) << 2) | (state >> 1);
    }

    /** Y1 = 1 + D + D² + D³. At this rate Y0 is never sent. */
    static int parity(int state, int bit) {
        return bit ^ (state >> 2);
    }

    private static int flushing(int state) {
        return (state ^ (state >> 1)) & 1;
    }

    byte[] encode(byte[] block) {
        byte[] outputs = new byte[place(1, blockBits() + FLUSH_CLOCKS)];
        for (int encoder = 0; encoder < 2; encoder++) {
            int state = 0;
            for (int step = 0; step < blockBits() + FLUSH_CLOCKS; step++) {
                int bit = step < blockBits() ? block[input(encoder, step)] : flushing(state);
                outputs[place(encoder, step)] = (byte) bit;
                outputs[place(encoder, step) + 2] = (byte) parity(state, bit);
                state = next(state, bit);
            }
        }
        byte[] coded = new byte[sent.length];
        for (int i = 0; i < sent.length; i++) {
            coded[i] = outputs[sent[i]];
        }
        return coded;
    }

    /** All outputs, with 0 for those that were not sent. */
    float[] unpunctured(float[] soft) {
        float[] outputs = new float[place(1, blockBits() + FLUSH_CLOCKS)];
        for (int i = 0; i < sent.length; i++) {
            outputs[sent[i]] = soft[i];
        }
        return outputs;
    }
}

package org.rhinewatch.benchmarks;

import java.util.SplittableRandom;
import org.rhinewatch.core.ais.Bits;

/** Made-up AIS messages. Whatever may be random is, so that a receiver cannot profit from knowing them. */
final class AisMessages {
    private static final int DEGREE = 600_000;

    private AisMessages() {}

    /** Message 1, with a communication state that names no slot. */
    static Bits position(SplittableRandom random) {
        return position(3 << 14 | random.nextInt(100), random);
    }

    static Bits positionInSlot(int slot, SplittableRandom random) {
        return position(2 << 14 | slot, random);
    }

    /** Any type that is a header and data, such as 5 (424 bits), 8 and 27 (96 bits). */
    static Bits filled(int type, int length, SplittableRandom random) {
        Bits.Builder bits = header(type, length, random);
        for (int at = 38; at < length; at++) {
            bits.put(at, 1, random.nextInt(2));
        }
        return bits.build();
    }

    private static Bits position(int communicationState, SplittableRandom random) {
        return header(1, 168, random)
                .put(50, 10, random.nextInt(200))
                .put(61, 28, random.nextInt(4 * DEGREE, 9 * DEGREE))
                .put(89, 27, random.nextInt(47 * DEGREE, 52 * DEGREE))
                .put(116, 12, random.nextInt(3_600))
                .put(128, 9, random.nextBoolean() ? 511 : random.nextInt(360))
                .put(137, 6, random.nextInt(60))
                .put(149, 19, communicationState)
                .build();
    }

    private static Bits.Builder header(int type, int length, SplittableRandom random) {
        return new Bits.Builder(length).put(0, 6, type).put(8, 30, random.nextInt(201_000_000, 280_000_000));
    }
}

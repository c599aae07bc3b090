package org.rhinewatch.core.asm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Between bytes, numbers and the bits on the air. */
final class BitStrings {
    /** Costs a failed burst 64 more chances in 2³² of passing its CRC, and gains about 2 dB. */
    private static final int DOUBTED_BITS = 6;

    private BitStrings() {}

    static byte[] parse(String digits) {
        byte[] bits = new byte[digits.length()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) (digits.charAt(i) - '0');
        }
        return bits;
    }

    static byte[] highestFirst(int value, int width) {
        byte[] bits = new byte[width];
        for (int i = 0; i < width; i++) {
            bits[i] = (byte) ((value >>> (width - 1 - i)) & 1);
        }
        return bits;
    }

    static byte[] unpack(byte[] bytes, ByteOrder order) {
        byte[] bits = new byte[Byte.SIZE * bytes.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) ((bytes[i / Byte.SIZE] >> place(i, order)) & 1);
        }
        return bits;
    }

    static byte[] pack(byte[] bits, int count, ByteOrder order) {
        byte[] bytes = new byte[count / Byte.SIZE];
        for (int i = 0; i < count; i++) {
            bytes[i / Byte.SIZE] |= (byte) (bits[i] << place(i, order));
        }
        return bytes;
    }

    private static int place(int bit, ByteOrder order) {
        return order.equals(ByteOrder.LITTLE_ENDIAN) ? bit % Byte.SIZE : Byte.SIZE - 1 - bit % Byte.SIZE;
    }

    static byte[] join(byte[]... parts) {
        ByteBuffer all = ByteBuffer.allocate(
                Arrays.stream(parts).mapToInt(part -> part.length).sum());
        Arrays.stream(parts).forEach(all::put);
        return all.array();
    }

    /** The first bits as received, or with some of the weakest turned, so that they pass the check. */
    static Optional<byte[]> passing(float[] soft, int count, Predicate<byte[]> check) {
        byte[] bits = new byte[count];
        for (int i = 0; i < count; i++) {
            bits[i] = (byte) (soft[i] > 0 ? 1 : 0);
        }
        if (check.test(bits)) {
            return Optional.of(bits);
        }
        List<Integer> weakest = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(soft[i])))
                .limit(DOUBTED_BITS)
                .toList();
        // A Gray code visits every subset, turning one bit a step.
        for (int step = 1; step < 1 << DOUBTED_BITS; step++) {
            bits[weakest.get(Integer.numberOfTrailingZeros(step))] ^= 1;
            if (check.test(bits)) {
                return Optional.of(bits);
            }
        }
        return Optional.empty();
    }
}

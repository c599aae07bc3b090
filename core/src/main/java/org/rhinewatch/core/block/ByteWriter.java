package org.rhinewatch.core.block;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects whole numbers, bytes and texts in as few bytes as they need. {@link ByteReader} reads them. */
public final class ByteWriter {
    private byte[] bytes = new byte[64];
    private int size;

    public ByteWriter oneByte(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    /** Seven bits to a byte, the lowest first. */
    public ByteWriter unsigned(long value) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            oneByte((int) rest | 0x80);
        }
        return oneByte((int) rest);
    }

    public ByteWriter signed(long value) {
        return unsigned((value << 1) ^ (value >> 63));
    }

    /** Without its length. */
    public ByteWriter raw(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    public ByteWriter bytes(byte[] more) {
        return unsigned(more.length).raw(more);
    }

    public ByteWriter text(String text) {
        return bytes(text.getBytes(UTF_8));
    }

    public ByteWriter optionalText(@Nullable String text) {
        return text == null ? oneByte(0) : oneByte(1).text(text);
    }

    public int size() {
        return size;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}

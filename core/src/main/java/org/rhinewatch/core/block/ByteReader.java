package org.rhinewatch.core.block;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ByteWriter} wrote. Bytes that end too soon give an {@link IllegalArgumentException}. */
public final class ByteReader {
    private final byte[] bytes;
    private int at;

    public ByteReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public boolean hasMore() {
        return at < bytes.length;
    }

    public int oneByte() {
        require(1);
        return bytes[at++] & 0xFF;
    }

    public long unsigned() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            int next = oneByte();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
    }

    public long signed() {
        long value = unsigned();
        return (value >>> 1) ^ -(value & 1);
    }

    /** A number of things that take at least a byte each, so that a false one cannot claim memory. */
    public int count() {
        long count = unsigned();
        require(count);
        return (int) count;
    }

    public byte[] raw(int length) {
        require(length);
        at += length;
        return Arrays.copyOfRange(bytes, at - length, at);
    }

    public byte[] bytes() {
        return raw(count());
    }

    public String text() {
        int length = count();
        at += length;
        return new String(bytes, at - length, length, UTF_8);
    }

    public @Nullable String optionalText() {
        return oneByte() == 0 ? null : text();
    }

    private void require(long more) {
        if (more < 0 || more > bytes.length - at) {
            throw new IllegalArgumentException("the block ends too soon, at byte " + at);
        }
    }
}

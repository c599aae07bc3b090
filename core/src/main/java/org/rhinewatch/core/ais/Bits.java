package org.rhinewatch.core.ais;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;

/** An immutable string of bits, counted from 0, with the highest bit of every number first. */
public final class Bits {
    /** Laid out as in a {@link BitSet}, with no bit set beyond the length. */
    private final long[] words;

    private final int length;

    private Bits(long[] lowestFirst, int length) {
        this.words = Arrays.copyOf(lowestFirst, (length + Long.SIZE - 1) / Long.SIZE);
        this.length = length;
        if (length % Long.SIZE != 0) {
            words[words.length - 1] &= (1L << length) - 1;
        }
    }

    public static Bits of(BitSet bits, int length) {
        return new Bits(bits.toLongArray(), length);
    }

    public static Bits of(byte[] bytes) {
        return of(bytes, 8 * bytes.length);
    }

    public static Bits of(byte[] bytes, int length) {
        Builder bits = new Builder(length);
        for (int i = 0; i < bytes.length; i++) {
            bits.put(8 * i, 8, bytes[i]);
        }
        return bits.build();
    }

    public int length() {
        return length;
    }

    /** Reads up to 31 bits; those beyond the end count as 0. */
    public int unsigned(int start, int width) {
        int word = start / Long.SIZE;
        int shift = start % Long.SIZE;
        long lowestFirst = word < words.length ? words[word] >>> shift : 0;
        if (shift + width > Long.SIZE && word + 1 < words.length) {
            lowestFirst |= words[word + 1] << -shift;
        }
        return width == 0 ? 0 : Integer.reverse((int) lowestFirst) >>> -width;
    }

    public int signed(int start, int width) {
        int unused = Integer.SIZE - width;
        return (unsigned(start, width) << unused) >> unused;
    }

    /** The bits from {@code start} up to {@code end}; none where that range is empty. */
    public Bits slice(int start, int end) {
        int last = Math.max(start, Math.min(end, length));
        return of(BitSet.valueOf(words).get(start, last), last - start);
    }

    /** Padded with zeros to whole bytes. */
    public byte[] bytes() {
        byte[] bytes = new byte[(length + 7) / 8];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) unsigned(8 * i, 8);
        }
        return bytes;
    }

    public String hex() {
        return HexFormat.of().formatHex(bytes());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bits that && length == that.length && Arrays.equals(words, that.words);
    }

    /** Stored as a message's fingerprint, so it must stay what {@link BitSet#hashCode} defines. */
    @Override
    public int hashCode() {
        return 31 * BitSet.valueOf(words).hashCode() + length;
    }

    @Override
    public String toString() {
        return length + " bits";
    }

    /** Starts as all zeros. */
    public static final class Builder {
        private final long[] words;
        private final int length;

        public Builder(int length) {
            this.words = new long[length / Long.SIZE + 2];
            this.length = length;
        }

        /** Writes up to 32 bits; those beyond the end are dropped. */
        public Builder put(int start, int width, int value) {
            if (width > 0 && start < length) {
                long mask = (1L << width) - 1;
                long lowestFirst = Long.reverse(value) >>> -width;
                int word = start / Long.SIZE;
                int shift = start % Long.SIZE;
                words[word] = (words[word] & ~(mask << shift)) | lowestFirst << shift;
                if (shift + width > Long.SIZE) {
                    words[word + 1] = (words[word + 1] & ~(mask >>> -shift)) | lowestFirst >>> -shift;
                }
            }
            return this;
        }

        public Builder put(int start, Bits value) {
            for (int at = 0; at < value.length; at += Short.SIZE) {
                int width = Math.min(Short.SIZE, value.length - at);
                put(start + at, width, value.unsigned(at, width));
            }
            return this;
        }

        public Bits build() {
            return new Bits(words, length);
        }
    }
}

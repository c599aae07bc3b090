package org.rhinewatch.core.ais;

import java.util.BitSet;
import java.util.HexFormat;

/** An immutable string of bits, counted from 0, with the highest bit of every number first. */
public final class Bits {
    private final BitSet bits;
    private final int length;

    private Bits(BitSet bits, int length) {
        this.bits = bits.get(0, length);
        this.length = length;
    }

    public static Bits of(BitSet bits, int length) {
        return new Bits(bits, length);
    }

    public static Bits of(byte[] bytes) {
        Builder bits = new Builder(8 * bytes.length);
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
        int value = 0;
        for (int i = start; i < start + width; i++) {
            value = (value << 1) | (bits.get(i) ? 1 : 0);
        }
        return value;
    }

    public int signed(int start, int width) {
        int unused = Integer.SIZE - width;
        return (unsigned(start, width) << unused) >> unused;
    }

    /** The bits from {@code start} up to {@code end}; none where that range is empty. */
    public Bits slice(int start, int end) {
        int last = Math.max(start, Math.min(end, length));
        return new Bits(bits.get(start, last), last - start);
    }

    /** Padded with zeros to whole bytes. */
    public String hex() {
        byte[] bytes = new byte[(length + 7) / 8];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) unsigned(8 * i, 8);
        }
        return HexFormat.of().formatHex(bytes);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bits that && length == that.length && bits.equals(that.bits);
    }

    @Override
    public int hashCode() {
        return 31 * bits.hashCode() + length;
    }

    @Override
    public String toString() {
        return length + " bits";
    }

    /** Starts as all zeros. */
    public static final class Builder {
        private final BitSet bits = new BitSet();
        private final int length;

        public Builder(int length) {
            this.length = length;
        }

        public Builder put(int start, int width, int value) {
            for (int i = 0; i < width; i++) {
                bits.set(start + i, ((value >> (width - 1 - i)) & 1) != 0);
            }
            return this;
        }

        public Builder put(int start, Bits value) {
            for (int i = 0; i < value.length; i++) {
                bits.set(start + i, value.bits.get(i));
            }
            return this;
        }

        public Bits build() {
            return new Bits(bits, length);
        }
    }
}

package org.rhinewatch.core.dsc;

import java.util.stream.IntStream;

/** The symbols that may stand in one place of a call, as the bits of symbols 0-63 and 64-127. */
public record SymbolSet(long low, long high) {
    /** The symbols that carry two decimal digits. */
    public static final SymbolSet DIGITS = range(0, 99);

    static SymbolSet of(int... symbols) {
        long[] halves = new long[2];
        for (int symbol : symbols) {
            halves[symbol / Long.SIZE] |= 1L << symbol;
        }
        return new SymbolSet(halves[0], halves[1]);
    }

    static SymbolSet range(int first, int last) {
        return of(IntStream.rangeClosed(first, last).toArray());
    }

    SymbolSet or(int... symbols) {
        SymbolSet more = of(symbols);
        return new SymbolSet(low | more.low, high | more.high);
    }

    public boolean contains(int symbol) {
        return symbol >= 0 && symbol < TenUnitCode.SYMBOLS && ((symbol < Long.SIZE ? low : high) >>> symbol & 1) != 0;
    }

    public int size() {
        return Long.bitCount(low) + Long.bitCount(high);
    }
}

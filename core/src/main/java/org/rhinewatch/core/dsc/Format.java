package org.rhinewatch.core.dsc;

import java.util.Optional;

/** The format specifier of a DSC call. */
public enum Format implements Coded {
    AREA(102),
    DISTRESS(112),
    GROUP(114),
    ALL_SHIPS(116),
    INDIVIDUAL(120),
    AUTOMATIC_SERVICE(123);

    private final int symbol;

    Format(int symbol) {
        this.symbol = symbol;
    }

    @Override
    public int symbol() {
        return symbol;
    }

    public static Optional<Format> of(int symbol) {
        return Coded.find(Format.class, symbol);
    }
}

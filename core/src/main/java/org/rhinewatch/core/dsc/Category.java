package org.rhinewatch.core.dsc;

/** The priority of a DSC call. */
public enum Category implements Coded {
    ROUTINE(100),
    /** On MF and HF this symbol now marks the automatic connection system. */
    SHIPS_BUSINESS(106),
    SAFETY(108),
    URGENCY(110),
    DISTRESS(112);

    private final int symbol;

    Category(int symbol) {
        this.symbol = symbol;
    }

    @Override
    public int symbol() {
        return symbol;
    }
}

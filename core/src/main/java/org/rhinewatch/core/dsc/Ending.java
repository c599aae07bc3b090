package org.rhinewatch.core.dsc;

/** The end-of-sequence symbol. */
public enum Ending implements Coded {
    ASKS_FOR_ANSWER(117),
    ANSWER(122),
    PLAIN(127);

    private final int symbol;

    Ending(int symbol) {
        this.symbol = symbol;
    }

    @Override
    public int symbol() {
        return symbol;
    }
}

package org.rhinewatch.simulator.acs;

/** The type of the subsequent communication. */
public enum Mode {
    J3E(109),
    TELEX_FEC(113),
    TELEX_ARQ(115),
    DATA(106);

    private final int symbol;

    Mode(int symbol) {
        this.symbol = symbol;
    }

    public int symbol() {
        return symbol;
    }
}

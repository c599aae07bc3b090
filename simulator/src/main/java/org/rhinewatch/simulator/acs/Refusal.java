package org.rhinewatch.simulator.acs;

/** The reasons of § 3.3.4 and § 3.4. */
public enum Refusal {
    BUSY(102),
    NO_OPERATOR(105),
    OPERATOR_AWAY(106),
    CHANNEL(108),
    MODE(109);

    private final int symbol;

    Refusal(int symbol) {
        this.symbol = symbol;
    }

    public int symbol() {
        return symbol;
    }
}

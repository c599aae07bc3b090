package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonValue;

/** The nature of a distress. */
public enum Nature implements Coded {
    FIRE(100, "fire"),
    FLOODING(101, "flooding"),
    COLLISION(102, "collision"),
    GROUNDING(103, "grounding"),
    LISTING(104, "listing"),
    SINKING(105, "sinking"),
    ADRIFT(106, "adrift"),
    UNDESIGNATED(107, "undesignated"),
    ABANDONING_SHIP(108, "abandoning ship"),
    PIRACY(109, "piracy"),
    MAN_OVERBOARD(110, "man overboard"),
    EPIRB(112, "EPIRB");

    private final int symbol;
    private final String words;

    Nature(int symbol, String words) {
        this.symbol = symbol;
        this.words = words;
    }

    /** For use within a sentence. */
    public String words() {
        return words;
    }

    @Override
    public int symbol() {
        return symbol;
    }

    // The OpenAPI scanner does not find an inherited one.
    @JsonValue
    @Override
    public String label() {
        return Coded.super.label();
    }
}

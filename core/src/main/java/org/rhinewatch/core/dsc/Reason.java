package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonValue;

/** The second telecommand: why a call is refused, or a note on it. */
public enum Reason implements Coded {
    NO_REASON(100, "no reason given"),
    CONGESTION(101, "congestion"),
    BUSY(102, "busy"),
    QUEUE(103, "queued"),
    BARRED(104, "station barred"),
    NO_OPERATOR(105, "no operator"),
    OPERATOR_AWAY(106, "operator away"),
    EQUIPMENT_DISABLED(107, "equipment disabled"),
    CANNOT_USE_CHANNEL(108, "cannot use the channel"),
    CANNOT_USE_MODE(109, "cannot use the mode"),
    NEUTRAL_CRAFT(110, "neutral craft"),
    MEDICAL_TRANSPORT(111, "medical transport"),
    PAY_PHONE(112, "pay phone"),
    FAX(113, "fax"),
    NONE(126, "no reason given");

    private final int symbol;
    private final String words;

    Reason(int symbol, String words) {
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

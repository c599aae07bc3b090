package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonValue;

/** The first telecommand: what is to follow a call, or what it is for. */
public enum Telecommand implements Coded {
    FM(100, "FM telephony"),
    FM_DUPLEX(101, "duplex FM telephony"),
    POLLING(103, "polling"),
    UNABLE_TO_COMPLY(104, "unable to comply"),
    END_OF_CALL(105, "end of call"),
    DATA(106, "data"),
    J3E(109, "J3E telephony"),
    TELEX_FEC(113, "FEC telex"),
    TELEX_ARQ(115, "ARQ telex"),
    TEST(118, "test"),
    POSITION(121, "position"),
    NONE(126, "no stated mode");

    private final int symbol;
    private final String words;

    Telecommand(int symbol, String words) {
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

    /** ITU-R M.2531 §3.2.3. */
    public boolean isAcsMode() {
        return this == J3E || this == TELEX_FEC || this == TELEX_ARQ || this == DATA;
    }

    // The OpenAPI scanner does not find an inherited one.
    @JsonValue
    @Override
    public String label() {
        return Coded.super.label();
    }
}

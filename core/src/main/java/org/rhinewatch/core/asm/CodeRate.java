package org.rhinewatch.core.asm;

import com.fasterxml.jackson.annotation.JsonValue;

/** The last three bits of the working draft's header (§ 2.5). The draft names no code, so only NONE can be read. */
public enum CodeRate {
    NONE("none", 0b000),
    HALF("1/2", 0b001),
    THREE_QUARTERS("3/4", 0b010),
    FIVE_SIXTHS("5/6", 0b011);

    private final String text;
    private final int bits;

    CodeRate(String text, int bits) {
        this.text = text;
        this.bits = bits;
    }

    public byte[] headerBits() {
        return BitStrings.join(Profile.DRAFT.syncBits(), BitStrings.highestFirst(bits, 3));
    }

    @JsonValue
    @Override
    public String toString() {
        return text;
    }
}

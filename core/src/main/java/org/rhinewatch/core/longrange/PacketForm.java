package org.rhinewatch.core.longrange;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The three packets that the ITU-R report on satellite detection of AIS compares. */
public enum PacketForm {
    /** Table 4. */
    @JsonProperty("ordinary")
    ORDINARY(168, 0),

    /** Table 5. */
    @JsonProperty("message_27")
    MESSAGE_27(96, 0),

    /** Annex 1, Tables A5 and A6: the position and its own CRC come first, and the rest may be lost. */
    @JsonProperty("core_first")
    CORE_FIRST(96, 72);

    static final int SLOT_BITS = 256;
    static final int RAMP_BITS = 8;

    private static final int TRAINING_BITS = 24;
    private static final int FLAG_BITS = 8;
    private static final int CRC_BITS = 16;
    private static final int STUFFING_AND_JITTER_BITS = 8;

    private final int checkedBits;
    private final int furtherBits;

    PacketForm(int checkedBits, int furtherBits) {
        this.checkedBits = checkedBits;
        this.furtherBits = furtherBits;
    }

    /** From the slot's start to the end of the CRC, which is all that must arrive clean after the ramp. */
    int neededBits() {
        return RAMP_BITS + TRAINING_BITS + FLAG_BITS + checkedBits + CRC_BITS + STUFFING_AND_JITTER_BITS;
    }

    /** From the slot's start to the last bit that can harm another packet. */
    int sentBits() {
        return neededBits() + furtherBits + FLAG_BITS;
    }
}

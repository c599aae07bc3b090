package org.rhinewatch.core.asm;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The two ASM air interfaces, which their headers tell apart. */
public enum Profile {
    /** Published ITU-R M.2092. Each bit of its sync word is sent twice. */
    @JsonProperty("m2092")
    M2092(4, "111111001101010000011001010".replaceAll("[01]", "$0$0")),
    /** The working draft, § 2.5: a Barker code and a flag. */
    @JsonProperty("draft")
    DRAFT(8, "1111100110101" + "01111110");

    private final int rampSymbols;
    private final String sync;

    Profile(int rampSymbols, String sync) {
        this.rampSymbols = rampSymbols;
        this.sync = sync;
    }

    /** From the start of a burst to its header. */
    public int rampSymbols() {
        return rampSymbols;
    }

    /** The bits with which every header begins. */
    public byte[] syncBits() {
        return BitStrings.parse(sync);
    }
}

package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.asm.CodeRate;
import org.rhinewatch.core.asm.Profile;

/**
 * A signal that was recognised but not read; {@code signal} is null where a frame does not say which. The fields from
 * {@code profile} on are those of an ASM header.
 *
 * @param codeRate what a header of the draft's profile announces
 */
public record Undecoded(
        @Nullable Signal signal,
        @Nullable List<Integer> symbols,
        @Nullable Profile profile,
        @Nullable Integer linkId,
        @Nullable CodeRate codeRate,
        @Nullable Integer slot,
        @Nullable Integer slotCount)
        implements Body {
    public Undecoded {
        SlotUser.check(slot, slotCount);
    }

    public Undecoded(@Nullable Signal signal, @Nullable List<Integer> symbols) {
        this(signal, symbols, null, null, null, null, null);
    }

    public enum Signal {
        @JsonProperty("atis")
        ATIS,
        @JsonProperty("dsc")
        DSC,
        /** The phasing that ATIS and DSC share, without a readable format specifier. */
        @JsonProperty("atis-or-dsc")
        ATIS_OR_DSC,
        @JsonProperty("asm")
        ASM
    }
}

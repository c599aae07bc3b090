package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signal that was recognised but not read; {@code signal} is null where a frame does not say which. */
public record Undecoded(@Nullable Signal signal, @Nullable List<Integer> symbols) implements Body {
    public enum Signal {
        @JsonProperty("atis")
        ATIS,
        @JsonProperty("dsc")
        DSC,
        /** The phasing that ATIS and DSC share, without a readable format specifier. */
        @JsonProperty("atis-or-dsc")
        ATIS_OR_DSC
    }
}

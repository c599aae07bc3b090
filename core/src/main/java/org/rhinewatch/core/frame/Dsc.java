package org.rhinewatch.core.frame;

import static com.fasterxml.jackson.annotation.JsonProperty.Access.READ_ONLY;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Category;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Format;
import org.rhinewatch.core.dsc.TenUnitCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;

/**
 * One decoded DSC call (ITU-R M.493). The symbols are the call; its parsed fields are written to JSON and never read.
 *
 * @param symbols one format specifier, the content and one end-of-sequence symbol
 */
public record Dsc(
        List<Integer> symbols,
        @Nullable List<Integer> expansion,
        @Nullable BurstQuality quality) implements Body {
    public Dsc {
        symbols = Json.listOrEmpty(Json.required(symbols, "symbols"));
        if (symbols.isEmpty() || symbols.stream().anyMatch(symbol -> symbol < 0 || symbol >= TenUnitCode.SYMBOLS)) {
            throw new IllegalArgumentException("symbols must be a list of numbers from 0 to 127");
        }
    }

    public Dsc(List<Integer> symbols, @Nullable List<Integer> expansion) {
        this(symbols, expansion, null);
    }

    /** Empty where the symbols fit no layout, as they may in a frame from another program. */
    public Optional<DscCall> call() {
        return DscCall.parse(symbols);
    }

    public Optional<Mmsi> caller() {
        return call().map(DscCall::caller);
    }

    /** An alert, or any other call of the category distress. */
    public boolean isDistress() {
        return category() == Category.DISTRESS || Format.of(symbols.get(0)).equals(Optional.of(Format.DISTRESS));
    }

    @JsonProperty(value = "sentence", access = READ_ONLY)
    public String sentence() {
        return call().map(DscCall::sentence).orElse("DSC call of an unknown layout.");
    }

    @JsonProperty(value = "format", access = READ_ONLY)
    @Nullable
    Format format() {
        return call().map(DscCall::format).orElse(null);
    }

    @JsonProperty(value = "category", access = READ_ONLY)
    @Nullable
    Category category() {
        return call().map(DscCall::category).orElse(null);
    }

    @JsonProperty(value = "caller", access = READ_ONLY)
    @Nullable
    Mmsi callerOrNull() {
        return caller().orElse(null);
    }

    @JsonProperty(value = "address", access = READ_ONLY)
    @Nullable
    Mmsi address() {
        return call().flatMap(DscCall::address).orElse(null);
    }

    @JsonProperty(value = "casualty", access = READ_ONLY)
    @Nullable
    Mmsi casualty() {
        return call().flatMap(DscCall::casualty).orElse(null);
    }
}

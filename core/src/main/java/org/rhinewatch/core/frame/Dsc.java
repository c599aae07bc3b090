package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Category;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Expansion;
import org.rhinewatch.core.dsc.Format;
import org.rhinewatch.core.dsc.TenUnitCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;

/**
 * One decoded DSC call (ITU-R M.493). The symbols are the call; its parsed fields are written to JSON and never read.
 *
 * @param symbols one format specifier, the content and one end-of-sequence symbol
 * @param nmea the sentences of an attached radio, from which the symbols were rebuilt
 */
public record Dsc(
        List<Integer> symbols,
        @Nullable List<Integer> expansion,
        @Nullable BurstQuality quality,
        @Nullable List<String> nmea)
        implements Body {
    public Dsc {
        symbols = Json.listOrEmpty(Json.required(symbols, "symbols"));
        if (symbols.isEmpty() || symbols.stream().anyMatch(symbol -> symbol < 0 || symbol >= TenUnitCode.SYMBOLS)) {
            throw new IllegalArgumentException("symbols must be a list of numbers from 0 to 127");
        }
        expansion = expansion == null ? null : Json.listOrEmpty(expansion);
    }

    public Dsc(List<Integer> symbols, @Nullable List<Integer> expansion, @Nullable BurstQuality quality) {
        this(symbols, expansion, quality, null);
    }

    public Dsc(List<Integer> symbols, @Nullable List<Integer> expansion) {
        this(symbols, expansion, null);
    }

    /** Empty where the symbols fit no layout, as they may in a frame from another program. */
    public Optional<DscCall> call() {
        return DscCall.parse(symbols, expansion == null ? List.of() : expansion);
    }

    public Optional<Mmsi> caller() {
        return call().map(DscCall::caller);
    }

    /** An alert, or any other call of the category distress. */
    public boolean isDistress() {
        return call().filter(call -> call.category() == Category.DISTRESS).isPresent()
                || Format.of(symbols.get(0)).equals(Optional.of(Format.DISTRESS));
    }

    public String sentence() {
        return call().map(DscCall::sentence).orElse("DSC call of an unknown layout.");
    }

    @JsonAnyGetter
    Map<String, JsonNode> parsedFields() {
        ObjectNode fields = Json.mapper().createObjectNode().put("sentence", sentence());
        call().ifPresent(call -> fields.setAll(Json.mapper().<ObjectNode>valueToTree(call)));
        if (expansion != null) {
            fields.setAll(Json.mapper().<ObjectNode>valueToTree(Expansion.of(expansion)));
        }
        return fields.propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first, LinkedHashMap::new));
    }
}

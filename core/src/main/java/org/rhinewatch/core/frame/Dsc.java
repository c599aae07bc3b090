package org.rhinewatch.core.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;

/**
 * One decoded DSC call (ITU-R M.493).
 *
 * @param symbols one format specifier, the content and one end-of-sequence symbol
 */
public record Dsc(List<Integer> symbols, @Nullable List<Integer> expansion) implements Body {
    public Dsc {
        symbols = Json.listOrEmpty(Json.required(symbols, "symbols"));
    }
}

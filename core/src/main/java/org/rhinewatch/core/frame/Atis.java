package org.rhinewatch.core.frame;

import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.json.Json;

/** One decoded ATIS burst. */
public record Atis(AtisCode code) implements Body {
    public Atis {
        Json.required(code, "code");
    }
}

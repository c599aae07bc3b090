package org.rhinewatch.core.frame;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.json.Json;

/** One decoded ATIS burst. */
public record Atis(AtisCode code, @Nullable BurstQuality quality) implements Body {
    public Atis {
        Json.required(code, "code");
    }

    public Atis(AtisCode code) {
        this(code, null);
    }
}

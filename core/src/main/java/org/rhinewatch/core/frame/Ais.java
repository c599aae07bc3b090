package org.rhinewatch.core.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;

/** One AIS message as its bare sentences. */
public record Ais(
        List<String> nmea,
        Mmsi mmsi,
        int messageType,
        @Nullable Integer slot) implements Body {
    public Ais {
        nmea = Json.listOrEmpty(Json.required(nmea, "nmea"));
    }
}

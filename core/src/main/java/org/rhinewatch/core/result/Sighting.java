package org.rhinewatch.core.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/**
 * Where a vessel was when a site heard her, and how strongly. The store keeps the first of each minute.
 *
 * @param levelDb in dBFS or dBm; only differences at one site mean anything
 */
public record Sighting(
        Mmsi mmsi,
        SiteId site,
        Instant time,
        double lat,
        double lon,
        @Nullable Double levelDb) implements Result {
    @Override
    public String key() {
        return "sighting/" + mmsi;
    }
}

package org.rhinewatch.core.result;

import java.time.Instant;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/**
 * An identifier that a site heard a station use in one minute. The store keeps each link's first and last minute.
 *
 * @param station her MMSI; where many ships share that, followed by her call sign or name
 */
public record Link(
        String station, LinkKind kind, String value, Basis basis, SiteId site, Instant minute, boolean timeGuessed)
        implements Result {
    @Override
    public String key() {
        return "link/" + station;
    }

    public Mmsi mmsi() {
        return new Mmsi(station.replaceFirst("/.*", ""));
    }
}

package org.rhinewatch.core.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/**
 * An identifier that a site heard a station use in one minute. The store keeps each link's first and last minute.
 *
 * @param station her MMSI; where many ships share that, followed by her call sign or name
 * @param sentWith the call sign in the same message as a name, which tells two ships with one MMSI apart
 * @param repaired the receiver may have repaired its message, so that it counts only once it is {@link LinkSpan#isRepeated repeated}
 */
public record Link(
        String station,
        LinkKind kind,
        String value,
        Basis basis,
        @Nullable CallSign sentWith,
        SiteId site,
        Instant minute,
        boolean timeGuessed,
        boolean repaired)
        implements Result {
    @Override
    public String key() {
        return "link/" + station;
    }

    public Mmsi mmsi() {
        return new Mmsi(station.split("/", 2)[0]);
    }
}

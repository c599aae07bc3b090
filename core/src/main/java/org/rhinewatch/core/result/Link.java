package org.rhinewatch.core.result;

import java.time.Instant;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/** An identifier that a site heard an AIS station use in one minute. The store keeps each link's first and last minute. */
public record Link(
        Mmsi mmsi, LinkKind kind, String value, Basis basis, SiteId site, Instant minute, boolean timeGuessed)
        implements Result {
    @Override
    public String key() {
        return "link/" + mmsi;
    }
}

package org.rhinewatch.store.block;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.rhinewatch.core.site.SiteId;

/** Names a block of some kind: its site, and when its minute, hour or day begins. */
public record Place(SiteId site, Instant time) {
    public static Place minuteOf(SiteId site, Instant time) {
        return new Place(site, time.truncatedTo(ChronoUnit.MINUTES));
    }
}

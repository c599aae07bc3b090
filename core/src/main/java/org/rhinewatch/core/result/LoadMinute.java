package org.rhinewatch.core.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;

/** How long a site observed a channel in one UTC minute, and how long it was busy. */
public record LoadMinute(
        SiteId site,
        Channel channel,
        Instant minute,
        boolean timeGuessed,
        double observedS,
        double busyS,
        @Nullable Double thresholdDb)
        implements Result {

    @Override
    public String key() {
        return "load/" + site + "/" + channel + "/" + minute;
    }
}

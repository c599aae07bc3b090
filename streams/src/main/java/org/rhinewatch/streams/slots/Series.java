package org.rhinewatch.streams.slots;

import java.time.Instant;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;

/** One site's channel. Recordings without a time are kept apart, so that they never disturb a measurement. */
record Series(SiteId site, Channel channel, boolean timeGuessed) {
    String key(Instant minute) {
        return site + "/" + channel + "/" + timeGuessed + "/" + minute;
    }

    static Series ofKey(String key) {
        String[] parts = key.split("/", -1);
        return new Series(new SiteId(parts[0]), new Channel(parts[1]), Boolean.parseBoolean(parts[2]));
    }

    static Instant minuteOfKey(String key) {
        return Instant.parse(key.substring(key.lastIndexOf('/') + 1));
    }
}

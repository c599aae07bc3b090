package org.rhinewatch.streams.slots;

import java.time.Instant;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;

/** One site's channel. Recordings without a time are kept apart, so that they never disturb a measurement. */
record Series(SiteId site, Channel channel, boolean timeGuessed) {
    /** Minutes; it gives every key as many digits, so that they sort by time. */
    private static final long FROM_YEAR_ZERO = 1_036_120_320;

    String key(Instant minute) {
        return site + "/" + channel + "/" + timeGuessed + "/" + (minute.getEpochSecond() / 60 + FROM_YEAR_ZERO);
    }

    static Series ofKey(String key) {
        String[] parts = key.split("/", -1);
        return new Series(new SiteId(parts[0]), new Channel(parts[1]), Boolean.parseBoolean(parts[2]));
    }

    static Instant minuteOfKey(String key) {
        return Instant.ofEpochSecond(60 * (Long.parseLong(key.substring(key.lastIndexOf('/') + 1)) - FROM_YEAR_ZERO));
    }
}

package org.rhinewatch.core.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;

/**
 * How long a site observed a channel in one UTC minute, and how long it was busy.
 *
 * @param slots on AIS and ASM
 */
public record LoadMinute(
        SiteId site,
        Channel channel,
        Instant minute,
        boolean timeGuessed,
        double observedS,
        double busyS,
        @Nullable Double thresholdDb,
        int observations,
        @Nullable SlotCounts slots)
        implements MinuteResult {

    /**
     * @param used decoded or garbled
     * @param announced silent, though a station had announced them
     * @param reserved silent, though a base station had reserved them
     * @param binary taken by binary messages on AIS, which could move to ASM
     * @param lowerBound counted from the lengths of decoded messages, so garbled slots are missing
     * @param feedStations how many receiving stations a feed named
     */
    public record SlotCounts(
            int used, int garbled, int announced, int reserved, int binary, boolean lowerBound, int feedStations) {}

    @Override
    public String partitionKey() {
        return "load/" + site + "/" + channel;
    }
}

package org.rhinewatch.store.load;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;

/**
 * One channel's load at one site during one step. The slot counts are null on channels without slots, and in a gap.
 *
 * @param load busy over observed; null where nothing was observed
 * @param thresholdDb how far over the noise counted as busy; null where it is unknown or changed within the step
 * @param timeGuessed some of it comes from a recording without a time
 * @param slotsUsed decoded or garbled
 * @param slotsAnnounced silent, though a station had announced them
 * @param slotsReserved silent, though a base station had reserved them
 * @param binaryShare the share of the used slots that binary messages took, which could move to ASM
 * @param lowerBound some of it was counted from the lengths of decoded messages, so garbled slots are missing
 * @param feedStations the most receiving stations that a feed named in a minute; with several, the load is that of their joint area
 */
public record LoadStep(
        Instant time,
        SiteId site,
        Channel channel,
        double observedS,
        @Nullable Double busyS,
        @Nullable Double load,
        @Nullable Double thresholdDb,
        boolean timeGuessed,
        @Nullable Long slotsUsed,
        @Nullable Long slotsGarbled,
        @Nullable Long slotsAnnounced,
        @Nullable Long slotsReserved,
        @Nullable Long slotsBinary,
        @Nullable Double binaryShare,
        boolean lowerBound,
        @Nullable Integer feedStations) {

    static LoadStep gap(Instant time, SiteId site, Channel channel) {
        return new LoadStep(
                time, site, channel, 0, null, null, null, false, null, null, null, null, null, null, false, null);
    }
}

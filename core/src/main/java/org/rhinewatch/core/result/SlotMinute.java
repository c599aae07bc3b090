package org.rhinewatch.core.result;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/** Who used the slots of one channel in one UTC minute, as one site heard it. */
public record SlotMinute(
        SiteId site,
        Channel channel,
        Instant minute,
        boolean timeGuessed,
        int observations,
        List<User> users,
        SlotMap map)
        implements MinuteResult {

    /** @param mmsi null for messages that a repeater passed on, whose slots are not their author's */
    public record User(@Nullable Mmsi mmsi, int messageType, int bursts, int slots) {}

    @Override
    public String partitionKey() {
        return "slots/" + site + "/" + channel;
    }
}

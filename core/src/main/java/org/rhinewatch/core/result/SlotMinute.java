package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ByteReader;
import org.rhinewatch.core.block.ByteWriter;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;

/** Who used the slots of one channel in one UTC minute, as one site heard it. In JSON the users and the map are packed. */
@JsonIgnoreProperties(
        value = {"users", "map"},
        allowSetters = true)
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

    /** Release 0.1.0 spelt out the users and the map. */
    @JsonCreator
    static SlotMinute read(
            @JsonProperty("site") SiteId site,
            @JsonProperty("channel") Channel channel,
            @JsonProperty("minute") Instant minute,
            @JsonProperty("time_guessed") boolean timeGuessed,
            @JsonProperty("observations") int observations,
            @JsonProperty("users") @Nullable List<User> users,
            @JsonProperty("map") @Nullable SlotMap map,
            @JsonProperty("packed") byte @Nullable [] packed) {
        if (packed == null) {
            return new SlotMinute(
                    site,
                    channel,
                    minute,
                    timeGuessed,
                    observations,
                    Json.required(users, "users"),
                    Json.required(map, "map"));
        }
        ByteReader in = new ByteReader(SlotPacking.inflate(packed));
        return new SlotMinute(
                site, channel, minute, timeGuessed, observations, SlotPacking.readUsers(in), SlotPacking.readMap(in));
    }

    @JsonProperty("packed")
    byte[] packed() {
        ByteWriter out = new ByteWriter();
        SlotPacking.write(out, users, map);
        return SlotPacking.deflate(out.toArray());
    }

    @Override
    public String partitionKey() {
        return "slots/" + site + "/" + channel;
    }
}

package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.json.Json;

/**
 * When, where in the spectrum and how well a signal was received.
 *
 * @param time the start of the signal
 * @param timeGuessed the recording had no time, so this one is compared with no other recording's
 * @param timeUncertaintyMs how far the site's clock may be out
 * @param station which of its receiving stations an NMEA feed names
 */
public record Reception(
        Instant time,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean timeGuessed,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int timeUncertaintyMs,
        @Nullable Channel channel,
        @Nullable Long frequencyHz,
        @Nullable Double snrDb,
        @Nullable Double levelDbfs,
        @Nullable Double offsetHz,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String station) {

    public Reception {
        Json.required(time, "time");
        if (timeUncertaintyMs < 0) {
            throw new IllegalArgumentException("time_uncertainty_ms is negative");
        }
    }

    /** A reception of which only the time and the channel are known. */
    public static Reception at(Instant time, boolean timeGuessed, int timeUncertaintyMs, @Nullable Channel channel) {
        Long frequencyHz = channel == null ? null : channel.frequencyHz();
        return new Reception(time, timeGuessed, timeUncertaintyMs, channel, frequencyHz, null, null, null, null);
    }

    public Reception measured(@Nullable Double snrDb, @Nullable Double levelDbfs, @Nullable Double offsetHz) {
        return new Reception(
                time, timeGuessed, timeUncertaintyMs, channel, frequencyHz, snrDb, levelDbfs, offsetHz, station);
    }

    public Reception by(@Nullable String station) {
        return new Reception(
                time, timeGuessed, timeUncertaintyMs, channel, frequencyHz, snrDb, levelDbfs, offsetHz, station);
    }
}

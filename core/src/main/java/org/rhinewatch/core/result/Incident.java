package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;

/**
 * One distress of one casualty, from all its calls.
 *
 * @param casualty null where only relays were heard that do not know it
 * @param escalated nobody has acknowledged it on the air in time
 * @param positionFrom the station that gave the position
 * @param calls each once, however many sites heard it; of very many, the first and the last
 */
public record Incident(
        @Nullable Mmsi casualty,
        Nature nature,
        State state,
        boolean escalated,
        @Nullable Position position,
        @Nullable LocalTime positionTime,
        @Nullable Mmsi positionFrom,
        @Nullable Integer personsAboard,
        List<Mmsi> relayedBy,
        List<Mmsi> acknowledgedBy,
        List<Call> calls) {
    /** Relays go on for hours; after so long a silence an incident has ended. */
    public static final Duration ENDING_SILENCE = Duration.ofHours(6);

    public enum State {
        @JsonProperty("unacknowledged")
        UNACKNOWLEDGED,
        @JsonProperty("acknowledged")
        ACKNOWLEDGED,
        @JsonProperty("cancelled")
        CANCELLED
    }

    public record Call(
            Instant time, List<SiteId> sites, @Nullable Long frequencyHz, String sentence) {}
}

package org.rhinewatch.streams.code;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;

/** What is known about one code. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = CodeEvent.Heard.class, name = "heard"),
    @JsonSubTypes.Type(value = CodeEvent.Registered.class, name = "registered"),
    @JsonSubTypes.Type(value = CodeEvent.Claimed.class, name = "claimed")
})
public sealed interface CodeEvent {
    AtisCode code();

    record Heard(AtisCode code, LocalDate day, boolean timeGuessed) implements CodeEvent {}

    record Registered(AtisCode code, Basis basis, RegisterRow row) implements CodeEvent {}

    /**
     * A ship's AIS gave this code on the days from first to last.
     *
     * @param callsign for the MMSI form, her call sign where it was heard: it may give her another code
     */
    record Claimed(
            AtisCode code,
            Basis basis,
            Mmsi mmsi,
            @Nullable CallSign callsign,
            LocalDate first,
            LocalDate last,
            boolean timeGuessed)
            implements CodeEvent {

        /** Years are kept apart so that an old log and today's traffic do not claim all the time between them. */
        String id() {
            return mmsi + "/" + basis + "/" + callsign + "/" + first.getYear() + "/" + timeGuessed;
        }

        Claimed including(Claimed other) {
            return new Claimed(
                    code,
                    basis,
                    mmsi,
                    callsign,
                    first.isBefore(other.first) ? first : other.first,
                    last.isAfter(other.last) ? last : other.last,
                    timeGuessed);
        }
    }
}

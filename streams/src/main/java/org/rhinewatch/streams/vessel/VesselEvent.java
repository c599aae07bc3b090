package org.rhinewatch.streams.vessel;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.ais.Application;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.streams.call.HeardCall;
import org.rhinewatch.streams.judging.Trace;

/** What is known about one MMSI. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Seen.class, name = "seen"),
    @JsonSubTypes.Type(value = VesselEvent.Described.class, name = "described"),
    @JsonSubTypes.Type(value = VesselEvent.Listed.class, name = "listed"),
    @JsonSubTypes.Type(value = VesselEvent.Called.class, name = "called"),
    @JsonSubTypes.Type(value = VesselEvent.CodeUses.class, name = "code-uses")
})
public sealed interface VesselEvent
        permits Seen, VesselEvent.Described, VesselEvent.Listed, VesselEvent.Called, VesselEvent.CodeUses {
    Mmsi mmsi();

    /**
     * Message 5 of a Class A ship, or else the inland message with her ENI.
     *
     * @param garbled another of its fields makes no sense
     */
    record Described(
            Mmsi mmsi, Trace trace, boolean inland, boolean hasImo, boolean garbled, AisParticulars particulars)
            implements VesselEvent {
        static Optional<Described> of(Frame frame, AisMessage message) {
            boolean inland = message.application()
                    .flatMap(Application::layout)
                    .filter(InlandData.LAYOUT::equals)
                    .isPresent();
            return inland || message instanceof VoyageData
                    ? Optional.of(new Described(
                            message.mmsi(),
                            Trace.of(frame),
                            inland,
                            !inland && message.get(VoyageData.IMO) != null,
                            inland && InlandData.hasImpossibleType(message),
                            message.particulars()))
                    : Optional.empty();
        }

        /** Of all with this id, the first stands for its hour. */
        public String id() {
            return ContentId.of(
                    mmsi,
                    trace.site(),
                    trace.isTimeGuessed(),
                    trace.time().truncatedTo(ChronoUnit.HOURS),
                    inland,
                    hasImo,
                    garbled,
                    particulars);
        }
    }

    record Listed(Mmsi mmsi, RegisterUpdate update) implements VesselEvent {}

    record Called(Mmsi mmsi, HeardCall call) implements VesselEvent {}

    /** Every use of her ATIS code in one hour. It replaces the earlier list. */
    record CodeUses(Mmsi mmsi, AtisCode code, Instant hour, List<CodeUse> uses) implements VesselEvent {
        public String id() {
            return mmsi + "/" + code + "/" + hour;
        }
    }

    record CodeUse(Instant time, List<Trace> traces) {}
}

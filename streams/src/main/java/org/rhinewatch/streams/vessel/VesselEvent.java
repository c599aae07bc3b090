package org.rhinewatch.streams.vessel;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.ais.Application;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LinkSpan;
import org.rhinewatch.core.result.ShipDetails;
import org.rhinewatch.streams.call.HeardCall;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.state.Route;

/** What is known about one MMSI. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Seen.class, name = "seen"),
    @JsonSubTypes.Type(value = VesselEvent.Described.class, name = "described"),
    @JsonSubTypes.Type(value = VesselEvent.Named.class, name = "named"),
    @JsonSubTypes.Type(value = VesselEvent.Listed.class, name = "listed"),
    @JsonSubTypes.Type(value = VesselEvent.Called.class, name = "called"),
    @JsonSubTypes.Type(value = VesselEvent.CodeUses.class, name = "code-uses")
})
public sealed interface VesselEvent
        permits Seen,
                VesselEvent.Described,
                VesselEvent.Named,
                VesselEvent.Listed,
                VesselEvent.Called,
                VesselEvent.CodeUses {
    Route<VesselEvent> BY_MMSI =
            Route.byKey("by-mmsi", VesselEvent.class, VesselEvent::mmsi).writtenBy(serde());

    Mmsi mmsi();

    /** Nearly all are position reports, which go packed. The first byte of those is never that of JSON. */
    private static Serde<VesselEvent> serde() {
        return Serdes.serdeFrom(
                (topic, event) -> event instanceof Seen seen ? seen.pack() : Json.bytes(event),
                (topic, bytes) ->
                        bytes[0] == '{' ? Json.read(bytes, VesselEvent.class) : Seen.unpack(ByteBuffer.wrap(bytes)));
    }

    /**
     * Message 5 of a Class A ship, or else the inland message with her ENI.
     *
     * @param garbled another of its fields makes no sense
     * @param seagoing its ERI type is a seagoing ship's
     */
    record Described(
            Mmsi mmsi,
            Trace trace,
            boolean inland,
            boolean hasImo,
            boolean garbled,
            boolean seagoing,
            @Nullable Double lengthM,
            AisParticulars particulars)
            implements VesselEvent {
        private static final double SMALL_CRAFT_M = 20;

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
                            inland && InlandData.hasSeagoingType(message),
                            ShipDetails.of(message, frame.time())
                                    .map(ShipDetails::lengthM)
                                    .orElse(null),
                            message.particulars()))
                    : Optional.empty();
        }

        /** Of all with this id, the first and the last stand for their hour. */
        public String id() {
            return ContentId.of(
                    mmsi,
                    trace.site(),
                    trace.isTimeGuessed(),
                    trace.time().truncatedTo(ChronoUnit.HOURS),
                    inland,
                    hasImo,
                    garbled,
                    seagoing,
                    lengthM,
                    particulars);
        }

        /** Under 20 m (Rhine police regulation §1.01). Message 5 rounds up to whole metres. */
        boolean isSmallCraft() {
            return lengthM != null && (inland ? lengthM < SMALL_CRAFT_M : lengthM <= SMALL_CRAFT_M);
        }
    }

    /** A name, call sign or ENI that came with her MMSI, at whichever sites. */
    record Named(
            Mmsi mmsi,
            LinkKind kind,
            String value,
            @Nullable CallSign sentWith,
            boolean timeGuessed,
            boolean repaired,
            LinkSpan span)
            implements VesselEvent {
        static Named of(Link link) {
            return new Named(
                    link.mmsi(),
                    link.kind(),
                    link.value(),
                    link.sentWith(),
                    link.timeGuessed(),
                    link.repaired(),
                    LinkSpan.of(link));
        }

        String id() {
            return ContentId.of(kind, value, sentWith, timeGuessed, repaired);
        }

        Named including(Named other) {
            return new Named(mmsi, kind, value, sentWith, timeGuessed, repaired, span.including(other.span));
        }

        /** Whether no rule can tell them apart. */
        boolean isAlike(Named other) {
            return span.isRepeated() == other.span.isRepeated()
                    && firstHour() == other.firstHour()
                    && lastHour() == other.lastHour();
        }

        long firstHour() {
            return SentIdentifiers.hourOf(span.first());
        }

        long lastHour() {
            return SentIdentifiers.hourOf(span.last());
        }
    }

    record Listed(Mmsi mmsi, RegisterUpdate update) implements VesselEvent {}

    record Called(Mmsi mmsi, HeardCall call) implements VesselEvent {}

    /**
     * Every use of her ATIS code in one hour. It replaces the earlier list.
     *
     * @param aisCallSign where only that makes the code hers
     * @param unregistered no row of the register gives the code
     */
    record CodeUses(
            Mmsi mmsi,
            AtisCode code,
            Instant hour,
            List<CodeUse> uses,
            @Nullable CallSign aisCallSign,
            boolean unregistered)
            implements VesselEvent {
        public String id() {
            return mmsi + "/" + code + "/" + hour;
        }
    }

    record CodeUse(Instant time, List<Trace> traces) {}
}

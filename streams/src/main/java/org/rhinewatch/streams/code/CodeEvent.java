package org.rhinewatch.streams.code;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.BurstQuality;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LinkSpan;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.state.Route;

/**
 * What is known about codes. They meet under their last four digits, which a code shares with the call sign or MMSI
 * that gives it, so that the countries' rules can change without anything being sent again.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = CodeEvent.Heard.class, name = "heard"),
    @JsonSubTypes.Type(value = CodeEvent.Registered.class, name = "registered"),
    @JsonSubTypes.Type(value = CodeEvent.Claimed.class, name = "claimed")
})
public sealed interface CodeEvent {
    Route<CodeEvent> BY_CODE = Route.byKeys("by-code", CodeEvent.class, CodeEvent::keys);

    /** The codes, call signs and MMSIs that it names, some of which may be null. */
    Stream<?> identifiers();

    default List<String> keys() {
        return identifiers()
                .map(String::valueOf)
                .filter(text -> text.length() >= 4
                        && text.chars().skip(text.length() - 4L).allMatch(Character::isDigit))
                .map(text -> text.substring(text.length() - 4))
                .distinct()
                .toList();
    }

    /**
     * A burst, or a carrier that held one.
     *
     * @param flawed its samples were lost or clipped, or it may be leakage
     */
    record Heard(
            AtisCode code,
            Trace trace,
            Instant end,
            boolean flawed,
            @Nullable BurstQuality quality) implements CodeEvent {
        private static final Duration BURST = Duration.ofMillis(283);

        public static List<CodeEvent> of(Frame frame) {
            if (frame.body() instanceof Atis atis) {
                return List.of(
                        new Heard(atis.code(), Trace.of(frame), frame.time().plus(BURST), false, atis.quality()));
            }
            return frame.body() instanceof Transmission carrier
                    ? carrier.atis().stream()
                            .<CodeEvent>map(code ->
                                    new Heard(code, Trace.of(frame), carrier.end(), !carrier.isFlawless(), null))
                            .toList()
                    : List.of();
        }

        @Override
        public Stream<?> identifiers() {
            return Stream.of(code);
        }
    }

    record Registered(RegisterUpdate update) implements CodeEvent {
        @Override
        public Stream<?> identifiers() {
            return Stream.of(
                    update.row().atis(), update.row().callsign(), update.row().mmsi());
        }
    }

    /**
     * A ship's AIS sent these on the days from first to last.
     *
     * @param mmsi null where it is one that many ships share
     * @param repaired their minutes, where they came in messages that may have been repaired
     */
    record Claimed(
            @Nullable Mmsi mmsi,
            @Nullable CallSign callsign,
            LocalDate first,
            LocalDate last,
            boolean timeGuessed,
            @Nullable LinkSpan repaired)
            implements CodeEvent {
        public static List<CodeEvent> of(Link link) {
            if (link.basis() != Basis.AIS || (link.kind() != LinkKind.MMSI && link.kind() != LinkKind.CALLSIGN)) {
                return List.of();
            }
            LocalDate day = LocalDate.ofInstant(link.minute(), ZoneOffset.UTC);
            return List.of(new Claimed(
                    link.mmsi().isPlaceholder() ? null : link.mmsi(),
                    link.kind() == LinkKind.CALLSIGN ? new CallSign(link.value()) : null,
                    day,
                    day,
                    link.timeGuessed(),
                    link.repaired() ? LinkSpan.of(link) : null));
        }

        @Override
        public Stream<?> identifiers() {
            return Stream.of(mmsi, callsign);
        }

        /** Years are kept apart so that an old log and today's traffic do not claim all the time between them. */
        String id() {
            return mmsi + "/" + callsign + "/" + first.getYear() + "/" + timeGuessed
                    + (repaired == null ? "" : "/repaired");
        }

        boolean isEstablished() {
            return repaired == null || repaired.isRepeated();
        }

        Claimed including(Claimed other) {
            return new Claimed(
                    mmsi,
                    callsign,
                    first.isBefore(other.first) ? first : other.first,
                    last.isAfter(other.last) ? last : other.last,
                    timeGuessed,
                    repaired == null || other.repaired == null ? null : repaired.including(other.repaired));
        }
    }
}

package org.rhinewatch.streams.site;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.AreaFields;
import org.rhinewatch.core.ais.BaseStationReport;
import org.rhinewatch.core.ais.GroupAssignment;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.core.topic.WrongDate;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.rule.Testimony;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.vessel.Seen;

/** What is known about one site as a whole, whatever the channel. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = SiteEvent.Beat.class, name = "beat"),
    @JsonSubTypes.Type(value = SiteEvent.Ahead.class, name = "ahead"),
    @JsonSubTypes.Type(value = SiteEvent.NeverSet.class, name = "never-set"),
    @JsonSubTypes.Type(value = SiteEvent.ClockError.class, name = "clock-error"),
    @JsonSubTypes.Type(value = SiteEvent.Cell.class, name = "cell"),
    @JsonSubTypes.Type(value = SiteEvent.Check.class, name = "check"),
    @JsonSubTypes.Type(value = SiteEvent.Control.class, name = "control"),
    @JsonSubTypes.Type(value = SiteEvent.Area.class, name = "area"),
    @JsonSubTypes.Type(value = SiteEvent.LongRange.class, name = "long-range"),
    @JsonSubTypes.Type(value = SiteEvent.Testified.class, name = "testified"),
    @JsonSubTypes.Type(value = SiteEvent.Asked.class, name = "asked")
})
public sealed interface SiteEvent {
    Route<SiteEvent> BY_SITE = Route.byKey("by-site", SiteEvent.class, SiteEvent::site);

    SiteId site();

    static Optional<SiteEvent> ofHeartbeat(Frame frame) {
        return frame.body() instanceof Heartbeat heartbeat && !frame.reception().timeGuessed()
                ? Optional.of(new Beat(frame.site(), Trace.of(frame), heartbeat.receivers()))
                : Optional.empty();
    }

    static Optional<SiteEvent> ofRefusal(Admission.Refusal refusal) {
        Instant hour = refusal.rejection().time().truncatedTo(ChronoUnit.HOURS);
        return Optional.ofNullable(refusal.misdated())
                .map(misdated -> misdated.fault() == WrongDate.AHEAD
                        ? new Ahead(misdated.frame().site(), hour)
                        : new NeverSet(misdated.frame().site(), hour));
    }

    static Optional<SiteEvent> ofDispatch(Dispatch dispatch) {
        return Optional.ofNullable(dispatch.to().via()).map(site -> new Check(site, dispatch));
    }

    static List<SiteEvent> ofBaseStation(Frame frame, AisMessage message) {
        if (frame.reception().timeGuessed() || message.repeat() > 0) {
            return List.of();
        }
        Instant time = frame.time().truncatedTo(ChronoUnit.MILLIS);
        if (message instanceof BaseStationReport && message.type() == 4) {
            return List.of(new Control(
                    frame.site(),
                    message.mmsi(),
                    time,
                    Boolean.TRUE.equals(message.get(BaseStationReport.LONG_RANGE_WANTED)),
                    message.position().map(AisPosition::position).orElse(null)));
        }
        if (message instanceof GroupAssignment
                && Objects.equals(message.get(GroupAssignment.STATION_TYPE), GroupAssignment.COVERAGE_AREA)) {
            AreaFields area = GroupAssignment.AREA;
            List<Double> edges = Stream.of(area.north(), area.east(), area.south(), area.west())
                    .flatMap(edge -> Optional.ofNullable(message.get(edge)).stream())
                    .toList();
            return edges.size() < 4
                    ? List.of()
                    : List.of(new Area(
                            frame.site(),
                            message.mmsi(),
                            time,
                            new Position(edges.get(0), edges.get(1)),
                            new Position(edges.get(2), edges.get(3))));
        }
        return List.of();
    }

    record Beat(SiteId site, Trace trace, List<Heartbeat.Input> receivers) implements SiteEvent {
        boolean isFarewell() {
            return !receivers.isEmpty()
                    && receivers.stream().allMatch(input -> input.status() == Heartbeat.Status.FINISHED);
        }
    }

    /** In this hour, frames from the future arrived. */
    record Ahead(SiteId site, Instant hour) implements SiteEvent {}

    /** In this hour, frames arrived from a clock that was never set. */
    record NeverSet(SiteId site, Instant hour) implements SiteEvent {}

    /**
     * What one minute of one channel shows of a clock that is not trusted.
     *
     * @param aheadMs by the site's neighbours; null where they share too little
     */
    record ClockError(
            SiteId site,
            Channel channel,
            Instant minute,
            @Nullable Long aheadMs) implements SiteEvent {}

    /** In these ten minutes the site heard AIS from this place, to a tenth of a degree. */
    record Cell(SiteId site, Instant step, short lat, short lon) implements SiteEvent {
        static final Duration STEP = Duration.ofMinutes(10);

        public static Cell of(Seen seen) {
            return new Cell(
                    seen.site(),
                    Period.startOf(seen.time(), STEP),
                    (short) Math.round(10 * seen.place().lat()),
                    (short) Math.round(10 * seen.place().lon()));
        }
    }

    /** Lapses on their way to a finding, which fall away if the site could hear far enough. */
    record Check(SiteId site, Dispatch dispatch) implements SiteEvent {}

    /** Message 4, with its wish for message 27. */
    record Control(
            SiteId site,
            Mmsi base,
            Instant time,
            boolean wanted,
            @Nullable Position position) implements SiteEvent {}

    /** Message 23 with a base station's coverage. */
    record Area(SiteId site, Mmsi base, Instant time, Position northEast, Position southWest) implements SiteEvent {}

    record LongRange(SiteId site, Seen report) implements SiteEvent {}

    record Testified(SiteId site, Testimony testimony) implements SiteEvent {}

    /** Whether it was ducting when a site nearby heard that frame's speech end without ATIS. */
    record Asked(SiteId site, FrameRef leader) implements SiteEvent {}
}

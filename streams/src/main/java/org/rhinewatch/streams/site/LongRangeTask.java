package org.rhinewatch.streams.site;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;
import org.rhinewatch.streams.vessel.Doubt;
import org.rhinewatch.streams.vessel.Seen;

/** Sets the message 27 that a site hears against what its base stations have asked for. */
@SuppressWarnings("NullAway.Init")
public final class LongRangeTask extends JudgingTask<SiteEvent> {
    private static final Observations.Declaration<SiteEvent> EVENTS =
            Observations.Declaration.byGroup("long-range-events", SiteEvent.class);
    /** M.1371-5 annex 4: a wish lapses 3 minutes after its message 4. */
    private static final Duration IN_FORCE = Duration.ofMinutes(3);
    /** Message 27 rounds its position, and a ship may just have crossed the edge. */
    private static final double EDGE_DEG = 0.005;
    /** Short, since a busy coast has a message 27 every second. */
    private static final Duration STEP = Duration.ofMinutes(10);

    /** A base station reports every 10 s; two receivers' stamps of one burst lie nearer. */
    private static final Duration SAME_BURST = Duration.ofSeconds(5);

    private Observations<SiteEvent> events;

    public LongRangeTask() {
        super("long-range");
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(EVENTS);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        events = EVENTS.open(context);
    }

    @Override
    public void process(Record<String, SiteEvent> record) {
        SiteEvent event = record.value();
        if (event instanceof SiteEvent.LongRange heard) {
            Period step = Period.of(event.site(), heard.report().time(), STEP);
            events.put(
                    step.name(),
                    ContentId.of(HexFormat.of().formatHex(heard.report().pack())),
                    event);
            changed(step.name());
            step.withNeighbours().forEach(this::affected);
        } else if (event instanceof SiteEvent.Control control) {
            Period step = Period.of(event.site(), control.time(), STEP);
            events.put(step.name(), ContentId.of(control), event);
            IntStream.rangeClosed(-1, 2)
                    .forEach(later -> affected(step.plus(later).name()));
        } else if (event instanceof SiteEvent.Area area) {
            events.put(
                    Period.of(event.site() + "/areas", area.time(), Period.HOUR).name(), ContentId.of(area), event);
            Period step = Period.of(event.site(), area.time(), STEP);
            IntStream.rangeClosed(-12, 12)
                    .forEach(later -> affected(step.plus(later).name()));
        }
    }

    @Override
    protected void judge(String scope, Docket docket) {
        Period step = Period.named(scope, STEP);
        Period hour = Period.of(step.key() + "/areas", step.start(), Period.HOUR);
        List<SiteEvent> all = Stream.of(
                        step.plus(-2), step.plus(-1), step, step.plus(1), hour.plus(-1), hour, hour.plus(1))
                .flatMap(period -> events.group(period.name()).stream())
                .toList();
        List<SiteEvent.Control> controls = only(SiteEvent.Control.class, all)
                .sorted(Comparator.comparing(SiteEvent.Control::time))
                .toList();
        List<SiteEvent.Area> areas = only(SiteEvent.Area.class, all)
                .sorted(Comparator.comparing(SiteEvent.Area::time))
                .toList();
        Map<Mmsi, List<Seen>> byShip = only(SiteEvent.LongRange.class, all)
                .map(SiteEvent.LongRange::report)
                .filter(report -> !report.time().isBefore(step.plus(-1).start()))
                .sorted(Comparator.comparing(Seen::time))
                .collect(Collectors.groupingBy(Seen::mmsi, TreeMap::new, Collectors.toList()));
        Requests requests = new Requests(controls, areas);
        byShip.values()
                .forEach(hers -> hers.stream()
                        .filter(report -> step.contains(report.time()))
                        .forEach(report -> judge(report, hers, requests, docket)));
    }

    /** What the base stations sent, in the order of time. */
    private record Requests(List<SiteEvent.Control> controls, List<SiteEvent.Area> areas) {
        Map<Mmsi, SiteEvent.Control> wishesAt(Instant time) {
            Map<Mmsi, SiteEvent.Control> wishes = new TreeMap<>();
            controls.stream()
                    .filter(control ->
                            control.time().isBefore(time) && control.time().isAfter(time.minus(IN_FORCE)))
                    .forEach(control -> wishes.put(control.base(), control));
            return wishes;
        }

        /** The areas around her whose base stations have a wish, each with that wish. */
        Map<SiteEvent.Area, SiteEvent.Control> covering(Seen report) {
            Map<Mmsi, SiteEvent.Area> latest = new TreeMap<>();
            areas.stream()
                    .filter(area -> area.time().isBefore(report.time()))
                    .forEach(area -> latest.put(area.base(), area));
            Map<SiteEvent.Area, SiteEvent.Control> covering = new LinkedHashMap<>();
            wishesAt(report.time())
                    .forEach((base, wish) -> Optional.ofNullable(latest.get(base))
                            .filter(area -> contains(area, report.place()))
                            .ifPresent(area -> covering.put(area, wish)));
            return covering;
        }

        boolean forbid(Seen report) {
            Collection<SiteEvent.Control> wishes = covering(report).values();
            return !wishes.isEmpty() && wishes.stream().noneMatch(SiteEvent.Control::wanted);
        }

        /** Whether the base station sent both in a second message too. */
        boolean confirm(SiteEvent.Area area, SiteEvent.Control wish) {
            return areas.stream()
                            .anyMatch(other -> other.base().equals(area.base())
                                    && other.northEast().equals(area.northEast())
                                    && other.southWest().equals(area.southWest())
                                    && areApart(other.time(), area.time()))
                    && controls.stream()
                            .anyMatch(other -> other.base().equals(wish.base())
                                    && !other.wanted()
                                    && areApart(other.time(), wish.time()));
        }

        private static boolean areApart(Instant one, Instant other) {
            return Duration.between(one, other).abs().compareTo(SAME_BURST) > 0;
        }
    }

    /** @param hers all that she sent around that time */
    private static void judge(Seen report, List<Seen> hers, Requests requests, Docket docket) {
        Terms terms = docket.terms(Rule.LONG_RANGE_IN_COVERAGE, List.of(report.trace()), report.position());
        Map<SiteEvent.Area, SiteEvent.Control> covering = requests.covering(report);
        Draft draft =
                docket.draft(terms, report.mmsi(), List.of(report.trace())).by(report.mmsi());
        if (covering.values().stream().anyMatch(SiteEvent.Control::wanted)) {
            docket.silent(Rule.LONG_RANGE_IN_COVERAGE, "base-station-asked-for-it-there");
        } else if (covering.isEmpty()) {
            requests.wishesAt(report.time()).values().stream()
                    .filter(control -> !control.wanted()
                            && control.position() != null
                            && terms.sites().stream()
                                    .anyMatch(site -> Objects.requireNonNull(control.position())
                                                    .distanceKm(report.place())
                                            <= 2 * site.rangeKm()))
                    .findFirst()
                    .ifPresent(control -> draft.raise(
                            Finding.Kind.REMARK,
                            "in-range",
                            Message.of("sent-message-27-within-range-of-base-station", report.mmsi(), control.base())));
        } else if (!report.isInRange(docket.regime())) {
            docket.silent(Rule.LONG_RANGE_IN_COVERAGE, "her-ais-puts-her-beyond-range-of-site");
        } else {
            Map.Entry<SiteEvent.Area, SiteEvent.Control> request =
                    covering.entrySet().iterator().next();
            SiteEvent.Area area = request.getKey();
            boolean confirmed = requests.confirm(area, request.getValue())
                    && hers.stream()
                            .anyMatch(other -> Doubt.areTwoMessages(report.trace(), other.trace())
                                    && other.isInRange(docket.regime())
                                    && requests.forbid(other));
            Doubt.raise(
                    draft.citing(Trace.at(area.site(), area.time(), 0, false, null))
                            .citing(Trace.at(area.site(), request.getValue().time(), 0, false, null)),
                    confirmed ? null : Doubt.ONE_MESSAGE,
                    "switched-off",
                    Message.of("sent-message-27-from-area-where-base", report.mmsi(), area.base()));
        }
    }

    /** Corners the wrong way round are more often a mistake than an area across the 180th meridian, and hold nobody. */
    private static boolean contains(SiteEvent.Area area, Position place) {
        return place.lat() > area.southWest().lat() + EDGE_DEG
                && place.lat() < area.northEast().lat() - EDGE_DEG
                && place.lon() > area.southWest().lon() + EDGE_DEG
                && place.lon() < area.northEast().lon() - EDGE_DEG;
    }

    private static <T> Stream<T> only(Class<T> type, List<SiteEvent> all) {
        return all.stream().filter(type::isInstance).map(type::cast);
    }
}

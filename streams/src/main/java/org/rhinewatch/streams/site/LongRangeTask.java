package org.rhinewatch.streams.site;

import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.ContentId;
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
import org.rhinewatch.streams.state.StoreDeclaration;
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

    private Observations<SiteEvent> events;

    public LongRangeTask() {
        super("long-range", Duration.ofSeconds(1));
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(EVENTS);
    }

    @Override
    public void init(ProcessorContext<String, Object> context) {
        super.init(context);
        events = EVENTS.open(context);
    }

    @Override
    public void process(Record<String, SiteEvent> record) {
        SiteEvent event = record.value();
        if (event instanceof SiteEvent.LongRange heard) {
            String step = Period.of(event.site(), heard.report().time(), STEP).name();
            events.put(
                    step, ContentId.of(HexFormat.of().formatHex(heard.report().pack())), event);
            changed(step);
        } else if (event instanceof SiteEvent.Control control) {
            Period step = Period.of(event.site(), control.time(), STEP);
            events.put(step.name(), ContentId.of(control), event);
            Stream.of(step, step.plus(1)).map(Period::name).forEach(this::affected);
        } else if (event instanceof SiteEvent.Area area) {
            events.put(
                    Period.of(event.site() + "/areas", area.time(), Period.HOUR).name(), ContentId.of(area), event);
            Period step = Period.of(event.site(), area.time(), STEP);
            IntStream.rangeClosed(0, 12)
                    .forEach(later -> affected(step.plus(later).name()));
        }
    }

    @Override
    protected void judge(String scope, Docket docket) {
        Period step = Period.named(scope, STEP);
        Period hour = Period.of(step.key() + "/areas", step.start(), Period.HOUR);
        List<SiteEvent> all = Stream.of(step.plus(-1), step, hour.plus(-1), hour)
                .flatMap(period -> events.group(period.name()).stream())
                .toList();
        List<SiteEvent.Control> controls = only(SiteEvent.Control.class, all)
                .sorted(Comparator.comparing(SiteEvent.Control::time))
                .toList();
        List<SiteEvent.Area> areas = only(SiteEvent.Area.class, all)
                .sorted(Comparator.comparing(SiteEvent.Area::time))
                .toList();
        only(SiteEvent.LongRange.class, all)
                .map(SiteEvent.LongRange::report)
                .filter(report -> step.contains(report.time()))
                .forEach(report -> judge(report, controls, areas, docket));
    }

    private static void judge(
            Seen report, List<SiteEvent.Control> controls, List<SiteEvent.Area> areas, Docket docket) {
        Terms terms = docket.terms(Rule.LONG_RANGE_IN_COVERAGE, List.of(report.trace()), report.position());
        Map<Mmsi, SiteEvent.Control> wishes = new TreeMap<>();
        controls.stream()
                .filter(control -> control.time().isBefore(report.time())
                        && control.time().isAfter(report.time().minus(IN_FORCE)))
                .forEach(control -> wishes.put(control.base(), control));
        Map<Mmsi, SiteEvent.Area> covering = new TreeMap<>();
        areas.stream()
                .filter(area -> area.time().isBefore(report.time()))
                .forEach(area -> covering.put(area.base(), area));
        covering.values().removeIf(area -> !contains(area, report.place()) || !wishes.containsKey(area.base()));
        Draft draft =
                docket.draft(terms, report.mmsi(), List.of(report.trace())).by(report.mmsi());
        if (wishes.values().stream().anyMatch(control -> control.wanted() && covering.containsKey(control.base()))) {
            docket.silent(Rule.LONG_RANGE_IN_COVERAGE, "A base station asked for it there.");
        } else if (!covering.isEmpty()) {
            SiteEvent.Area area = covering.values().iterator().next();
            draft.citing(Trace.at(area.site(), area.time(), 0, false, null))
                    .citing(Trace.at(
                            area.site(),
                            Objects.requireNonNull(wishes.get(area.base())).time(),
                            0,
                            false,
                            null))
                    .violation(
                            "switched-off",
                            report.mmsi() + " sent message 27 from an area where the base station " + area.base()
                                    + " had switched it off.");
        } else {
            wishes.values().stream()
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
                            report.mmsi() + " sent message 27 within range of the base station " + control.base()
                                    + "."));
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

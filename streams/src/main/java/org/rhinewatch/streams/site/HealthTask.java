package org.rhinewatch.streams.site;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Keeps a site's heartbeats by the hour, and raises the alerts about the network itself. */
@SuppressWarnings("NullAway.Init")
public final class HealthTask extends JudgingTask<SiteEvent> {
    private static final Observations.Declaration<SiteEvent> EVENTS =
            Observations.Declaration.byGroup("health-events", SiteEvent.class);
    private static final Observations.Declaration<Hour> HOURS =
            Observations.Declaration.byGroup("health-hours", Hour.class);
    private static final int NORMAL_HOURS = 24;
    /** How far back and ahead a gap's other end is sought. */
    private static final int GAP_HOURS = 24 * 31;

    /** An hour's first heartbeat, and what was normal in it. */
    private record Hour(Trace first, List<Vital> medians) {}

    /** In a backlog each heartbeat is the last for a moment, which is no silence. */
    private static final Duration SETTLING = Duration.ofSeconds(4);

    private final Map<SiteId, Instant> lastArrivals = new HashMap<>();
    private Observations<SiteEvent> events;
    private Observations<Hour> hours;

    public HealthTask() {
        super("health");
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(EVENTS, HOURS);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        events = EVENTS.open(context);
        hours = HOURS.open(context);
    }

    @Override
    public void process(Record<String, SiteEvent> record) {
        if (record.value() instanceof SiteEvent.Ahead ahead) {
            note(ahead, ahead.hour(), "ahead");
        } else if (record.value() instanceof SiteEvent.NeverSet unset) {
            note(unset, unset.hour(), "never-set");
        } else if (record.value() instanceof SiteEvent.ClockError error) {
            note(error, error.minute(), "clock/" + error.channel() + "/" + error.minute());
        } else if (record.value() instanceof SiteEvent.Beat beat) {
            Period hour = Period.of(beat.site(), beat.trace().time(), Period.HOUR);
            events.put(hour.name(), beat.trace().frame().toString(), beat);
            lastArrivals.put(beat.site(), Instant.ofEpochMilli(context().currentSystemTimeMs()));
            List<SiteEvent.Beat> beats = beatsOf(hour);
            hours.put(hour.name(), "", new Hour(beats.get(0).trace(), Vital.medians(Vital.of(beats))));
            changed(hour.name());
            if (beats.get(0).equals(beat)) {
                nearest(hour, -1).ifPresent(earlier -> affected(earlier.name()));
            }
            IntStream.rangeClosed(1, NORMAL_HOURS)
                    .forEach(later -> affected(hour.plus(later).name()));
        }
    }

    private void note(SiteEvent event, Instant time, String id) {
        String hour = Period.of(event.site(), time, Period.HOUR).name();
        events.put(hour, id, event);
        changed(hour);
    }

    @Override
    protected void judge(String scope, Docket docket) {
        Period hour = Period.named(scope, Period.HOUR);
        SiteClock.judge(hour, events.group(scope), docket);
        List<SiteEvent.Beat> beats = beatsOf(hour);
        for (int i = 0; i < beats.size(); i++) {
            Optional<Trace> next = i + 1 < beats.size()
                    ? Optional.of(beats.get(i + 1).trace())
                    : nearest(hour, 1)
                            .flatMap(later -> hours.get(later.name(), ""))
                            .map(Hour::first);
            silence(beats.get(i), next, docket);
        }
        List<Vital> normal = Vital.medians(IntStream.rangeClosed(1, NORMAL_HOURS)
                .boxed()
                .flatMap(back -> hours.get(hour.plus(-back).name(), "").stream())
                .flatMap(known -> known.medians.stream())
                .toList());
        SiteDeaf.judge(
                hour,
                Stream.concat(beatsOf(hour.plus(-1)).stream(), beats.stream()).toList(),
                normal,
                docket);
    }

    private void silence(SiteEvent.Beat beat, Optional<Trace> next, Docket docket) {
        Trace last = beat.trace();
        Terms terms = docket.terms(Rule.SITE_SILENT, List.of(last));
        Instant due = last.time().plus(terms.minutes(Settings.LASTING_MIN));
        if (beat.isFarewell()
                || !next.map(after -> after.time().isAfter(due))
                        .orElseGet(() -> docket.hasPassed(due)
                                && docket.hasPassed(lastArrivals
                                        .getOrDefault(beat.site(), Instant.EPOCH)
                                        .plus(SETTLING)))) {
            docket.silent(Rule.SITE_SILENT, "its-heartbeats-of-that-time-have-arrived-since");
            return;
        }
        docket.draft(
                        terms,
                        last.frame(),
                        Stream.concat(Stream.of(last), next.stream()).toList())
                .alert(
                        next.isEmpty() ? "silent" : "back",
                        next.map(after -> Message.of(
                                        "site-sent-no-heartbeat-for-min",
                                        beat.site(),
                                        Math.round(last.secondsTo(after) / 60)))
                                .orElse(Message.of("site-has-stopped-sending-heartbeats", beat.site())));
    }

    /** The next hour with a heartbeat in that direction. A live site has none ahead, so the search ends at the present. */
    private Optional<Period> nearest(Period hour, int direction) {
        Instant now = Instant.ofEpochMilli(context().currentSystemTimeMs());
        return IntStream.rangeClosed(1, GAP_HOURS)
                .mapToObj(away -> hour.plus(direction * away))
                .takeWhile(other -> other.plus(-1).start().isBefore(now))
                .filter(other -> hours.get(other.name(), "").isPresent())
                .findFirst();
    }

    private List<SiteEvent.Beat> beatsOf(Period hour) {
        return events.group(hour.name()).stream()
                .filter(SiteEvent.Beat.class::isInstance)
                .map(SiteEvent.Beat.class::cast)
                .sorted(Comparator.comparing(beat -> beat.trace().frame()))
                .toList();
    }
}

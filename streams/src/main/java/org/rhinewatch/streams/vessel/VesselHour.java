package org.rhinewatch.streams.vessel;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;

/**
 * What is known of one MMSI in and around one hour.
 *
 * @param reports in the order of time
 */
record VesselHour(
        Mmsi mmsi,
        Period hour,
        List<Seen> reports,
        List<VesselEvent> events,
        SentIdentifiers identifiers,
        Supplier<List<RegisterRow>> register,
        Docket docket) {
    private static final long SAME_BURST_MS = 1_500;

    <T> Stream<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast);
    }

    /** Her rows of that day, or of any day where it is a guess. */
    List<RegisterRow> rowsAt(Trace trace) {
        return register.get().stream()
                .filter(row ->
                        trace.isTimeGuessed() || row.isValidOn(LocalDate.ofInstant(trace.time(), ZoneOffset.UTC)))
                .map(RegisterRow::withoutPlaceholders)
                .toList();
    }

    /** A feed may mix in far receivers, and a duct carry far ships. */
    boolean isInRange(Seen report) {
        return report.isInRange(docket.regime());
    }

    /** The nearest in time first. */
    List<Seen> fixesNear(Instant time, Duration fresh) {
        Function<Seen, Duration> away =
                report -> Duration.between(report.time(), time).abs();
        return reports.stream()
                .filter(report -> report.isFix() && away.apply(report).compareTo(fresh) <= 0)
                .sorted(Comparator.comparing(away))
                .toList();
    }

    /** Each report once, however many sites or receivers heard it. */
    List<Seen> sent(Predicate<Seen> wanted) {
        List<Seen> once = new ArrayList<>();
        Map<List<Object>, Seen> latest = new HashMap<>();
        for (Seen report : reports.stream().filter(wanted).toList()) {
            List<Object> content = List.of(Optional.ofNullable(report.position()), report.is(Seen.Mark.LONG_RANGE));
            Seen before = latest.get(content);
            if (before == null
                    || Duration.between(before.time(), report.time()).toMillis()
                            > SAME_BURST_MS + 1000 * before.trace().doubtS(report.trace())) {
                once.add(report);
                latest.put(content, report);
            }
        }
        return once;
    }

    /** The hour's share of the reports, if it has any. */
    Optional<Draft> draft(Terms terms, List<Seen> faulty) {
        List<Trace> own = faulty.stream()
                .filter(report -> hour.contains(report.time()))
                .map(Seen::trace)
                .toList();
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(docket.draft(terms, mmsi, own).by(mmsi).times(own.size()));
    }

    /** Only possible with a doubt, or where all the reports may be one message. */
    void accuse(Terms terms, List<Seen> faulty, @Nullable Doubt doubt, String detail, Message deed) {
        draft(terms, faulty)
                .ifPresent(draft -> Doubt.raise(
                        draft, doubt != null || Seen.areSeveral(faulty) ? doubt : Doubt.ONE_MESSAGE, detail, deed));
    }

    Terms terms(Rule rule, List<Seen> heard) {
        return docket.terms(
                rule,
                heard.stream().map(Seen::trace).toList(),
                heard.isEmpty() ? null : heard.get(heard.size() - 1).position());
    }
}

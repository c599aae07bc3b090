package org.rhinewatch.streams.vessel;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;

/**
 * What is known of one MMSI in and around one hour.
 *
 * @param reports in the order of time
 */
record VesselHour(Mmsi mmsi, Period hour, List<Seen> reports, List<VesselEvent> events, Docket docket) {
    private static final long SAME_BURST_MS = 1_500;

    <T> Stream<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast);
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

    /** Raises the hour's share of the reports, if it has any. */
    void raise(Terms terms, List<Seen> faulty, Finding.Kind kind, String detail, String summary) {
        List<Trace> own = faulty.stream()
                .filter(report -> hour.contains(report.time()))
                .map(Seen::trace)
                .toList();
        if (!own.isEmpty()) {
            docket.draft(terms, mmsi, own).by(mmsi).times(own.size()).raise(kind, detail, summary);
        }
    }

    Terms terms(Rule rule, List<Seen> heard) {
        return docket.terms(
                rule,
                heard.stream().map(Seen::trace).toList(),
                heard.isEmpty() ? null : heard.get(heard.size() - 1).position());
    }
}

package org.rhinewatch.streams.call;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Expansion;
import org.rhinewatch.core.dsc.Fix;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.BeaconKind;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Trace;

/** Writes one incident down as a finding. */
record Emergency(List<DistressSignal> signals, List<DistressSignal> answersToOthers, Nature nature) {
    private static final int LISTED_AT_EACH_END = 25;

    private record Report(Fix fix, Mmsi from, boolean own) {}

    /** Reports each incident of one casualty. */
    static void reportAll(List<DistressSignal> all, Docket docket) {
        Map<String, Integer> begunInMinute = new HashMap<>();
        for (IncidentSignals incident : IncidentSignals.split(all)) {
            DistressSignal first = incident.signals().get(0);
            // To the minute, so that a further site's hearing of the first signal rarely changes the id.
            String minute = first.casualty() + "/" + first.trace().timeBase() + "/"
                    + first.trace().time().truncatedTo(ChronoUnit.MINUTES);
            int number = begunInMinute.merge(minute, 1, Integer::sum);
            new Emergency(incident.signals(), incident.answersToOthers(), incident.nature())
                    .report(number == 1 ? minute : minute + "/" + number, docket);
        }
    }

    private void report(String subject, Docket docket) {
        List<Trace> traces = signals.stream().map(DistressSignal::trace).toList();
        List<SentCall> sent = SentCall.join(signals.stream()
                .map(DistressSignal::call)
                .filter(Objects::nonNull)
                .toList());
        List<DscCall.OfDistress> calls = Stream.concat(
                        sent.stream().map(SentCall::call),
                        answersToOthers.stream()
                                .map(answer ->
                                        Objects.requireNonNull(answer.call()).call()))
                .map(DscCall.OfDistress.class::cast)
                .toList();
        List<DistressSignal.Beacon> beacons = signals.stream()
                .map(DistressSignal::beacon)
                .filter(Objects::nonNull)
                .toList();
        Mmsi casualty = !beacons.isEmpty()
                ? beacons.get(0).mmsi()
                : calls.get(0).distress().casualty();
        List<Mmsi> acknowledgers = callers(calls, DistressReport.Role.ACKNOWLEDGEMENT);
        Incident.State state = calls.stream().anyMatch(DscCall.DistressCancel.class::isInstance)
                ? Incident.State.CANCELLED
                : acknowledgers.isEmpty() ? Incident.State.UNACKNOWLEDGED : Incident.State.ACKNOWLEDGED;
        // A distress is everybody's business: one site that has the rule on is enough.
        Terms terms = traces.stream()
                        .map(Trace::site)
                        .distinct()
                        .map(site -> docket.regime().terms(Rule.DISTRESS, site))
                        .anyMatch(Terms::isEnabled)
                ? docket.terms(
                        Rule.DISTRESS,
                        traces.stream()
                                .filter(trace -> docket.regime()
                                        .terms(Rule.DISTRESS, trace.site())
                                        .isEnabled())
                                .toList())
                : docket.terms(Rule.DISTRESS, traces);
        boolean escalated = state == Incident.State.UNACKNOWLEDGED
                && docket.hasPassed(traces.get(0).time().plus(terms.minutes(Settings.ESCALATE_MIN)));
        Optional<Report> best = bestPosition(casualty);

        Incident incident = new Incident(
                casualty,
                nature,
                state,
                escalated,
                best.map(report -> report.fix.position()).orElse(null),
                best.map(report -> report.fix.time()).orElse(null),
                best.map(Report::from).orElse(null),
                sent.stream()
                        .flatMap(call -> call.hearings().stream())
                        .map(heard -> Expansion.of(heard.expansion()).personsAboard())
                        .filter(Objects::nonNull)
                        .reduce((earlier, later) -> later)
                        .orElse(null),
                callers(calls, DistressReport.Role.RELAY),
                acknowledgers,
                log(sent, beacons));
        docket.draft(terms, subject, traces)
                .by(casualty)
                .times(Math.max(1, sent.size()))
                .about(incident)
                .alert(escalated ? "escalated" : state.name().toLowerCase(Locale.ROOT), message(incident));
    }

    private static List<Mmsi> callers(List<DscCall.OfDistress> calls, DistressReport.Role role) {
        return calls.stream()
                .filter(call -> DistressReport.roleOf(call) == role)
                .map(DscCall::caller)
                .distinct()
                .toList();
    }

    /** The casualty's own latest; a relay repeats an older one. A repeat without the expansion does not coarsen it. */
    private Optional<Report> bestPosition(@Nullable Mmsi casualty) {
        Report best = null;
        for (DistressSignal signal : signals) {
            DistressSignal.Beacon beacon = signal.beacon();
            Report report;
            if (beacon != null) {
                report = new Report(
                        new Fix(
                                beacon.position(),
                                LocalTime.ofInstant(beacon.trace().time(), ZoneOffset.UTC)
                                        .withNano(0)),
                        beacon.mmsi(),
                        true);
            } else {
                DscCall.OfDistress call = (DscCall.OfDistress)
                        Objects.requireNonNull(signal.call()).call();
                report = new Report(
                        call.distress().fix(), call.caller(), call.caller().equals(casualty));
            }
            boolean coarser = best != null
                    && signal.call() != null
                    && signal.call().expansion().isEmpty()
                    && best.own == report.own
                    && isSameFix(best.fix, report.fix);
            if (report.fix.credible().isPresent() && !coarser && (best == null || report.own || !best.own)) {
                best = report;
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isSameFix(Fix one, Fix other) {
        return Objects.equals(one.time(), other.time())
                && one.position() != null
                && other.position() != null
                && (int) (60 * one.position().lat() * (1 + 1e-8))
                        == Math.round(60 * other.position().lat())
                && (int) (60 * one.position().lon() * (1 + 1e-8))
                        == Math.round(60 * other.position().lon());
    }

    private static List<Incident.Call> log(List<SentCall> sent, List<DistressSignal.Beacon> beacons) {
        List<Incident.Call> all = Stream.concat(
                        sent.stream()
                                .map(call -> new Incident.Call(
                                        call.time(),
                                        call.sites(),
                                        call.frequencyHz(),
                                        call.call().sentence())),
                        beacons.stream()
                                .map(beacon -> new Incident.Call(
                                        beacon.trace().time(),
                                        List.of(beacon.trace().site()),
                                        beacon.trace().frequencyHz(),
                                        at(isActive(beacon.kind(), beacon.mmsi()), beacon.position())
                                                .sentenceIn(Locale.ENGLISH))))
                .sorted(Comparator.comparing(Incident.Call::time))
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> i < LISTED_AT_EACH_END || i >= all.size() - LISTED_AT_EACH_END)
                .mapToObj(all::get)
                .toList();
    }

    private static Message message(Incident incident) {
        Mmsi casualty = incident.casualty();
        Message nature = Message.ofEnglish(incident.nature().words());
        Message what = at(
                BeaconKind.of(casualty)
                        .filter(kind -> kind.nature() == incident.nature() || incident.nature() == Nature.UNDESIGNATED)
                        .map(kind -> isActive(kind, Objects.requireNonNull(casualty)))
                        .orElse(
                                casualty == null
                                        ? Message.of("unknown-station-is-reported-in-distress", nature)
                                        : Message.of("is-reported-in-distress", casualty, nature)),
                incident.position());
        return switch (incident.state()) {
            case CANCELLED -> what.within("but-has-cancelled-its-alert");
            case ACKNOWLEDGED ->
                what.within("has-acknowledged-it", incident.acknowledgedBy().get(0));
            case UNACKNOWLEDGED -> incident.escalated() ? what.within("and-still-nobody-has-acknowledged-it") : what;
        };
    }

    private static Message isActive(BeaconKind kind, Mmsi identity) {
        return Message.of(
                switch (kind) {
                    case SART -> "ais-sart-is-active";
                    case MOB -> "man-overboard-device-is-active";
                    case EPIRB -> "epirb-is-active";
                },
                identity);
    }

    private static Message at(Message what, @Nullable Position position) {
        return position == null ? what : what.within("at-position", position.inMinutes());
    }
}

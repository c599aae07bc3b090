package org.rhinewatch.streams.call;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Ending;
import org.rhinewatch.core.dsc.Expansion;
import org.rhinewatch.core.dsc.Fix;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Trace;

/** The signals of one incident, in the order of time. */
record Emergency(List<DistressSignal> signals) {
    /** Relays go on for hours; after so long a silence, a signal is of a new distress. */
    private static final Duration QUIET = Duration.ofHours(6);
    /** An alert so soon after a cancel is a repeat that a slow clock or another band has put behind it. */
    private static final double STRAGGLER_S = 10;

    private static final int LISTED_AT_EACH_END = 25;

    private record Report(Fix fix, Mmsi from, boolean own) {}

    static List<Emergency> split(List<DistressSignal> all) {
        List<Emergency> emergencies = new ArrayList<>();
        Map<String, Emergency> open = new HashMap<>();
        Map<String, Trace> cancels = new HashMap<>();
        for (DistressSignal signal : all.stream()
                .sorted(Comparator.comparing(each -> each.trace().frame()))
                .toList()) {
            Trace trace = signal.trace();
            DscCall call = signal.call() == null ? null : signal.call().call();
            Emergency current = open.get(trace.timeBase());
            Trace cancel = cancels.get(trace.timeBase());
            boolean alertsAgain =
                    cancel != null && isAlarm(call) && cancel.secondsTo(trace) > STRAGGLER_S + cancel.doubtS(trace);
            if (current == null
                    || alertsAgain
                    || trace.time().isAfter(current.last().trace().time().plus(QUIET))) {
                current = new Emergency(new ArrayList<>());
                emergencies.add(current);
                open.put(trace.timeBase(), current);
                cancels.remove(trace.timeBase());
            }
            current.signals.add(signal);
            if (call instanceof DscCall.DistressCancel) {
                cancels.put(trace.timeBase(), trace);
            }
        }
        return emergencies;
    }

    /** The casualty itself says that it is in distress. */
    private static boolean isAlarm(@Nullable DscCall call) {
        return call instanceof DscCall.DistressAlert
                || (call instanceof DscCall.DistressRelay relay
                        && relay.caller().equals(relay.distress().casualty()));
    }

    private DistressSignal last() {
        return signals.get(signals.size() - 1);
    }

    void report(Docket docket) {
        List<Trace> traces = signals.stream().map(DistressSignal::trace).toList();
        List<SentCall> sent = SentCall.join(signals.stream()
                .map(DistressSignal::call)
                .filter(Objects::nonNull)
                .toList());
        List<DscCall.OfDistress> calls =
                sent.stream().map(each -> (DscCall.OfDistress) each.call()).toList();
        List<DistressSignal.Beacon> beacons = signals.stream()
                .map(DistressSignal::beacon)
                .filter(Objects::nonNull)
                .toList();
        Mmsi casualty = calls.isEmpty()
                ? beacons.get(0).mmsi()
                : calls.get(0).distress().casualty();
        List<Mmsi> acknowledgers = callers(calls, Emergency::acknowledges);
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
        Nature nature = Stream.concat(
                        beacons.stream().map(DistressSignal.Beacon::nature),
                        calls.stream()
                                .sorted(Comparator.comparing(Emergency::isAlarm))
                                .map(call -> call.distress().nature()))
                .filter(named -> named != Nature.UNDESIGNATED)
                .reduce((earlier, later) -> later)
                .orElse(Nature.UNDESIGNATED);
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
                callers(calls, call -> call instanceof DscCall.DistressRelay && !acknowledges(call) && !isAlarm(call)),
                acknowledgers,
                log(sent, beacons));
        docket.draft(
                        terms,
                        last().casualty() + "/" + traces.get(0).timeBase() + "/"
                                + traces.get(0).time().truncatedTo(ChronoUnit.MINUTES),
                        traces)
                .by(casualty)
                .times(Math.max(1, sent.size()))
                .about(incident)
                .alert(escalated ? "escalated" : state.name().toLowerCase(Locale.ROOT), summary(incident));
    }

    private static boolean acknowledges(DscCall call) {
        return call instanceof DscCall.DistressAcknowledgement
                || (call instanceof DscCall.DistressRelay relay && relay.ending() == Ending.ANSWER);
    }

    private static List<Mmsi> callers(List<DscCall.OfDistress> calls, Predicate<DscCall> test) {
        return calls.stream().filter(test).map(DscCall::caller).distinct().toList();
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
                                        "The " + beacon.device() + " " + beacon.mmsi() + " is active"
                                                + at(beacon.position()) + ".")))
                .sorted(Comparator.comparing(Incident.Call::time))
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> i < LISTED_AT_EACH_END || i >= all.size() - LISTED_AT_EACH_END)
                .mapToObj(all::get)
                .toList();
    }

    private static String summary(Incident incident) {
        return Objects.toString(incident.casualty(), "An unknown station") + " is reported in distress ("
                + incident.nature().words() + ")" + at(incident.position())
                + switch (incident.state()) {
                    case CANCELLED -> ", but has cancelled its alert.";
                    case ACKNOWLEDGED -> "; " + incident.acknowledgedBy().get(0) + " has acknowledged it.";
                    case UNACKNOWLEDGED -> incident.escalated() ? ", and still nobody has acknowledged it." : ".";
                };
    }

    private static String at(@Nullable Position position) {
        return position == null ? "" : " at " + position.inMinutes();
    }
}

package org.rhinewatch.streams.call;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.streams.judging.Trace;

/**
 * The signals of one incident, in the order of time. An officer acknowledges an incident, so whatever should alarm
 * again begins a new one: another nature, a real move, or an alert after a cancel or a pause.
 */
final class IncidentSignals {
    /** An unanswered alert is repeated within 4.5 minutes (ITU-R M.493), and one repeat may be missed. */
    private static final Duration CALL_PAUSE = Duration.ofSeconds(570);
    /** A beacon sends every minute, but from the water's surface, where it is often not heard. */
    private static final Duration BEACON_PAUSE = Duration.ofMinutes(19);
    /** A call gives whole minutes of arc, so a casualty that lies still may seem to jump by 2.6 km. */
    private static final double JUMP_KM = 3;

    private static final double DRIFT_KM = 10;
    /** An alert so soon after a cancel is a repeat that a slow clock or another band has put behind it. */
    private static final double STRAGGLER_S = 10;
    /** A signal is compared with so many of its casualty's latest incidents. */
    private static final int MOST_COMPARED = 20;

    private final List<DistressSignal> signals = new ArrayList<>();
    private final List<DistressSignal> answersToOthers = new ArrayList<>();
    private Trace last;
    private Nature nature = Nature.UNDESIGNATED;
    private @Nullable Trace lastAlert;
    private @Nullable Trace cancel;
    private @Nullable Position firstPosition;
    private @Nullable Position lastPosition;
    private boolean placedByItself;

    private IncidentSignals(Trace first) {
        last = first;
    }

    /** One casualty's incidents, by their first signals. */
    static List<IncidentSignals> split(List<DistressSignal> all) {
        List<IncidentSignals> incidents = new ArrayList<>();
        Map<String, Deque<IncidentSignals>> latestByTimeBase = new HashMap<>();
        for (DistressReport report : all.stream()
                .sorted(Comparator.comparing(signal -> signal.trace().frame()))
                .map(DistressReport::of)
                .toList()) {
            Deque<IncidentSignals> latest =
                    latestByTimeBase.computeIfAbsent(report.trace().timeBase(), any -> new ArrayDeque<>());
            latest.removeIf(
                    known -> report.trace().time().isAfter(known.last.time().plus(Incident.ENDING_SILENCE)));
            IncidentSignals home = latest.stream()
                    .filter(known -> known.isContinuedBy(report))
                    .findFirst()
                    .orElse(report.isAnswer() ? latest.peekFirst() : null);
            if (home == null) {
                home = new IncidentSignals(report.trace());
                incidents.add(home);
                latest.addFirst(home);
            }
            for (IncidentSignals known : latest) {
                known.hear(report, known.equals(home));
            }
            if (latest.size() > MOST_COMPARED) {
                latest.removeLast();
            }
        }
        return incidents;
    }

    List<DistressSignal> signals() {
        return signals;
    }

    /** Later answers to the same casualty. They settle this incident too, but are another's evidence. */
    List<DistressSignal> answersToOthers() {
        return answersToOthers;
    }

    Nature nature() {
        return nature;
    }

    private boolean isContinuedBy(DistressReport report) {
        return (report.nature() == nature || report.nature() == Nature.UNDESIGNATED)
                && !hasMoved(report)
                && !(report.role() == DistressReport.Role.ALERT && isAfterABreak(report));
    }

    private boolean hasMoved(DistressReport report) {
        Position now = report.position();
        return now != null
                && firstPosition != null
                && lastPosition != null
                && isPlacedBy(report)
                && (now.distanceKm(lastPosition) > JUMP_KM || now.distanceKm(firstPosition) > DRIFT_KM);
    }

    /** Others only repeat an older position, so they count until the casualty gives its own. */
    private boolean isPlacedBy(DistressReport report) {
        return report.role() == DistressReport.Role.ALERT || !placedByItself;
    }

    private boolean isAfterABreak(DistressReport alert) {
        Trace now = alert.trace();
        Duration pause = alert.signal().beacon() == null ? CALL_PAUSE : BEACON_PAUSE;
        return (cancel != null && cancel.secondsTo(now) > STRAGGLER_S + cancel.doubtS(now))
                || Objects.requireNonNullElse(lastAlert, last).secondsTo(now) > pause.toSeconds();
    }

    private void hear(DistressReport report, boolean isOwn) {
        if (isOwn) {
            add(report);
        } else if (report.isAnswer() && cancel == null) {
            answersToOthers.add(report.signal());
        }
        if (report.role() == DistressReport.Role.CANCEL && (isOwn || cancel == null)) {
            cancel = report.trace();
        }
    }

    private void add(DistressReport report) {
        if (signals.isEmpty()) {
            nature = report.nature();
        }
        signals.add(report.signal());
        last = report.trace();
        boolean isAlert = report.role() == DistressReport.Role.ALERT;
        if (isAlert) {
            lastAlert = last;
        }
        if (report.position() != null && isPlacedBy(report) && (firstPosition == null || !report.isAnswer())) {
            firstPosition = Objects.requireNonNullElse(firstPosition, report.position());
            lastPosition = report.position();
            placedByItself |= isAlert;
        }
    }
}

package org.rhinewatch.streams.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.streams.judging.Trace;

/** One reading of one receiver's health. */
record Vital(Trace trace, String receiver, Sign sign, double value) {
    enum Sign {
        NOISE_DBFS,
        MESSAGES_PER_MINUTE,
        DOWN
    }

    /** @param beats in the order of time */
    static List<Vital> of(List<SiteEvent.Beat> beats) {
        List<Vital> vitals = new ArrayList<>();
        for (int i = 0; i < beats.size(); i++) {
            Trace trace = beats.get(i).trace();
            for (Heartbeat.Input input : beats.get(i).receivers()) {
                vitals.add(new Vital(trace, input.name(), Sign.DOWN, input.status() == Heartbeat.Status.DOWN ? 1 : 0));
                if (input.status() == Heartbeat.Status.RECEIVING) {
                    input.hearing().stream()
                            .map(Heartbeat.Hearing::noiseDbfs)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .ifPresent(noise -> vitals.add(new Vital(trace, input.name(), Sign.NOISE_DBFS, noise)));
                    SiteEvent.Beat before = beats.get(Math.max(0, i - 1));
                    double minutes = before.trace().secondsTo(trace) / 60;
                    // A count that has fallen began again with the agent.
                    before.receivers().stream()
                            .filter(earlier -> minutes > 0
                                    && earlier.name().equals(input.name())
                                    && earlier.messages() <= input.messages())
                            .findFirst()
                            .ifPresent(earlier -> vitals.add(new Vital(
                                    trace,
                                    input.name(),
                                    Sign.MESSAGES_PER_MINUTE,
                                    (input.messages() - earlier.messages()) / minutes)));
                }
            }
        }
        return vitals;
    }

    static Collection<List<Vital>> bySeries(List<Vital> vitals) {
        return vitals.stream()
                .collect(Collectors.groupingBy(Vital::series, TreeMap::new, Collectors.toList()))
                .values();
    }

    static List<Vital> medians(List<Vital> vitals) {
        return bySeries(vitals).stream()
                .map(series -> series.stream()
                        .sorted(Comparator.comparingDouble(Vital::value))
                        .toList()
                        .get(series.size() / 2))
                .toList();
    }

    String series() {
        return sign + " " + receiver;
    }
}

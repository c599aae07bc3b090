package org.rhinewatch.streams.code;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rhinewatch.streams.judging.Trace;

/** One burst of a code, with every frame that an accusation may rest on. */
record Occasion(Instant time, List<CodeEvent.Heard> hearings) {
    /** A carrier may outlast its burst a little. */
    private static final double SAME_S = 1.5;

    /** In the order of time. */
    static List<Occasion> join(List<CodeEvent.Heard> all) {
        List<List<CodeEvent.Heard>> bursts = new ArrayList<>();
        Map<String, List<CodeEvent.Heard>> latest = new HashMap<>();
        for (CodeEvent.Heard heard : all.stream()
                .sorted(Comparator.comparing(CodeEvent.Heard::end)
                        .thenComparing(each -> each.trace().frame()))
                .toList()) {
            List<CodeEvent.Heard> burst = latest.get(heard.trace().timeBase());
            if (burst == null
                    || Duration.between(burst.get(0).end(), heard.end()).toMillis() / 1000.0
                            > SAME_S + heard.trace().doubtS(burst.get(0).trace())) {
                burst = new ArrayList<>();
                bursts.add(burst);
                latest.put(heard.trace().timeBase(), burst);
            }
            burst.add(heard);
        }
        return bursts.stream()
                .map(burst -> new Occasion(
                        burst.get(0).end(),
                        burst.stream()
                                .filter(heard -> burst.stream()
                                        .noneMatch(other -> other.flawed()
                                                && other.trace()
                                                        .site()
                                                        .equals(heard.trace().site())))
                                .toList()))
                .filter(occasion -> !occasion.hearings.isEmpty())
                .toList();
    }

    static List<Trace> tracesOf(List<Occasion> occasions) {
        return occasions.stream()
                .flatMap(occasion -> occasion.traces().stream())
                .toList();
    }

    List<Trace> traces() {
        return hearings.stream().map(CodeEvent.Heard::trace).toList();
    }

    boolean isTimeGuessed() {
        return hearings.get(0).trace().isTimeGuessed();
    }

    boolean hasTrustedTime() {
        return traces().stream().allMatch(Trace::hasTrustedTime);
    }
}

package org.rhinewatch.streams.code;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.site.SiteId;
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
        List<Occasion> flawless = bursts.stream()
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
        Map<SiteId, Long> bySite = flawless.stream()
                .flatMap(occasion -> occasion.sites().stream())
                .collect(Collectors.groupingBy(site -> site, Collectors.counting()));
        return flawless.stream()
                .filter(occasion -> !occasion.mayBeMisread()
                        || bySite.getOrDefault(occasion.sites().get(0), 0L) > 1)
                .toList();
    }

    /**
     * One site read it, and had to repair it. The modem weighs its repairs against noise, so another station's beat can
     * make it sure of a code that nobody sent. Such a reading needs a second.
     */
    private boolean mayBeMisread() {
        return sites().size() == 1
                && hearings.stream()
                        .flatMap(heard -> Stream.ofNullable(heard.quality()))
                        .anyMatch(quality -> Objects.requireNonNullElse(quality.repairedWords(), 0) > 0);
    }

    private List<SiteId> sites() {
        return traces().stream().map(Trace::site).distinct().toList();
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

package org.rhinewatch.streams.call;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Trace;

/** One DSC call with every site's hearing of it, the earliest first. */
public record SentCall(DscCall call, List<HeardCall> hearings) {
    /** A call on MF or HF lasts over 7 s, so a site cannot hear two within this. */
    private static final double SAME_ON_HF_S = 4;

    private static final double SAME_ON_VHF_S = 0.3;
    /** A clock may be worse than it says, and no station repeats a call so soon that counting it once would hide much. */
    private static final double SAME_AT_ANOTHER_SITE_S = 30;

    /** A hearing is compared with so many of the latest calls like it, so that a flood of them stays cheap. */
    private static final int MOST_COMPARED = 100;

    /** In the order of time. */
    public static List<SentCall> join(List<HeardCall> hearings) {
        List<List<HeardCall>> calls = new ArrayList<>();
        Map<List<Object>, List<List<HeardCall>>> alike = new HashMap<>();
        for (HeardCall hearing : hearings.stream()
                .sorted(Comparator.comparing(each -> each.trace().frame()))
                .toList()) {
            List<List<HeardCall>> known = alike.computeIfAbsent(
                    List.of(hearing.symbols(), hearing.trace().timeBase()), any -> new ArrayList<>());
            List<HeardCall> same = known.subList(Math.max(0, known.size() - MOST_COMPARED), known.size()).stream()
                    .filter(members -> members.stream().allMatch(member -> isSame(member.trace(), hearing.trace())))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (same.isEmpty()) {
                known.add(same);
                calls.add(same);
            }
            same.add(hearing);
        }
        return calls.stream()
                .map(members -> new SentCall(
                        Collections.max(
                                        members,
                                        Comparator.comparing(
                                                member -> member.expansion().size()))
                                .call(),
                        members))
                .toList();
    }

    private static boolean isSame(Trace first, Trace second) {
        Long one = first.frequencyHz();
        Long other = second.frequencyHz();
        double withinS = !first.site().equals(second.site())
                ? SAME_AT_ANOTHER_SITE_S + first.doubtS(second)
                : first.channel() != null && second.channel() != null ? SAME_ON_VHF_S : SAME_ON_HF_S;
        return (one == null || other == null || HfBand.isSame(one, other)) && first.secondsTo(second) <= withinS;
    }

    public Trace first() {
        return hearings.get(0).trace();
    }

    public Instant time() {
        return first().time();
    }

    public List<Trace> traces() {
        return hearings.stream().map(HeardCall::trace).toList();
    }

    public List<SiteId> sites() {
        return traces().stream().map(Trace::site).distinct().sorted().toList();
    }

    /** Null where only a radio's sentences told of it. */
    public @Nullable Long frequencyHz() {
        return traces().stream()
                .map(Trace::frequencyHz)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public boolean isOnVhf() {
        return traces().stream().anyMatch(trace -> trace.channel() != null);
    }

    public Optional<HfBand> band() {
        return Optional.ofNullable(frequencyHz()).flatMap(HfBand::of);
    }

    /** Names it as a finding's subject. A further site's hearing rarely moves it into another minute. */
    public String event() {
        return hearings.get(0).symbols() + "/" + band() + "/" + time().truncatedTo(ChronoUnit.MINUTES);
    }
}

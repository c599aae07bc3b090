package org.rhinewatch.streams.vessel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.SiteId;

/** Message 27 that is sent too often, with a wrong repeat indicator or on a wrong channel. */
final class LongRangeFormat {
    /** Beyond this, one on the other channel may have been missed in between. */
    private static final double SUCCESSIVE_S = 270;

    private LongRangeFormat() {}

    static void judge(VesselHour vessel, @Nullable Doubt shared) {
        Predicate<Seen> judged = report -> report.is(Seen.Mark.LONG_RANGE)
                && (report.position() == null ? report.is(Seen.Mark.DEMODULATED) : vessel.isInRange(report));
        List<Seen> all = vessel.sent(judged);
        if (all.isEmpty()) {
            return;
        }
        Terms terms = vessel.terms(Rule.LONG_RANGE_FORMAT, all);

        // Gateways make message 27 out of other reports, and leave its repeat indicator at 0.
        Map<Boolean, List<Seen>> offAir = all.stream()
                .filter(report -> report.is(Seen.Mark.WRONG_REPEAT))
                .collect(Collectors.partitioningBy(report -> report.is(Seen.Mark.DEMODULATED)
                        || (report.channel() != null && !report.channel().isTdma())));
        offAir.forEach((sure, reports) -> vessel.accuse(
                terms,
                reports,
                sure ? shared : Doubt.GATEWAY,
                "repeat",
                Message.of("sent-message-27-with-repeat-indicator", vessel.mmsi())));
        // Feeds label a satellite's messages A or B, so only a receiver's own word on the channel counts.
        vessel.accuse(
                terms,
                all.stream()
                        .filter(report -> report.is(Seen.Mark.DEMODULATED)
                                && report.channel() != null
                                && report.channel().isTdma())
                        .toList(),
                shared,
                "channel",
                Message.of("sent-message-27-on-ais-1", vessel.mmsi()));
        if (vessel.reports().stream().anyMatch(report -> report.is(Seen.Mark.CLASS_B))) {
            vessel.draft(terms, all)
                    .ifPresent(draft -> draft.raise(
                            Finding.Kind.REMARK,
                            "class-b",
                            Message.of("sent-message-27-from-class-b-set", vessel.mmsi())));
        }
        // By one site's clock, since two that disagree would show each message twice.
        for (SiteId site : all.stream().map(Seen::site).distinct().sorted().toList()) {
            List<Seen> timed = vessel.sent(report -> judged.test(report)
                    && !report.is(Seen.Mark.TIME_GUESSED)
                    && report.site().equals(site));
            List<Seen> hasty = pairs(
                    timed,
                    (first, second) -> first.trace().secondsTo(second.trace()) < terms.get(Settings.MIN_INTERVAL_S));
            if (!vessel.mmsi().isPlaceholder() && terms.keeps(hasty.size(), timed.size())) {
                vessel.accuse(
                        terms, hasty, shared, "interval", Message.of("sent-message-27-much-more-often", vessel.mmsi()));
            }
            vessel.draft(
                            terms,
                            pairs(
                                    timed,
                                    (first, second) -> first.is(Seen.Mark.DEMODULATED)
                                            && Objects.equals(first.channel(), second.channel())
                                            && first.trace().secondsTo(second.trace()) < SUCCESSIVE_S))
                    .ifPresent(draft -> draft.raise(
                            Finding.Kind.REMARK,
                            "same-channel",
                            Message.of("sent-message-27-twice-running-on-same-channel", vessel.mmsi())));
        }
    }

    /** The reports that fit together with the one before or after. */
    private static List<Seen> pairs(List<Seen> reports, BiPredicate<Seen, Seen> fit) {
        return IntStream.range(1, reports.size())
                .filter(i -> fit.test(reports.get(i - 1), reports.get(i)))
                .boxed()
                .flatMap(i -> reports.subList(i - 1, i + 1).stream())
                .distinct()
                .toList();
    }
}

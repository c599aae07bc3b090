package org.rhinewatch.streams.site;

import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;

/** The rule {@code site-clock}: one finding for each site and day. */
final class SiteClock {
    private SiteClock() {}

    static void judge(Period hour, List<SiteEvent> events, Docket docket) {
        SiteId site = new SiteId(hour.key());
        List<Trace> none = List.of(Trace.at(site, hour.start(), 0, false, null));
        Draft draft = docket.draft(
                docket.terms(Rule.SITE_CLOCK, none),
                Period.of(site, hour.start(), Period.DAY).name(),
                none);
        if (events.stream().anyMatch(SiteEvent.Ahead.class::isInstance)) {
            draft.alert("ahead", Message.of("site-sent-frames-dated-more-than-5", site));
        }
        if (events.stream().anyMatch(SiteEvent.NeverSet.class::isInstance)) {
            draft.alert("never-set", Message.of("site-sent-frames-from-clock-that-was-never", site));
        }
        List<Long> errorsMs = events.stream()
                .flatMap(event ->
                        Stream.ofNullable(event instanceof SiteEvent.ClockError error ? error.aheadMs() : null))
                .sorted()
                .toList();
        long medianMs = errorsMs.isEmpty() ? 0 : errorsMs.get(errorsMs.size() / 2);
        if (Math.abs(medianMs) > Trace.TRUSTED_CLOCK.toMillis()) {
            draft.alert(
                    "measured",
                    Message.of(
                            medianMs > 0 ? "site-has-clock-that-is-s-fast" : "site-has-clock-that-is-s-slow",
                            site,
                            Math.round(Math.abs(medianMs) / 1000.0)));
        }
    }
}

package org.rhinewatch.streams.site;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;

/** The rule {@code site-clock}: one finding for each site and day. */
final class SiteClock {
    private SiteClock() {}

    static void judge(Period hour, List<SiteEvent> events, Docket docket) {
        SiteId site = new SiteId(hour.key());
        List<Trace> none = List.of(Trace.at(site, hour.start(), 0, false, null));
        BiConsumer<String, String> alert = (detail, fault) -> docket.draft(
                        docket.terms(Rule.SITE_CLOCK, none),
                        Period.of(site, hour.start(), Period.DAY).name(),
                        none)
                .alert(detail, "Site " + site + fault);
        if (events.stream().anyMatch(SiteEvent.Ahead.class::isInstance)) {
            alert.accept("ahead", " sent frames dated more than 5 minutes ahead; they were set aside.");
        }
        if (events.stream().anyMatch(SiteEvent.NeverSet.class::isInstance)) {
            alert.accept("never-set", " sent frames from a clock that was never set; they were set aside.");
        }
        List<Long> errorsMs = events.stream()
                .flatMap(event ->
                        Stream.ofNullable(event instanceof SiteEvent.ClockError error ? error.aheadMs() : null))
                .sorted()
                .toList();
        long medianMs = errorsMs.isEmpty() ? 0 : errorsMs.get(errorsMs.size() / 2);
        if (Math.abs(medianMs) > Trace.TRUSTED_CLOCK.toMillis()) {
            alert.accept(
                    "measured",
                    " has a clock that is " + Math.round(Math.abs(medianMs) / 1000.0)
                            + (medianMs > 0 ? " s fast" : " s slow")
                            + ", by the transmissions that it shares with its neighbours.");
        }
    }
}

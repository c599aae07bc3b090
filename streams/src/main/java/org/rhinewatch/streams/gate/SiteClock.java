package org.rhinewatch.streams.gate;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.result.Finding;

/** The alert for a site whose frames come from the future: one a day, however many frames. */
final class SiteClock {
    private static final String RULE = "site-clock";

    private SiteClock() {}

    static Finding alert(Frame frame, Instant arrival) {
        Instant day = arrival.truncatedTo(ChronoUnit.DAYS);
        return new Finding(
                ContentId.of(RULE, frame.site(), day),
                RULE,
                Finding.Kind.ALERT,
                day,
                false,
                List.of(frame.site()),
                null,
                null,
                "ahead",
                "On this day site " + frame.site()
                        + " sent frames dated more than 5 minutes ahead; they were set aside.",
                "Operation of the network",
                new Finding.Evidence(List.of(), List.of(), List.of()));
    }
}

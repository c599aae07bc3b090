package org.rhinewatch.core.topic;

import java.time.Instant;
import java.util.Optional;
import org.rhinewatch.core.frame.Frame;

/** A date that shows a site's clock to be wrong. Such a frame is set aside. */
public enum WrongDate {
    AHEAD("dated more than 5 minutes ahead"),
    /** A computer without a battery starts in 1970, or on the first day of 1980 or 2000. */
    NEVER_SET("dated before 2001 by a live agent, whose clock was never set");

    private static final Instant EARLIEST_LIVE = Instant.parse("2001-01-01T00:00:00Z");

    private final String reason;

    WrongDate(String reason) {
        this.reason = reason;
    }

    /** A recording may be of any age. */
    public static Optional<WrongDate> of(Frame frame, Instant arrival) {
        if (FrameSeal.isAhead(frame, arrival)) {
            return Optional.of(AHEAD);
        }
        boolean live = frame.source() == null && !frame.reception().timeGuessed();
        return live && frame.time().isBefore(EARLIEST_LIVE) ? Optional.of(NEVER_SET) : Optional.empty();
    }

    public String reason() {
        return reason;
    }
}

package org.rhinewatch.core.result;

import java.time.Duration;
import java.time.Instant;

/** The first and the last minute in which a link was heard. */
public record LinkSpan(Instant first, Instant last) {
    /** Two sites' clocks may put one burst in neighbouring minutes. */
    private static final Duration APART = Duration.ofMinutes(2);

    public static LinkSpan of(Link link) {
        return new LinkSpan(link.minute(), link.minute());
    }

    public LinkSpan including(LinkSpan other) {
        return new LinkSpan(
                first.isBefore(other.first) ? first : other.first, last.isAfter(other.last) ? last : other.last);
    }

    /** Whether it was sent in a second message. */
    public boolean isRepeated() {
        return !last.isBefore(first.plus(APART));
    }
}

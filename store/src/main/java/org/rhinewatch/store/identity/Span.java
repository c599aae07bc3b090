package org.rhinewatch.store.identity;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A stretch of time in seconds since 1970, both ends included. */
record Span(long first, long last) {
    private static final long FOREVER_S = Long.MAX_VALUE / 4;
    static final Span ALWAYS = of(null, null);

    static Span of(@Nullable Instant first, @Nullable Instant last) {
        return new Span(
                first == null ? -FOREVER_S : first.getEpochSecond(), last == null ? FOREVER_S : last.getEpochSecond());
    }

    /** Zero where they overlap. */
    long gapS(Span other) {
        return Math.max(0, Math.max(first - other.last, other.first - last));
    }

    boolean overlaps(Span other) {
        return gapS(other) == 0;
    }
}

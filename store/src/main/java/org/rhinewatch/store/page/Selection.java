package org.rhinewatch.store.page;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Where;

/** What every list can be narrowed by. {@code from} is included and {@code to} is not. */
public record Selection(
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable SiteId site,
        int limit,
        @Nullable Cursor after,
        boolean newestFirst) {
    public Selection(
            @Nullable Instant from, @Nullable Instant to, @Nullable SiteId site, int limit, @Nullable Cursor after) {
        this(from, to, site, limit, after, false);
    }

    public Selection at(@Nullable SiteId other) {
        return new Selection(from, to, other, limit, after, newestFirst);
    }

    public static Selection first(int limit) {
        return new Selection(null, null, null, limit, null);
    }

    public Selection page(int size, @Nullable Cursor cursor) {
        return new Selection(from, to, site, size, cursor, newestFirst);
    }

    public Where inPeriod() {
        return new Where().and("time >= ?", from).and("time < ?", to);
    }

    /** For tables that are ordered by time and id. */
    public Where inPeriodAfterCursor() {
        return after == null
                ? inPeriod()
                : inPeriod().and("(time, id) " + (newestFirst ? "<" : ">") + " (?, ?)", after.time(), after.id());
    }

    /** Goes with {@link #inPeriodAfterCursor}. */
    public String orderClause() {
        return (newestFirst ? "ORDER BY time DESC, id DESC" : "ORDER BY time, id") + limitClause();
    }

    /** One more than the limit, to learn whether a page follows. */
    public String limitClause() {
        return " LIMIT " + (limit + 1);
    }

    /** For a list whose cursor counts the items before it. */
    public String offsetClause() {
        return limitClause() + " OFFSET " + offset();
    }

    public long offset() {
        return after != null && after.id().matches("\\d{1,15}") ? Long.parseLong(after.id()) : 0;
    }
}

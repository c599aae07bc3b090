package org.rhinewatch.store.page;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** @param next the cursor of the following page, or null after the last */
public record Page<T>(List<T> items, @Nullable String next) {

    /** From rows that were fetched with one more than the limit. */
    public static <T> Page<T> of(List<T> rows, int limit, Function<T, Cursor> cursorAfter) {
        return rows.size() <= limit
                ? new Page<>(rows, null)
                : new Page<>(
                        rows.subList(0, limit),
                        cursorAfter.apply(rows.get(limit - 1)).encode());
    }

    public <R> Page<R> map(Function<T, R> conversion) {
        return new Page<>(items.stream().map(conversion).toList(), next);
    }

    /** For a list so short that it is fetched whole. */
    public static <T> Page<T> slice(List<T> all, Selection selection) {
        return counted(all.stream().skip(selection.offset()).toList(), selection);
    }

    /** For a list in an order that no cursor can name: rows fetched with {@link Selection#offsetClause}. */
    public static <T> Page<T> counted(List<T> rows, Selection selection) {
        return of(
                rows, selection.limit(), last -> Cursor.after(String.valueOf(selection.offset() + selection.limit())));
    }
}

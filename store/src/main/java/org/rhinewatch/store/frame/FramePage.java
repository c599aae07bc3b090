package org.rhinewatch.store.frame;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Gathers one page of frames from blocks, each of which holds a whole minute in an order of its own. */
final class FramePage {
    private final Selection selection;
    private final Predicate<ReceivedFrame> wanted;
    private final Comparator<Cursor> order;
    /** The page so far, and one more to tell whether another follows. */
    private final TreeMap<Cursor, ReceivedFrame> found;

    FramePage(Selection selection, Predicate<ReceivedFrame> wanted) {
        this.selection = selection;
        this.wanted = wanted;
        order = selection.newestFirst() ? Cursor.ORDER.reversed() : Cursor.ORDER;
        found = new TreeMap<>(order);
    }

    /** @param narrowed what else the blocks must meet */
    void search(Sql sql, Blocks<ReceivedFrame> blocks, Where narrowed) throws SQLException {
        Cursor after = selection.after();
        String onwards = selection.newestFirst() ? "time <= ?" : "time >= ?";
        String backwards = selection.newestFirst() ? "time >= ?" : "time <= ?";
        Where where = narrowed.copy()
                .and("site = ?", selection.site())
                .and("time >= ?", minuteOf(selection.from()))
                .and("time < ?", selection.to())
                .and(onwards, after == null ? null : minuteOf(after.time()))
                .and(backwards, isFull() ? minuteOf(found.lastKey().time()) : null);
        blocks.scan(sql, where, selection.newestFirst(), minute -> {
            minute.forEach(block -> block.items().forEach(this::offer));
            // Whatever the following minutes hold comes after a full page that ends within or before this one.
            Instant time = minute.get(0).place().time();
            return !isFull()
                    || (selection.newestFirst()
                            ? found.lastKey().time().isBefore(time)
                            : !found.lastKey().time().isBefore(time.plusSeconds(60)));
        });
    }

    void offer(ReceivedFrame received) {
        Instant time = received.frame().time();
        if ((selection.from() != null && time.isBefore(selection.from()))
                || (selection.to() != null && !time.isBefore(selection.to()))) {
            return;
        }
        Cursor cursor = cursorOf(received);
        if ((selection.after() == null || order.compare(cursor, selection.after()) > 0)
                && (!isFull() || order.compare(cursor, found.lastKey()) < 0)
                && wanted.test(received)) {
            found.putIfAbsent(cursor, received);
            if (found.size() > selection.limit() + 1) {
                found.pollLastEntry();
            }
        }
    }

    Page<ReceivedFrame> page() {
        return Page.of(List.copyOf(found.values()), selection.limit(), FramePage::cursorOf);
    }

    private boolean isFull() {
        return found.size() > selection.limit();
    }

    private static Cursor cursorOf(ReceivedFrame received) {
        Frame frame = received.frame();
        return new Cursor(frame.time(), frame.site().text(), frame.id());
    }

    private static @Nullable Instant minuteOf(@Nullable Instant time) {
        return time == null ? null : time.truncatedTo(ChronoUnit.MINUTES);
    }
}

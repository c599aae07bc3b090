package org.rhinewatch.store.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.List;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Writes and lists the records that were no valid frames. */
@Singleton
public class Rejections {
    private final Database database;

    Rejections(Database database) {
        this.database = database;
    }

    public void add(List<Rejection> rejections) {
        List<Rejection> rows = rejections.stream()
                .map(row -> new Rejection(
                        row.id(), row.time(), storable(row.key()), storable(row.reason()), storable(row.content())))
                .toList();
        database.inTransaction(sql -> sql.executeBatch(
                "INSERT INTO rejection SELECT * FROM jsonb_populate_recordset(NULL::rejection, ?::jsonb) ON CONFLICT DO NOTHING",
                rows));
    }

    public Page<Rejection> list(Selection selection) {
        Where where = selection.inPeriodAfterCursor().and("split_part(key, '/', 1) = ?", selection.site());
        List<Rejection> rows = database.list(
                Rejection.class, "SELECT * FROM rejection" + where + selection.orderClause(), where.parameters());
        return Page.of(rows, selection.limit(), row -> new Cursor(row.time(), "", row.id()));
    }

    /** PostgreSQL's text holds neither a zero byte nor half a surrogate pair. */
    private static String storable(String text) {
        return new String(text.getBytes(UTF_8), UTF_8).replace('\0', '\uFFFD');
    }
}

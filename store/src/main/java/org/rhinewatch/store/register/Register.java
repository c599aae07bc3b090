package org.rhinewatch.store.register;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** The register's rows as they were imported. */
@Singleton
public class Register {
    private static final String REMOVE = """
            WITH gone AS (DELETE FROM register_entry WHERE %s RETURNING *),
            unlisted AS (DELETE FROM search_key WHERE source IN (SELECT id FROM gone)),
            stale AS (INSERT INTO stale_minute SELECT DISTINCT date_trunc('minute', time) FROM lead JOIN gone USING (mmsi))
            INSERT INTO register_removal SELECT id, name, callsign, mmsi, atis, eni, valid_from FROM gone""";

    private final Database database;

    Register(Database database) {
        this.database = database;
    }

    /**
     * Those that are valid at some time in the selected period.
     *
     * @param part of a name or identifier
     */
    public Page<RegisterLine> list(Selection selection, @Nullable String part) {
        Cursor after = selection.after();
        Where where = new Where()
                .and("id > ?", after == null ? null : after.id())
                .and(
                        "id IN (SELECT source FROM search_key WHERE key LIKE ?)",
                        part == null ? null : "%" + SearchKey.of(part) + "%")
                .and("(valid_to < (?::timestamptz AT TIME ZONE 'UTC')::date) IS NOT TRUE", selection.from())
                .and("(valid_from >= ?::timestamptz AT TIME ZONE 'UTC') IS NOT TRUE", selection.to());
        return Page.of(
                database.list(
                        RegisterLine.class,
                        "SELECT * FROM register_entry" + where + "ORDER BY id" + selection.limitClause(),
                        where.parameters()),
                selection.limit(),
                last -> Cursor.after(last.id()));
    }

    /** The row that was deleted, if there was one. */
    public Optional<RegisterLine> delete(String id) {
        Optional<RegisterLine> deleted = database.compute(sql -> {
            lock(sql);
            List<RegisterLine> found = sql.list(RegisterLine.class, "SELECT * FROM register_entry WHERE id = ?", id);
            remove(sql, "id = ?", id);
            return found.stream().findFirst();
        });
        deleted.ifPresent(line -> RegisterLine.noteChange(line, null));
        return deleted;
    }

    public static void removeVessel(Sql sql, Mmsi mmsi) throws SQLException {
        lock(sql);
        remove(sql, "mmsi = ?", mmsi);
    }

    /** One change at a time, in any process. Readers do not wait. */
    static void lock(Sql sql) throws SQLException {
        sql.execute("SELECT pg_advisory_xact_lock('register_entry'::regclass::oid::bigint)");
    }

    static void remove(Sql sql, String condition, @Nullable Object... parameters) throws SQLException {
        sql.execute(REMOVE.formatted(condition), parameters);
    }
}

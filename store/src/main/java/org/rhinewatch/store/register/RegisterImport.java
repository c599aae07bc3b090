package org.rhinewatch.store.register;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Placeholders;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.identity.SearchKeys;

/** Compares a file with the register in a temporary table, and takes it over in one transaction. */
@Singleton
public class RegisterImport {
    private static final int CHUNK = 10_000;
    private static final int CHANGES_SHOWN = 1_000;

    // When a file adds to the register, a blank cell keeps what an earlier one gave.
    private static final String COMPARE = """
            INSERT INTO incoming
            SELECT number, id, new.name, file.callsign, file.mmsi, file.atis, file.eni, new.owner, new.address,
                   file.valid_from, new.valid_to, keys,
                   CASE WHEN old.id IS NULL THEN 'added'
                        WHEN (old.name, old.owner, old.address, old.valid_to) IS DISTINCT FROM
                             (new.name, new.owner, new.address, new.valid_to) THEN 'updated'
                        ELSE 'unchanged' END,
                   old.name IS DISTINCT FROM new.name
            FROM (VALUES (?::boolean)) import (adds), json_populate_recordset(NULL::incoming, ?::json) file
            LEFT JOIN register_entry old USING (id), LATERAL (VALUES (
                coalesce(file.name, CASE WHEN adds THEN old.name END),
                coalesce(file.owner, CASE WHEN adds THEN old.owner END),
                coalesce(file.address, CASE WHEN adds THEN old.address END),
                coalesce(file.valid_to, CASE WHEN adds THEN old.valid_to END))) new (name, owner, address, valid_to)""";

    private static final String NOT_IN_FILE = "NOT EXISTS (SELECT FROM incoming WHERE id = register_entry.id)";

    // What is lost comes first, since that is what a clerk must check.
    private static final String OUTCOME = """
            WITH removed AS MATERIALIZED (SELECT id FROM register_entry WHERE ? AND %s),
            shown AS (SELECT 1 AS place, 'removed' AS change, NULL AS number, id FROM removed
                      UNION ALL
                      SELECT CASE change WHEN 'updated' THEN 2 ELSE 3 END, change, number, id
                      FROM incoming WHERE change <> 'unchanged'
                      ORDER BY 1, 3, 4 LIMIT %d)
            SELECT count(*) FILTER (WHERE change = 'added') AS added,
                   count(*) FILTER (WHERE change = 'updated') AS updated,
                   count(*) FILTER (WHERE change = 'unchanged') AS unchanged,
                   (SELECT count(*) FROM removed) AS removed,
                   ARRAY (SELECT json_build_object('change', shown.change, 'row', shown.number, 'before', old, 'after', new)
                          FROM shown LEFT JOIN register_entry old USING (id) LEFT JOIN incoming new USING (id)
                          ORDER BY place, shown.number, id) AS changes
            FROM incoming""".formatted(NOT_IN_FILE, CHANGES_SHOWN);

    private static final String TAKE_OVER = """
            DELETE FROM register_removal WHERE id IN (SELECT id FROM incoming WHERE change = 'added');
            INSERT INTO register_entry
            SELECT id, name, callsign, mmsi, atis, eni, owner, address, valid_from, valid_to, false
            FROM incoming WHERE change <> 'unchanged' ORDER BY id
            ON CONFLICT (id) DO UPDATE SET (name, owner, address, valid_to, published)
                = (excluded.name, excluded.owner, excluded.address, excluded.valid_to, false);
            INSERT INTO stale_minute
            SELECT DISTINCT date_trunc('minute', time) FROM lead JOIN incoming USING (mmsi) WHERE change <> 'unchanged';
            DELETE FROM search_key WHERE source IN (SELECT id FROM incoming WHERE change = 'updated' AND renamed);
            INSERT INTO search_key
            SELECT unnest(keys) COLLATE "C", id FROM incoming WHERE change = 'added' OR renamed ORDER BY 1, 2""";

    private static final String MAY_HOLD_PLACEHOLDERS = """
            SELECT entry AS row, owner, address FROM register_entry entry
            WHERE name ~ '\\d{3}|^0+$' OR id IN (SELECT source FROM search_key WHERE key = ANY (?)) ORDER BY id""";

    private final Database database;

    RegisterImport(Database database) {
        this.database = database;
    }

    /** @param changes the first 1,000 */
    public record Outcome(int added, int updated, int unchanged, int removed, List<Change> changes) {}

    /**
     * @param change "added", "updated" or "removed"
     * @param row in the file
     */
    public record Change(
            String change,
            @Nullable Long row,
            @Nullable RegisterLine before,
            @Nullable RegisterLine after) {}

    private record Counts(int added, int updated, int unchanged, int removed) {}

    private record Incoming(long number, @JsonUnwrapped RegisterLine line, List<String> keys) {
        static Incoming of(NumberedEntry numbered) {
            return new Incoming(
                    numbered.number(),
                    RegisterLine.of(numbered),
                    SearchKeys.of(numbered.entry().row()));
        }
    }

    /** No two entries may have the same id. */
    public Outcome preview(List<NumberedEntry> entries, boolean replace) {
        return database.compute(sql -> compare(sql, entries, replace));
    }

    public Outcome apply(List<NumberedEntry> entries, boolean replace) {
        Outcome done = database.compute(sql -> {
            Register.lock(sql);
            Outcome outcome = compare(sql, entries, replace);
            if (outcome.removed > 0) {
                Register.remove(sql, NOT_IN_FILE);
            }
            sql.execute(TAKE_OVER);
            if (outcome.added + outcome.removed > CHANGES_SHOWN) {
                // Searches must not be planned for the register of before.
                sql.execute("ANALYZE register_entry, search_key");
            }
            return outcome;
        });
        Changes.note(
                "register-import",
                replace ? "replacing" : "adding",
                null,
                new Counts(done.added, done.updated, done.unchanged, done.removed));
        done.changes.forEach(change -> RegisterLine.noteChange(change.before, change.after));
        return done;
    }

    /** Blanks the placeholders in stored rows. A row stays as it is where it would become empty, or the same as another. */
    public void clearPlaceholders() {
        database.inTransaction(sql -> {
            Register.lock(sql);
            Map<String, NumberedEntry> cleared = new HashMap<>();
            Map<String, String> formerIds = new HashMap<>();
            for (RegisterEntry stored : sql.list(RegisterEntry.class, MAY_HOLD_PLACEHOLDERS, Placeholders.WORDS)) {
                RegisterRow row = stored.row().withoutPlaceholders();
                if (!row.equals(stored.row()) && !row.hasNoIdentifier()) {
                    cleared.put(
                            row.id(), NumberedEntry.of(0, new RegisterEntry(row, stored.owner(), stored.address())));
                    formerIds.put(row.id(), stored.row().id());
                }
            }
            for (RegisterLine taken :
                    sql.list(RegisterLine.class, "SELECT * FROM register_entry WHERE id = ANY (?)", cleared.keySet())) {
                if (!taken.id().equals(formerIds.get(taken.id()))) {
                    cleared.remove(taken.id());
                    formerIds.remove(taken.id());
                }
            }
            if (!cleared.isEmpty()) {
                Register.remove(sql, "id = ANY (?)", formerIds.values());
                compare(sql, List.copyOf(cleared.values()), false);
                sql.execute(TAKE_OVER);
            }
        });
    }

    private static Outcome compare(Sql sql, List<NumberedEntry> entries, boolean replace) throws SQLException {
        sql.execute("""
                SET LOCAL work_mem = '64MB';
                CREATE TEMPORARY TABLE incoming (
                    number bigint, id text COLLATE "C", name text, callsign text, mmsi text, atis text, eni text,
                    owner text, address text, valid_from date, valid_to date, keys text[], change text, renamed boolean)
                ON COMMIT DROP""");
        for (int from = 0; from < entries.size(); from += CHUNK) {
            List<Incoming> chunk = entries.subList(from, Math.min(entries.size(), from + CHUNK)).stream()
                    .map(Incoming::of)
                    .toList();
            sql.execute(COMPARE, !replace, Json.text(chunk));
        }
        sql.execute("ANALYZE incoming (id, change, renamed)");
        return sql.list(Outcome.class, OUTCOME, replace).get(0);
    }
}

package org.rhinewatch.store.upkeep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;

/** Converts the tables of release 0.1.0. Each step is committed with its place, so it goes on after any stop. */
@Singleton
public class Conversion {
    // A backup holds the table for as long as it runs, and readers would queue behind this.
    private static final String FINISH = """
            DO $$ BEGIN
                SET LOCAL lock_timeout = '1500ms';
                TRUNCATE OLD;
                DELETE FROM conversion WHERE name = 'OLD';
            EXCEPTION WHEN lock_not_available THEN NULL;
            END $$""";

    private final Database database;
    private volatile boolean finished;

    Conversion(Database database) {
        this.database = database;
    }

    private record Progress(long rowsLeft) {}

    private record Position(String name, @Nullable JsonNode lastRow) {}

    /** Estimated; 0 only when all is converted. From then on it needs no database, so no page waits for it. */
    public long rowsLeft() {
        return finished ? 0 : countRowsLeft();
    }

    private long countRowsLeft() {
        long left = database.list(
                        Progress.class,
                        "SELECT coalesce(sum(greatest(estimated_rows - converted_rows, 1)), 0) AS rows_left FROM conversion")
                .get(0)
                .rowsLeft;
        finished = left == 0;
        return left;
    }

    /** Converts some rows, and tells whether it got on. */
    public boolean step() {
        return countRowsLeft() > 0
                && database.compute(sql -> {
                    Blocks.lock(sql);
                    for (OldTable<?> table : OldTable.ALL) {
                        for (Position position :
                                sql.list(Position.class, "SELECT * FROM conversion WHERE name = ?", table.name())) {
                            return step(
                                    sql,
                                    table,
                                    position.lastRow == null || position.lastRow.isNull() ? null : position.lastRow);
                        }
                    }
                    return false;
                });
    }

    /** @param her a WITH clause that gives her MMSI as {@code vessel}, and a pattern for her numbers in JSON as {@code quoted} */
    public static void erase(Sql sql, String her, Object... parameters) throws SQLException {
        Blocks.lock(sql);
        List<String> unfinished = sql.list(Position.class, "SELECT name FROM conversion").stream()
                .map(Position::name)
                .toList();
        for (OldTable<?> table : OldTable.ALL) {
            for (String command : unfinished.contains(table.name()) ? table.erasure() : List.<String>of()) {
                sql.execute(her + command, parameters);
            }
        }
    }

    private static <R> boolean step(Sql sql, OldTable<R> table, @Nullable JsonNode lastRow) throws SQLException {
        Where where = new Where()
                .and(table.rows())
                .and(
                        "(%1$s) < (SELECT %1$s FROM jsonb_populate_record(NULL::%2$s, ?::jsonb))"
                                .formatted(table.key(), table.name()),
                        lastRow);
        List<ObjectNode> rows = sql.list(
                ObjectNode.class,
                "SELECT * FROM " + table.name() + where + "ORDER BY "
                        + table.key().replace(",", " DESC,") + " DESC LIMIT " + table.rowsAtOnce(),
                where.parameters());
        if (rows.isEmpty()) {
            sql.execute(FINISH.replace("OLD", table.name()));
            return sql.list(Position.class, "SELECT name FROM conversion WHERE name = ?", table.name())
                    .isEmpty();
        }
        table.writer()
                .write(
                        sql,
                        rows.stream().map(row -> Json.read(row, table.type())).toList());
        sql.execute(
                "UPDATE conversion SET converted_rows = converted_rows + ?, last_row = ?::jsonb WHERE name = ?",
                rows.size(),
                rows.get(rows.size() - 1).retain(table.key().split(", ")),
                table.name());
        return true;
    }
}

package org.rhinewatch.store.privacy;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;

/** Deletes what has been kept long enough, except the evidence of open cases. */
@Singleton
public class Retention {
    private static final long LOCK = 0x4b657074;

    private static final String HOLD = """
    CREATE TEMPORARY TABLE held ON COMMIT DROP AS
        SELECT id, time, until, anchors, atis, subject, evidence -> 'frames' AS frames,
               ARRAY (SELECT jsonb_array_elements(candidates) ->> 'mmsi') || vessel_mmsi AS mmsis
        FROM listed_finding WHERE subject IN (%s);
    CREATE TEMPORARY TABLE held_frame ON COMMIT DROP AS
        SELECT DISTINCT ref.site COLLATE "C", date_trunc('milliseconds', ref.time) AS time FROM held, jsonb_to_recordset(frames) ref (site text, time timestamptz);
    CREATE TEMPORARY TABLE held_track ON COMMIT DROP AS
        SELECT DISTINCT mmsi, date_bin('1 hour', moment + shift * interval '1 hour', 'epoch') AS hour
        FROM held, unnest(mmsis) mmsi, unnest(ARRAY [time, until]) moment, generate_series(-1, 1) shift WHERE mmsi IS NOT NULL;
    ANALYZE held, held_frame, held_track""".formatted(Cases.OPEN_IDS);

    /** @param time its column, or an expression */
    private record Table(Kept kind, String name, String time, String unless) {}

    private static final List<Table> TABLES = List.of(
            new Table(Kept.AIS_FRAMES, "rejection", "time", "true"),
            new Table(
                    Kept.TRACKS,
                    "track",
                    "hour",
                    "NOT EXISTS (SELECT FROM held_track WHERE mmsi = old.mmsi AND hour = old.hour)"),
            new Table(Kept.TRACKS, "vessel_position", "stored_at", "true"),
            new Table(
                    Kept.TRAFFIC,
                    "transmission",
                    "time",
                    "NOT EXISTS (SELECT FROM held, unnest(anchors) anchor WHERE anchor = old.id)"),
            new Table(
                    Kept.TRAFFIC,
                    "attribution",
                    "(day::timestamp AT TIME ZONE 'UTC')",
                    "NOT EXISTS (SELECT FROM held WHERE atis = code)"),
            new Table(Kept.TRAFFIC, "acs_session", "time", "true"),
            new Table(Kept.TRAFFIC, "radio_hour", "hour", "true"),
            new Table(Kept.TRAFFIC, "ship_detail", "hour", "true"),
            new Table(Kept.TRAFFIC, "repaired_link", "last", "true"),
            new Table(
                    Kept.TRAFFIC,
                    "vessel_link",
                    "last",
                    "NOT EXISTS (SELECT FROM held_track WHERE mmsi = station COLLATE \"default\")"),
            new Table(Kept.FINDINGS, "finding", "until", "NOT EXISTS (SELECT FROM held WHERE id = old.id)"),
            new Table(
                    Kept.FINDINGS, "decision", "time", "NOT EXISTS (SELECT FROM finding WHERE anchors && old.anchors)"),
            new Table(
                    Kept.FINDINGS,
                    "case_entry",
                    "time",
                    "NOT EXISTS (SELECT FROM lead WHERE subject = old.subject) AND NOT EXISTS (SELECT FROM lead WHERE finding_id = old.finding_id)"),
            new Table(Kept.FINDINGS, "bundle", "time", "NOT EXISTS (SELECT FROM held WHERE subject = case_id)"),
            new Table(Kept.AUDIT, "audit", "time", "true"),
            new Table(Kept.STATISTICS, "load_quarter", "time", "true"),
            new Table(Kept.STATISTICS, "load_sum", "time", "true"),
            new Table(Kept.STATISTICS, "traffic_step", "time", "true"));

    static final String FORGET_NAMES = """
    WITH gone AS (DELETE FROM vessel_site WHERE NOT EXISTS (SELECT FROM vessel_link WHERE station = vessel_site.station) RETURNING station)
    DELETE FROM search_key WHERE source IN (SELECT station FROM gone)""";

    // With TimescaleDB, the time before which nothing must be kept.
    private static final String FIRST_KEPT = """
    SELECT least(?::timestamptz, (SELECT min(time) - interval '2 hours' FROM held), (SELECT min(time) FROM held_frame),
                 (SELECT min(day)::timestamp AT TIME ZONE 'UTC' FROM stored_day WHERE stored_at >= ?)) AS time
    FROM pg_extension WHERE extname = 'timescaledb'""";

    private final Database database;

    Retention(Database database) {
        this.database = database;
    }

    public record Period(Kept kind, int days) {
        public Period {
            if (days < 1 || days > 36_500) {
                throw new IllegalArgumentException("days must be from 1 to 36500");
            }
        }
    }

    private record Start(Instant time) {}

    public List<Period> periods() {
        List<Period> set = database.list(Period.class, "SELECT * FROM retention");
        return Stream.of(Kept.values())
                .map(kind -> set.stream()
                        .filter(period -> period.kind == kind)
                        .findFirst()
                        .orElse(new Period(kind, kind.defaultDays)))
                .toList();
    }

    public void set(List<Period> periods) {
        Map<String, Period> before = periodsByKind();
        database.inTransaction(sql -> sql.executeBatch(
                "INSERT INTO retention SELECT * FROM json_populate_recordset(NULL::retention, ?::json) ON CONFLICT (kind) DO UPDATE SET days = excluded.days",
                periods));
        Changes.noteAll("retention", before, periodsByKind());
    }

    private Map<String, Period> periodsByKind() {
        return periods().stream().collect(Collectors.toMap(period -> period.kind.toString(), period -> period));
    }

    /** Whole UTC days go, so that no day's sums are ever of a part. */
    public void purge(List<Period> periods) {
        Instant today = Instant.now().truncatedTo(ChronoUnit.DAYS);
        Function<Kept, Instant> limit = kind -> today.minus(Duration.ofDays(periods.stream()
                .filter(period -> period.kind == kind)
                .findFirst()
                .orElseThrow()
                .days));
        database.inTransaction(sql -> {
            sql.execute("SELECT pg_advisory_xact_lock(?)", LOCK);
            sql.execute(HOLD);
            dropChunks(sql, "track", limit.apply(Kept.TRACKS));
            dropChunks(
                    sql,
                    "block",
                    Collections.min(Stream.of(Kept.AIS_FRAMES, Kept.OTHER_FRAMES, Kept.TRACKS, Kept.TRAFFIC)
                            .map(limit)
                            .toList()));
            BlockRetention.holding(database, sql).purge(limit);
            for (Table table : TABLES) {
                Instant before = limit.apply(table.kind);
                sql.execute(
                        "DELETE FROM " + table.name + " old WHERE " + table.time + " < ? AND " + table.unless + " AND ("
                                + table.time
                                + " AT TIME ZONE 'UTC')::date NOT IN (SELECT stored_day.day FROM stored_day WHERE stored_day.stored_at >= ?)",
                        before,
                        table.name.matches("audit|rejection") ? Instant.now().plusSeconds(60) : before);
            }
            sql.execute(FORGET_NAMES);
        });
    }

    /** Far cheaper than deleting rows. It locks the whole table until the commit, so it has a transaction to itself. */
    private void dropChunks(Sql sql, String table, Instant before) throws SQLException {
        for (Start start : sql.list(Start.class, FIRST_KEPT, before, before)) {
            database.execute("SELECT drop_chunks(?::regclass, older_than => ?::timestamptz)", table, start.time);
        }
    }
}

package org.rhinewatch.store.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.frame.FrameRow;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.register.Register;

/** All that is stored about one MMSI and the ATIS codes that are hers alone: for her owner to see, or to be erased. */
@Singleton
public class VesselData {
    private static final String NOBODY = "000000000";

    private static final String CODES = """
    SELECT ?::text AS mmsi, now() AS time, ARRAY (
        SELECT code FROM attribution GROUP BY code HAVING bool_or(holders <> '[]') AND bool_and(holders = '[]' OR jsonb_array_length(holders) = 1 AND holders -> 0 ->> 'mmsi' = ?)
        UNION SELECT atis FROM register_entry WHERE mmsi = ? AND atis IS NOT NULL) AS codes""";

    private static final String WHOM =
            "WITH her AS (SELECT ?::text AS vessel, ?::text[] AS codes, ?::timestamptz AS asked, ?::text AS quoted) ";

    private static final String HER_FINDINGS =
            "(SELECT finding.id FROM finding LEFT JOIN lead ON finding_id = finding.id WHERE (vessel IN (finding.mmsi, lead.mmsi) OR atis = ANY (codes)) AND finding.time < asked)";

    /** @param erasure what a row is changed to; null where it is deleted */
    private record Table(String name, String hers, @Nullable String erasure) {
        Table(String name, String hers) {
            this(name, hers, null);
        }
    }

    // Rows that refer to her findings come before those.
    private static final List<Table> TABLES = List.of(
            new Table(
                    "frame",
                    "time < asked AND (mmsi = vessel::int OR type IN ('atis', 'dsc', 'transmission') AND json ~ quoted)"),
            new Table("rejection", "time < asked AND content ~ quoted"),
            new Table("vessel_position", "mmsi = vessel AND time < asked"),
            new Table("track_point", "mmsi = vessel AND time < asked"),
            new Table("sighting", "mmsi = vessel COLLATE \"C\" AND time < asked"),
            new Table("ship_detail", "mmsi = vessel AND hour < asked"),
            new Table("radio_hour", "mmsi = vessel AND hour < asked"),
            new Table("vessel_link", "station = vessel COLLATE \"C\" AND last < asked"),
            new Table("repaired_link", "station = vessel COLLATE \"C\" AND last < asked"),
            new Table("attribution", "code = ANY (codes) AND day <= asked::date"),
            new Table(
                    "transmission",
                    "time < asked AND (caller = vessel OR atis && codes)",
                    "atis = '{}', caller = NULL, calls = '{}'"),
            new Table("acs_session", "time < asked AND strpos(scope, vessel) > 0"),
            new Table(
                    "case_entry",
                    "time < asked AND (subject LIKE 'mmsi-' || vessel || '%' OR substr(subject, 6) = ANY (codes) OR value = vessel)"),
            new Table("decision", "anchors && ARRAY " + HER_FINDINGS),
            new Table("finding", "id IN " + HER_FINDINGS));

    /** What people entered, and no task sends again. */
    private static final List<Table> ENTERED = List.of(
            new Table("bundle", "case_id LIKE 'mmsi-' || vessel || '%' OR substr(case_id, 6) = ANY (codes)"),
            new Table("exemption", "mmsi = vessel OR atis = ANY (codes)"),
            new Table("fleet_member", "mmsi = vessel"),
            new Table("watched_vessel", "mmsi = vessel"),
            new Table("notice", "strpos(text || page, vessel) > 0"));

    // Her slots stay counted, as nobody's. Where she was a candidate, the ranking is made again.
    private static final List<String> UNNAME = List.of(
            "UPDATE slot_minute SET users = replace(users::text, vessel, 'NOBODY')::json, map = replace(map::text, vessel, 'NOBODY')::json FROM her WHERE minute < asked AND strpos(users::text || map::text, vessel) > 0",
            """
, gone AS (DELETE FROM slot_use USING her WHERE mmsi = vessel AND time < asked RETURNING slot_use.*)
INSERT INTO slot_use AS old SELECT step_min, site, channel, time, 'NOBODY', message_type, bursts, slots FROM gone
ON CONFLICT (step_min, site, channel, time, mmsi, message_type) DO UPDATE SET bursts = old.bursts + excluded.bursts, slots = old.slots + excluded.slots""",
            """
, cleared AS (UPDATE lead SET scenes = NULL, candidates = '[]' FROM her WHERE time < asked AND strpos(scenes::text || candidates::text, vessel) > 0 RETURNING time)
INSERT INTO stale_minute SELECT DISTINCT date_trunc('minute', time) FROM cleared""");

    private final Database database;
    private final Cases cases;

    VesselData(Database database, Cases cases) {
        this.database = database;
        this.cases = cases;
    }

    public record Erasure(Mmsi mmsi, List<String> codes, Instant time) {
        Object[] parameters() {
            return new Object[] {
                mmsi,
                codes,
                time,
                Stream.concat(Stream.of(mmsi.digits()), codes.stream()).collect(Collectors.joining("|", "\"(", ")\""))
            };
        }
    }

    /** A zip of JSON Lines, one file a table. Other vessels' calls to her, and the officers' bundles, are left out. */
    public void export(Mmsi mmsi, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        Erasure her = identify(mmsi);
        for (Table table : Stream.of(
                        TABLES,
                        ENTERED.subList(1, ENTERED.size()),
                        List.of(new Table("register_entry", "mmsi = vessel")))
                .flatMap(List::stream)
                .toList()) {
            zip.putNextEntry(new ZipEntry(table.name + ".jsonl"));
            PrintWriter lines = new PrintWriter(zip, false, UTF_8);
            database.inTransaction(sql -> sql.forEach(
                    WHOM + "SELECT row_to_json(own) FROM " + table.name + " own, her WHERE " + table.hers,
                    row -> lines.append(
                                    table.name.equals("frame")
                                            ? Json.read(row.getBytes(UTF_8), FrameRow.class)
                                                    .text()
                                            : row)
                            .append('\n'),
                    her.parameters()));
            if (lines.checkError()) {
                throw new IOException("the export was broken off");
            }
        }
        zip.finish();
    }

    /** @throws IllegalArgumentException while a case about her is open */
    public Erasure erase(Mmsi mmsi) {
        Erasure her = identify(mmsi);
        if (Stream.concat(
                        cases.list(Selection.first(100), null, null, mmsi).items().stream(),
                        her.codes.stream().flatMap(code -> cases.find("atis-" + code).stream()))
                .anyMatch(known -> known.status() == Case.State.OPEN || known.status() == Case.State.WARNED)) {
            throw new IllegalArgumentException(
                    "a case about " + mmsi + " is open, and its evidence is held; close or dismiss it first");
        }
        database.inTransaction(sql -> {
            sql.execute(
                    "INSERT INTO erasure VALUES (?, ?, ?) ON CONFLICT (mmsi) DO UPDATE SET codes = ARRAY (SELECT DISTINCT unnest(erasure.codes || excluded.codes)), time = excluded.time",
                    mmsi,
                    her.codes,
                    her.time);
            Register.removeVessel(sql, mmsi);
            remove(sql, her, ENTERED);
            removeHeard(sql, her);
        });
        Changes.note("vessel-data", mmsi, her, null);
        return her;
    }

    /** For what the stream tasks or a late site have sent since. */
    public void eraseAgain() {
        database.inTransaction(sql -> {
            sql.execute("DELETE FROM erasure WHERE time < now() - interval '15 days'");
            for (Erasure her : sql.list(Erasure.class, "SELECT * FROM erasure")) {
                removeHeard(sql, her);
            }
        });
    }

    private Erasure identify(Mmsi mmsi) {
        return database.list(Erasure.class, CODES, mmsi, mmsi, mmsi).get(0);
    }

    private static void removeHeard(Sql sql, Erasure her) throws SQLException {
        sql.execute(Retention.ALLOW_DECOMPRESSING);
        remove(sql, her, TABLES);
        for (String command : UNNAME) {
            sql.execute(WHOM + command.replace("NOBODY", NOBODY), her.parameters());
        }
        sql.execute(Retention.FORGET_NAMES);
        sql.execute(ChangeListener.ANNOUNCE);
    }

    private static void remove(Sql sql, Erasure her, List<Table> tables) throws SQLException {
        for (Table table : tables) {
            sql.execute(
                    WHOM
                            + (table.erasure == null
                                    ? "DELETE FROM " + table.name + " USING"
                                    : "UPDATE " + table.name + " SET " + table.erasure + " FROM")
                            + " her WHERE " + table.hers,
                    her.parameters());
        }
    }
}

package org.rhinewatch.store.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.register.Register;
import org.rhinewatch.store.track.Tracks;
import org.rhinewatch.store.upkeep.Conversion;

/** All that is stored about one MMSI and the ATIS codes that are hers alone: for her owner to see, or to be erased. */
@Singleton
public class VesselData {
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
            new Table("rejection", "time < asked AND content ~ quoted"),
            new Table("vessel_position", "mmsi = vessel AND time < asked"),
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

    private static final String UNCONVERTED = """
            SELECT name, 'mmsi = vessel' AS hers FROM conversion WHERE name IN ('old_track_point', 'old_sighting')""";

    private static final String RANK_AGAIN = """
            , cleared AS (UPDATE lead SET scenes = NULL, candidates = '[]' FROM her
                          WHERE time < asked AND strpos(scenes::text || candidates::text, vessel) > 0 RETURNING time)
            INSERT INTO stale_minute SELECT DISTINCT date_trunc('minute', time) FROM cleared""";

    private final Database database;
    private final Cases cases;

    VesselData(Database database, Cases cases) {
        this.database = database;
        this.cases = cases;
    }

    public record Erasure(Mmsi mmsi, List<String> codes, Instant time) {
        Object[] parameters() {
            return new Object[] {mmsi, codes, time, quoted()};
        }

        List<String> numbers() {
            return Stream.concat(Stream.of(mmsi.digits()), codes.stream()).toList();
        }

        String quoted() {
            return numbers().stream().collect(Collectors.joining("|", "\"(", ")\""));
        }
    }

    private interface Lines {
        void write(Sql sql, Consumer<String> line) throws SQLException;
    }

    /** A zip of JSON Lines, one file a table. Other vessels' calls to her, and the officers' bundles, are left out. */
    public void export(Mmsi mmsi, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        Erasure her = identify(mmsi);
        VesselBlocks blocks = new VesselBlocks(her);
        export(zip, "frame", blocks::exportFrames);
        export(zip, "sighting", blocks::exportSightings);
        for (Table table : Stream.of(
                        TABLES,
                        ENTERED.subList(1, ENTERED.size()),
                        List.of(
                                new Table("track_point", "mmsi = vessel AND time < asked"),
                                new Table("register_entry", "mmsi = vessel")),
                        database.list(Table.class, UNCONVERTED))
                .flatMap(List::stream)
                .toList()) {
            export(
                    zip,
                    table.name,
                    (sql, line) -> sql.forEach(
                            WHOM + "SELECT row_to_json(own) FROM " + table.name + " own, her WHERE " + table.hers,
                            row -> line.accept(row.getString(1)),
                            her.parameters()));
        }
        zip.finish();
    }

    private void export(ZipOutputStream zip, String name, Lines content) throws IOException {
        zip.putNextEntry(new ZipEntry(name + ".jsonl"));
        PrintWriter lines = new PrintWriter(zip, false, UTF_8);
        database.inTransaction(
                sql -> content.write(sql, line -> lines.append(line).append('\n')));
        if (lines.checkError()) {
            throw new IOException("the export was broken off");
        }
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
        });
        removeHeard(her);
        Changes.note("vessel-data", mmsi, her, null);
        return her;
    }

    /** For what the stream tasks or a late site have sent since. */
    public void eraseAgain() {
        database.execute("DELETE FROM erasure WHERE time < now() - interval '15 days'");
        database.list(Erasure.class, "SELECT * FROM erasure").forEach(this::removeHeard);
    }

    private Erasure identify(Mmsi mmsi) {
        return database.list(Erasure.class, CODES, mmsi, mmsi, mmsi).get(0);
    }

    /** In several transactions. If it is broken off, {@link #eraseAgain} finishes it. The rankings go last, as they are made of the rest. */
    private void removeHeard(Erasure her) {
        database.inTransaction(sql -> Conversion.erase(sql, WHOM, her.parameters()));
        new VesselBlocks(her).erase(database);
        database.inTransaction(sql -> {
            Tracks.erase(sql, her.mmsi, her.time);
            remove(sql, her, TABLES);
            sql.execute(WHOM + RANK_AGAIN, her.parameters());
            sql.execute(Retention.FORGET_NAMES);
            sql.execute(ChangeListener.ANNOUNCE);
        });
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

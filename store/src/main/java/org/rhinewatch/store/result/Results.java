package org.rhinewatch.store.result;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.ShipDetails;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.result.Withdrawal;
import org.rhinewatch.core.result.WitnessUpdate;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.ReservedConnections;
import org.rhinewatch.store.identity.LinkWrites;
import org.rhinewatch.store.lead.StaleMinutes;
import org.rhinewatch.store.load.LoadWrites;
import org.rhinewatch.store.load.SlotMinutes;

/** Writes one batch of results in one transaction. */
@Singleton
public class Results {
    // Where a code's holders have changed, that day's minutes with the code are stale. Only that day's transmissions
    // are read.
    private static final String ATTRIBUTIONS = """
            WITH changed AS (
                INSERT INTO attribution AS old SELECT * FROM jsonb_populate_recordset(NULL::attribution, ?::jsonb)
                ON CONFLICT (code, day, time_guessed) DO UPDATE SET holders = excluded.holders WHERE old.holders <> excluded.holders
                RETURNING code, day::timestamp AT TIME ZONE 'UTC' AS midnight)
            INSERT INTO stale_minute SELECT DISTINCT date_trunc('minute', time)
            FROM (SELECT midnight, array_agg(code) AS codes FROM changed GROUP BY 1) days, LATERAL (
                SELECT time FROM transmission
                WHERE time >= midnight - interval '1 hour' AND time < midnight + interval '24 hours' AND "end" >= midnight
                  AND atis && codes OFFSET 0) sent""";

    private static final String WITNESS_RECORDS = """
            INSERT INTO witness_record SELECT * FROM jsonb_populate_recordset(NULL::witness_record, ?::jsonb)
            ON CONFLICT (site, day) DO UPDATE SET (checked, contradicted, ships_with_atis, ships_without, fault)
                = (excluded.checked, excluded.contradicted, excluded.ships_with_atis, excluded.ships_without, excluded.fault)""";
    private static final String DETAILS = """
            INSERT INTO ship_detail AS old
            SELECT DISTINCT ON (1, 2) details ->> 'mmsi', (details -> 'inland')::boolean, (details ->> 'hour')::timestamptz, details
            FROM jsonb_array_elements(?::jsonb) details ORDER BY 1, 2, 3 DESC, 4 DESC
            ON CONFLICT (mmsi, inland) DO UPDATE SET hour = excluded.hour, details = excluded.details
            WHERE (excluded.hour, excluded.details) > (old.hour, old.details)""";

    // An earlier signal gives an incident a new id. A long one keeps too few frames to be recognised by those.
    private static final String SUPERSEDED = """
            UPDATE finding old SET merged_into = successor.id FROM finding successor
            WHERE old.rule = 'distress' AND successor.rule = 'distress' AND old.withdrawn_reason IS NOT NULL
                AND successor.withdrawn_reason IS NULL AND old.merged_into IS DISTINCT FROM successor.id
                AND old.mmsi IN (SELECT mmsi FROM finding WHERE id = ANY (?)) AND successor.mmsi = old.mmsi
                AND successor.incident -> 'nature' = old.incident -> 'nature'
                AND old.time BETWEEN successor.time AND successor.until""";

    private final Database database;

    private final ReservedConnections reserved;

    Results(Database database, ReservedConnections reserved) {
        this.database = database;
        this.reserved = reserved;
    }

    /** For the distress lane. It touches no table that other results are written to but the findings. */
    public void writeIncidents(List<Result> results) {
        List<Result> latest = lastOfEach(Result.class, results);
        reserved.inTransaction(sql -> {
            VerdictWrites.writeFindings(sql, all(Finding.class, latest), all(Withdrawal.class, latest));
            sql.execute(
                    SUPERSEDED,
                    latest.stream()
                            .map(result ->
                                    result instanceof Withdrawal gone ? gone.findingId() : ((Finding) result).id())
                            .toList());
            sql.execute(ChangeListener.ANNOUNCE);
        });
    }

    /** @param results in the order in which each key's were produced */
    public void write(List<Result> results) {
        database.inTransaction(sql -> {
            List<Result> rulings = lastOfEach(
                    Result.class,
                    results.stream()
                            .filter(result -> result instanceof Finding || result instanceof Withdrawal)
                            .toList());
            VerdictWrites.write(
                    sql,
                    lastOfEach(Verdict.class, results),
                    all(Finding.class, rulings),
                    all(Withdrawal.class, rulings));
            SessionWrites.write(sql, lastOfEach(AcsSessions.class, results));
            LinkWrites.write(sql, all(Link.class, results));
            sql.executeBatch(ATTRIBUTIONS, lastOfEach(Attribution.class, results));
            sql.executeBatch(
                    WITNESS_RECORDS,
                    lastOfEach(WitnessUpdate.class, results).stream()
                            .map(WitnessUpdate::record)
                            .toList());
            sql.executeBatch(DETAILS, all(ShipDetails.class, results));
            LoadWrites.write(sql, all(LoadMinute.class, results));
            SlotMinutes.piecesOf(all(SlotMinute.class, results)).writeAsPieces(sql);
            StaleMinutes.note(sql, results.stream().flatMap(StaleMinutes::timesOf));
            sql.execute(ChangeListener.ANNOUNCE);
        });
    }

    private static <T extends Result> List<T> all(Class<T> type, List<Result> results) {
        return results.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static <T extends Result> List<T> lastOfEach(Class<T> type, List<Result> results) {
        Map<String, T> last = new TreeMap<>();
        all(type, results).forEach(result -> last.put(result.key(), result));
        return List.copyOf(last.values());
    }
}

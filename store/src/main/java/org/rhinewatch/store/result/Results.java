package org.rhinewatch.store.result;

import static java.util.Comparator.comparing;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.MinuteResult;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.ShipDetails;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.result.Withdrawal;
import org.rhinewatch.core.result.WitnessRecord;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.ReservedConnections;
import org.rhinewatch.store.identity.LinkWrites;

/** Writes one batch of results in one transaction. */
@Singleton
public class Results {
    private static final String ATTRIBUTIONS = """
            INSERT INTO attribution SELECT * FROM jsonb_populate_recordset(NULL::attribution, ?::jsonb)
            ON CONFLICT (code, day, time_guessed) DO UPDATE SET holders = excluded.holders""";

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
            sql.executeBatch(WITNESS_RECORDS, lastOfEach(WitnessRecord.class, results));
            sql.executeBatch(DETAILS, all(ShipDetails.class, results));
            LoadWrites.write(sql, fullestOfEach(LoadMinute.class, results));
            SlotWrites.write(sql, fullestOfEach(SlotMinute.class, results));
            StaleMinutes.note(sql, results);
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

    /** By the rule that the tables follow, so that it makes no difference where a batch ends. */
    private static <T extends MinuteResult> List<T> fullestOfEach(Class<T> type, List<Result> results) {
        Comparator<T> fullness =
                comparing((T minute) -> !minute.timeGuessed()).thenComparing(MinuteResult::observations);
        Map<String, T> kept = new TreeMap<>();
        all(type, results)
                .forEach(minute ->
                        kept.merge(minute.key(), minute, (old, next) -> fullness.compare(next, old) >= 0 ? next : old));
        return List.copyOf(kept.values());
    }
}

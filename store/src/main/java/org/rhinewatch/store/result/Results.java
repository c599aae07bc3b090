package org.rhinewatch.store.result;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.TrackPoint;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;

/** Writes one batch of results in one transaction. */
@Singleton
public class Results {
    private static final String ATTRIBUTIONS = """
            INSERT INTO attribution SELECT * FROM jsonb_populate_recordset(NULL::attribution, ?::jsonb)
            ON CONFLICT (code, day, time_guessed) DO UPDATE SET holders = excluded.holders""";

    // A task that has forgotten a minute and is sent a part of it again must not shrink what is stored.
    private static final String LOAD = """
            INSERT INTO load_minute AS old SELECT * FROM jsonb_populate_recordset(NULL::load_minute, ?::jsonb)
            ON CONFLICT (site, channel, minute) DO UPDATE
            SET (time_guessed, observed_s, busy_s, threshold_db) = (excluded.time_guessed, excluded.observed_s, excluded.busy_s, excluded.threshold_db)
            WHERE (NOT excluded.time_guessed, excluded.observed_s) >= (NOT old.time_guessed, old.observed_s)""";

    private final Database database;

    Results(Database database) {
        this.database = database;
    }

    /** @param results in the order in which each key's were produced */
    public void write(List<Result> results) {
        database.inTransaction(sql -> {
            VerdictWrites.write(sql, lastOfEach(Verdict.class, results), lastOfEach(Finding.class, results));
            VesselWrites.write(sql, all(Link.class, results), all(TrackPoint.class, results));
            sql.executeBatch(ATTRIBUTIONS, lastOfEach(Attribution.class, results));
            sql.executeBatch(LOAD, lastOfEach(LoadMinute.class, results));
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

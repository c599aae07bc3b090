package org.rhinewatch.store.result;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.load.Loads;

/** Minutes of load. Each longer step that they touch is summed anew from the next shorter, so a repeat changes nothing. */
@SuppressWarnings("InlineFormatString") // Statements read better apart from the code that fills them.
final class LoadWrites {
    private static final String REPLACE = """
             ON CONFLICT (step_min, site, channel, time) DO UPDATE
            SET (first_minute, last_minute, observed_s, busy_s, threshold_db, observations, slots_used, slots_garbled, slots_announced,
                 slots_reserved, slots_binary, feed_stations, lower_bound, time_guessed)
              = (excluded.first_minute, excluded.last_minute, excluded.observed_s, excluded.busy_s, excluded.threshold_db,
                 excluded.observations, excluded.slots_used, excluded.slots_garbled, excluded.slots_announced, excluded.slots_reserved,
                 excluded.slots_binary, excluded.feed_stations, excluded.lower_bound, excluded.time_guessed)
            """;

    private static final String MINUTES = """
            INSERT INTO load_step AS old
            SELECT 1, site, channel, minute, minute, minute, round(observed_s, 9), round(busy_s, 9), threshold_db, observations,
                   used, garbled, announced, reserved, "binary", feed_stations, coalesce(lower_bound, false), time_guessed
            FROM jsonb_to_recordset(?::jsonb) given (site text, channel text, minute timestamptz, observed_s numeric, busy_s numeric,
                                                     threshold_db float8, observations int, time_guessed boolean, slots jsonb),
                 jsonb_to_record(coalesce(slots, '{}')) counts (used int, garbled int, announced int, reserved int, "binary" int,
                                                                feed_stations int, lower_bound boolean)"""
            + REPLACE
            + "WHERE (NOT excluded.time_guessed, excluded.observations) >= (NOT old.time_guessed, old.observations)";

    private static final String SUMS = """
            INSERT INTO load_step
            SELECT %1$d, site, channel, start, sums.*
            FROM (SELECT DISTINCT site, channel, date_bin('%1$d minutes', minute, 'epoch') AS start
                  FROM jsonb_to_recordset(?::jsonb) given (site text, channel text, minute timestamptz)) touched,
                 LATERAL (SELECT %3$s FROM load_step
                          WHERE step_min = %2$d AND site = touched.site AND channel = touched.channel
                            AND time >= start AND time < start + interval '%1$d minutes') sums""" + REPLACE;

    private LoadWrites() {}

    static void write(Sql sql, List<LoadMinute> minutes) throws SQLException {
        sql.executeBatch(MINUTES, minutes);
        List<Integer> steps = Loads.STORED_STEPS_MIN;
        for (int i = 1; i < steps.size(); i++) {
            sql.executeBatch(
                    String.format(Locale.ROOT, SUMS, steps.get(i), steps.get(i - 1), Loads.SUMMED_COLUMNS), minutes);
        }
    }
}

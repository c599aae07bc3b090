package org.rhinewatch.store.statistics;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import org.rhinewatch.store.db.Sql;

/** Sums transmissions by hour and day. */
@SuppressWarnings("InlineFormatString") // Statements read better apart from the code that fills them.
public final class TrafficSums {
    private static final String HOURS = """
            SELECT 60, site, hour, channel, count(*), sum(seconds)::float8, count(*) FILTER (WHERE seconds <= 2),
                   count(*) FILTER (WHERE seconds <= 10), count(*) FILTER (WHERE seconds <= 60), count(*) FILTER (WHERE content = 'voice'),
                   count(*) FILTER (WHERE content = 'voice' AND atis <> '{}'), count(*) FILTER (WHERE accused)
            FROM unnest(?::timestamptz[]) hour, LATERAL (
                SELECT sent.*, extract(epoch FROM "end" - time) AS seconds,
                       CASE WHEN content = 'voice' AND atis = '{}' THEN EXISTS (
                           SELECT FROM listed_finding WHERE rule = 'atis-missing' AND time = sent.time AND sent.id = ANY (anchors)
                                                        AND kind = 'violation' AND status IN ('open', 'confirmed')) END AS accused
                FROM transmission sent WHERE time >= hour AND time < hour + interval '1 hour' AND NOT time_guessed) heard, unnest(sites) site
            GROUP BY 2, 3, 4""";

    private static final String DAYS = """
            SELECT 1440, site, day, channel, sum(transmissions), sum(seconds), sum(up_to_2_s), sum(up_to_10_s), sum(up_to_60_s),
                   sum(speech), sum(with_atis), sum(without_atis)
            FROM unnest(?::timestamptz[]) day JOIN traffic_step ON step_min = 60 AND time >= day AND time < day + interval '24 hours'
            GROUP BY 2, 3, 4""";

    // Most rows come out as they were, and writing those again would only leave dead ones.
    private static final String REPLACE = """
            WITH summed AS (SELECT * FROM traffic_step WHERE false UNION ALL %s),
            stored AS (SELECT * FROM traffic_step WHERE step_min = ? AND time = ANY (?::timestamptz[])),
            gone AS (DELETE FROM traffic_step WHERE (step_min, time, site, channel) IN (
                SELECT step_min, time, site, channel FROM (SELECT * FROM stored EXCEPT SELECT * FROM summed) changed) RETURNING 1)
            INSERT INTO traffic_step SELECT * FROM (SELECT * FROM summed EXCEPT SELECT * FROM stored) changed
            -- Counting makes the deletion come first.
            WHERE (SELECT count(*) FROM gone) >= 0""";

    private TrafficSums() {}

    /** Sums the hours and days of these times anew. */
    public static void update(Sql sql, Collection<Instant> times) throws SQLException {
        List<Instant> hours = times.stream()
                .map(time -> time.truncatedTo(ChronoUnit.HOURS))
                .distinct()
                .toList();
        List<Instant> days = hours.stream()
                .map(time -> time.truncatedTo(ChronoUnit.DAYS))
                .distinct()
                .toList();
        sql.execute(REPLACE.formatted(HOURS), hours, 60, hours);
        sql.execute(REPLACE.formatted(DAYS), days, 1440, days);
    }
}

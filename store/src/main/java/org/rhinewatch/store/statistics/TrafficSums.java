package org.rhinewatch.store.statistics;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import org.rhinewatch.store.db.Sql;

/** Sums transmissions by hour and day. */
public final class TrafficSums {
    private static final String HOURS = """
            INSERT INTO traffic_step
            SELECT 60, site, hour, channel, count(*), sum(seconds), count(*) FILTER (WHERE seconds <= 2),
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
            INSERT INTO traffic_step
            SELECT 1440, site, day, channel, sum(transmissions), sum(seconds), sum(up_to_2_s), sum(up_to_10_s), sum(up_to_60_s),
                   sum(speech), sum(with_atis), sum(without_atis)
            FROM unnest(?::timestamptz[]) day JOIN traffic_step ON step_min = 60 AND time >= day AND time < day + interval '24 hours'
            GROUP BY 2, 3, 4""";

    private static final String CLEAR = "DELETE FROM traffic_step WHERE step_min = ? AND time = ANY (?::timestamptz[])";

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
        sql.execute(CLEAR, 60, hours);
        sql.execute(HOURS, hours);
        sql.execute(CLEAR, 1440, days);
        sql.execute(DAYS, days);
    }
}

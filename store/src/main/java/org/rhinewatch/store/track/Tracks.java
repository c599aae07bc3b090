package org.rhinewatch.store.track;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.db.Sql;

/** A vessel's track, in one row for each hour. */
public final class Tracks {
    private static final long HOUR_MS = 3_600_000;

    // Points nearly always come in order. Otherwise each minute's first is picked anew.
    private static final String ADD = """
            INSERT INTO track AS old SELECT mmsi, to_timestamp(hour), points::int[] FROM unnest(?, ?, ?) given (mmsi, hour, points)
            ON CONFLICT (mmsi, hour) DO UPDATE SET points = CASE
                WHEN excluded.points[1][1] / 60000 > old.points[array_length(old.points, 1)][1] / 60000 THEN old.points || excluded.points
                ELSE ARRAY (SELECT DISTINCT ON (pooled[i][1] / 60000) ARRAY [pooled[i][1], pooled[i][2], pooled[i][3]]
                            FROM (SELECT old.points || excluded.points AS pooled OFFSET 0) pool, generate_subscripts(pooled, 1) i
                            ORDER BY pooled[i][1] / 60000, 1) END""";

    private static final String ERASE = """
            WITH gone AS (DELETE FROM track WHERE mmsi = ? AND hour < ? RETURNING *)
            INSERT INTO track SELECT mmsi, hour, array_agg(ARRAY [points[i][1], points[i][2], points[i][3]] ORDER BY i)
            FROM gone, generate_subscripts(points, 1) i WHERE hour + points[i][1] * interval '1 millisecond' >= ? GROUP BY 1, 2""";

    private Tracks() {}

    /** In the order of MMSI and hour, so that two processes lock rows in the same order. */
    public static void add(Sql sql, Collection<Fix> fixes) throws SQLException {
        List<String> mmsis = new ArrayList<>();
        LongStream.Builder hours = LongStream.builder();
        List<StringJoiner> points = new ArrayList<>();
        Fix last = null;
        for (Fix fix : Fix.firstOfEachMinute(fixes)) {
            long hour = Math.floorDiv(fix.timeMs(), HOUR_MS);
            if (last == null || last.mmsi() != fix.mmsi() || Math.floorDiv(last.timeMs(), HOUR_MS) != hour) {
                mmsis.add(Mmsi.of(fix.mmsi()).digits());
                hours.add(3600 * hour);
                points.add(new StringJoiner(",", "{", "}"));
            }
            points.get(points.size() - 1)
                    .add("{" + (fix.timeMs() - hour * HOUR_MS) + "," + fix.lat() + "," + fix.lon() + "}");
            last = fix;
        }
        if (!mmsis.isEmpty()) {
            sql.execute(ADD, mmsis, hours.build().toArray(), points);
        }
    }

    /**
     * The hours that meet the clauses, each in the order of time.
     *
     * @param clauses may name the columns {@code mmsi} and {@code hour}
     */
    public static List<Fix> read(Sql sql, String clauses, Object... parameters) throws SQLException {
        List<Fix> fixes = new ArrayList<>();
        sql.forEach(
                "SELECT mmsi, hour, array_send(points) AS points FROM track" + clauses,
                row -> {
                    int mmsi = BlockFormat.key(row.getString("mmsi"));
                    long hourMs = Sql.time(row, "hour").toEpochMilli();
                    // After the header of a two-dimensional array, each number follows its length.
                    IntBuffer numbers = ByteBuffer.wrap(row.getBytes("points")).asIntBuffer();
                    for (int at = 7; at < numbers.limit(); at += 6) {
                        fixes.add(new Fix(
                                mmsi, hourMs + numbers.get(at + 1), numbers.get(at + 3), numbers.get(at + 5), null));
                    }
                },
                parameters);
        return fixes;
    }

    public static void erase(Sql sql, Mmsi mmsi, Instant before) throws SQLException {
        sql.execute(ERASE, mmsi, before, before);
    }
}

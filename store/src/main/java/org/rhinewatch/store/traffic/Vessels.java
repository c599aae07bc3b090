package org.rhinewatch.store.traffic;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.ShipDetails;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.track.Fix;
import org.rhinewatch.store.track.Tracks;

/** Where the stations are and were. */
@Singleton
public class Vessels {
    private static final int MOST_POINTS = 5_000;

    private final Database database;

    Vessels(Database database) {
        this.database = database;
    }

    public record Vessel(
            Mmsi mmsi,
            @Nullable String name,
            Instant time,
            boolean timeGuessed,
            double lat,
            double lon,
            @Nullable Double speedKn,
            @Nullable Double courseDeg) {}

    public record Point(Instant time, double lat, double lon) {}

    private record Part(ShipDetails details) {}

    private record Use(boolean shared) {}

    /** Those whose position arrived in that time, however old it was by then. */
    public List<Vessel> storedWithin(Duration time) {
        return database.list(
                Vessel.class,
                "SELECT *, link_at(mmsi, 'name', now()) AS name FROM vessel_position WHERE stored_at > now() - ?::interval",
                time);
    }

    /** Those heard in the 6 minutes before, with the course and speed between their last two positions. */
    public List<Vessel> at(Instant time) {
        Instant from = time.minus(Duration.ofMinutes(7));
        return database.compute(sql -> {
            Map<Integer, List<Fix>> recent =
                    Tracks.read(sql, " WHERE hour BETWEEN ? AND ?", from.truncatedTo(ChronoUnit.HOURS), time).stream()
                            .filter(fix -> fix.timeMs() <= time.toEpochMilli()
                                    && fix.timeMs() >= from.toEpochMilli()
                                    && !minuteOf(fix).isBefore(from))
                            .sorted(Comparator.comparingLong(Fix::timeMs))
                            .collect(Collectors.groupingBy(Fix::mmsi, TreeMap::new, Collectors.toList()));
            List<Fix> last = recent.values().stream()
                    .map(hers -> hers.get(hers.size() - 1))
                    .toList();
            List<List<Fix>> tracks = List.copyOf(recent.values());
            List<Vessel> vessels = new ArrayList<>();
            sql.forEach(
                    "SELECT link_at(mmsi, 'name', to_timestamp(seconds)) FROM unnest(?, ?) WITH ORDINALITY given (mmsi, seconds) ORDER BY ordinality",
                    row -> vessels.add(moving(tracks.get(vessels.size()), row.getString(1))),
                    last.stream().map(fix -> Mmsi.of(fix.mmsi())).toList(),
                    last.stream().mapToDouble(fix -> fix.timeMs() / 1e3).toArray());
            return vessels;
        });
    }

    private static Vessel moving(List<Fix> hers, @Nullable String name) {
        Fix last = hers.get(hers.size() - 1);
        Position at = last.position();
        Double speedKn = null;
        Double courseDeg = null;
        if (hers.size() > 1) {
            Fix before = hers.get(hers.size() - 2);
            double north = at.lat() - before.position().lat();
            double east = (at.lon() - before.position().lon()) * Math.cos(Math.toRadians(at.lat()));
            speedKn = 60 * Math.hypot(north, east) / ((last.timeMs() - before.timeMs()) / 3.6e6);
            courseDeg = Math.rint(Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
        }
        return new Vessel(Mmsi.of(last.mmsi()), name, last.time(), false, at.lat(), at.lon(), speedKn, courseDeg);
    }

    /** A point a minute, oldest first; of a longer track its last 5,000. */
    public List<Point> track(Mmsi mmsi, @Nullable Instant from, @Nullable Instant to) {
        Where where = new Where()
                .and("mmsi = ?", mmsi)
                .and("hour >= ?", from == null ? null : from.truncatedTo(ChronoUnit.HOURS))
                .and("hour < ?", to);
        // The hours that hold so many points, counted from the end, and one more for what lies after the period.
        String clauses =
                " WHERE mmsi = ? AND hour = ANY (ARRAY (SELECT hour FROM (SELECT hour, sum(array_length(points, 1)) OVER (ORDER BY hour DESC) AS points FROM track"
                        + where + "ORDER BY hour DESC LIMIT " + (MOST_POINTS + 1) + ") counted WHERE points < "
                        + (MOST_POINTS + 120) + ")) ORDER BY hour";
        List<Point> points = database
                .compute(sql -> Tracks.read(
                        sql,
                        clauses,
                        Stream.concat(Stream.of(mmsi), Stream.of(where.parameters()))
                                .toArray()))
                .stream()
                .filter(fix -> (from == null || !minuteOf(fix).isBefore(from))
                        && (to == null || minuteOf(fix).isBefore(to)))
                .map(fix -> new Point(
                        fix.time(), fix.position().lat(), fix.position().lon()))
                .toList();
        return points.subList(Math.max(0, points.size() - MOST_POINTS), points.size());
    }

    private static Instant minuteOf(Fix fix) {
        return fix.time().truncatedTo(ChronoUnit.MINUTES);
    }

    /** Whether several ships were sending that MMSI when it was last heard. */
    public boolean isShared(Mmsi mmsi) {
        return database.list(Use.class, "SELECT is_shared(?, now()) AS shared", mmsi)
                .get(0)
                .shared;
    }

    /** The inland message's figures, which are finer, over the others. */
    public Optional<ShipDetails> details(Mmsi mmsi) {
        return database.list(Part.class, """
                SELECT jsonb_object_agg(key, value ORDER BY inland) || '{"result": "details"}' AS details
                FROM ship_detail, jsonb_each(jsonb_strip_nulls(details))
                WHERE mmsi = ? HAVING count(*) > 0""", mmsi).stream().map(Part::details).findFirst();
    }
}

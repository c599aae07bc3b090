package org.rhinewatch.store.traffic;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.ShipDetails;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;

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
        return database.list(Vessel.class, """
                SELECT mmsi, link_at(mmsi, 'name', time) AS name, time, false AS time_guessed, lat, lon,
                       60 * sqrt(north ^ 2 + east ^ 2) / nullif(hours, 0) AS speed_kn, (atan2d(east, north) + 360)::int % 360 AS course_deg
                FROM (SELECT DISTINCT ON (mmsi) *, lat - lag(lat) OVER track AS north, (lon - lag(lon) OVER track) * cosd(lat) AS east,
                             extract(epoch FROM time - lag(time) OVER track) / 3600 AS hours
                      FROM track_point WHERE minute BETWEEN ? AND ? AND time <= ?
                      WINDOW track AS (PARTITION BY mmsi ORDER BY minute) ORDER BY mmsi, minute DESC) latest""", time.minus(Duration.ofMinutes(7)), time, time);
    }

    /** A point a minute, oldest first; of a longer track its last 5,000. */
    public List<Point> track(Mmsi mmsi, @Nullable Instant from, @Nullable Instant to) {
        Where where = new Where().and("mmsi = ?", mmsi).and("minute >= ?", from).and("minute < ?", to);
        return database.list(
                Point.class,
                "SELECT * FROM (SELECT * FROM track_point" + where + "ORDER BY minute DESC LIMIT " + MOST_POINTS
                        + ") recent ORDER BY minute",
                where.parameters());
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

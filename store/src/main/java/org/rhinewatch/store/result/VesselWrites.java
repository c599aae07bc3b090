package org.rhinewatch.store.result;

import java.sql.SQLException;
import java.util.List;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.Sighting;
import org.rhinewatch.core.result.TrackPoint;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.identity.LinkWrites;

/** Links and positions. Each statement keeps an extreme, so the order of arrival is of no account. */
final class VesselWrites {
    // The first report of the latest step, which is what thinning lets through in any order.
    private static final String POSITIONS = """
            INSERT INTO vessel_position AS old
            SELECT DISTINCT ON (mmsi) mmsi, time, time_guessed, lat, lon, speed_kn, course_deg
            FROM jsonb_populate_recordset(NULL::vessel_position, ?::jsonb)
            ORDER BY mmsi, date_bin(STEP, time, 'epoch') DESC, time, lat, lon
            ON CONFLICT (mmsi) DO UPDATE
            SET (time, time_guessed, lat, lon, speed_kn, course_deg, stored_at)
              = (excluded.time, excluded.time_guessed, excluded.lat, excluded.lon, excluded.speed_kn, excluded.course_deg, now())
            WHERE (date_bin(STEP, old.time, 'epoch'), excluded.time, excluded.lat, excluded.lon)
               <= (date_bin(STEP, excluded.time, 'epoch'), old.time, old.lat, old.lon)""".replace("STEP", "'" + TrackPoint.STEP_S + " seconds'");

    private static final String TRACKS = """
            INSERT INTO track_point AS old
            SELECT DISTINCT ON (1, 2) mmsi, date_bin('1 minute', time, 'epoch'), time, lat, lon
            FROM jsonb_populate_recordset(NULL::track_point, ?::jsonb) ORDER BY 1, 2, time, lat, lon
            ON CONFLICT (mmsi, minute) DO UPDATE SET (time, lat, lon) = (excluded.time, excluded.lat, excluded.lon)
            WHERE (excluded.time, excluded.lat, excluded.lon) < (old.time, old.lat, old.lon)""";

    private static final String SIGHTINGS = """
            INSERT INTO sighting AS old
            SELECT DISTINCT ON (1, 2, 3) site, date_bin('1 minute', time, 'epoch'), mmsi, time, lat, lon, level_db
            FROM jsonb_populate_recordset(NULL::sighting, ?::jsonb) ORDER BY 1, 2, 3, time, lat, lon, level_db
            ON CONFLICT (site, minute, mmsi) DO UPDATE
            SET (time, lat, lon, level_db) = (excluded.time, excluded.lat, excluded.lon, excluded.level_db)
            WHERE (excluded.time, excluded.lat, excluded.lon, coalesce(excluded.level_db, 999))
                < (old.time, old.lat, old.lon, coalesce(old.level_db, 999))""";

    private VesselWrites() {}

    static void write(Sql sql, List<Link> links, List<TrackPoint> points, List<Sighting> sightings)
            throws SQLException {
        LinkWrites.write(sql, links);
        sql.executeBatch(POSITIONS, points);
        sql.executeBatch(SIGHTINGS, sightings);
        sql.executeBatch(
                TRACKS, points.stream().filter(point -> !point.timeGuessed()).toList());
    }
}

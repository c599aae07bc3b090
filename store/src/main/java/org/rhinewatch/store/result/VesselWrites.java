package org.rhinewatch.store.result;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.Sighting;
import org.rhinewatch.core.result.TrackPoint;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Sql;

/** Links and positions. Each statement keeps an extreme, so the order of arrival is of no account. */
final class VesselWrites {
    private static final String LINKS = """
            INSERT INTO vessel_link AS old
            SELECT mmsi, kind, value, basis, time_guessed, search_key, min(minute), max(minute)
            FROM jsonb_to_recordset(?::jsonb)
                 link (mmsi text, kind text, value text, basis text, time_guessed boolean, search_key text, minute timestamptz)
            GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5
            ON CONFLICT (mmsi, kind, value, basis, time_guessed) DO UPDATE
            SET first = least(old.first, excluded.first), last = greatest(old.last, excluded.last)
            WHERE excluded.first < old.first OR excluded.last > old.last""";

    private static final String SITES = """
            INSERT INTO vessel_site SELECT DISTINCT * FROM jsonb_populate_recordset(NULL::vessel_site, ?::jsonb) ORDER BY 1, 2
            ON CONFLICT DO NOTHING""";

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

    private record LinkRow(
            Mmsi mmsi,
            LinkKind kind,
            String value,
            Basis basis,
            boolean timeGuessed,
            String searchKey,
            SiteId site,
            Instant minute) {
        static LinkRow of(Link link) {
            return new LinkRow(
                    link.mmsi(),
                    link.kind(),
                    link.value(),
                    link.basis(),
                    link.timeGuessed(),
                    SearchKey.of(link.value()),
                    link.site(),
                    link.minute());
        }
    }

    private VesselWrites() {}

    static void write(Sql sql, List<Link> links, List<TrackPoint> points, List<Sighting> sightings)
            throws SQLException {
        List<LinkRow> rows =
                links.stream().flatMap(VesselWrites::withCodes).map(LinkRow::of).toList();
        sql.executeBatch(LINKS, rows);
        sql.executeBatch(
                SITES,
                rows.stream().filter(link -> link.kind() == LinkKind.MMSI).toList());
        sql.executeBatch(POSITIONS, points);
        sql.executeBatch(SIGHTINGS, sightings);
        sql.executeBatch(
                TRACKS, points.stream().filter(point -> !point.timeGuessed()).toList());
    }

    private static Stream<Link> withCodes(Link link) {
        boolean ofMmsi = link.kind() == LinkKind.MMSI;
        Stream<AtisCode> codes = link.basis() != Basis.AIS
                ? Stream.empty()
                : ofMmsi
                        ? AtisCode.of(link.mmsi()).stream()
                        : link.kind() == LinkKind.CALLSIGN
                                ? CountryRules.STANDARD.codesOf(new CallSign(link.value())).stream()
                                : Stream.empty();
        return Stream.concat(
                Stream.of(link),
                codes.map(code -> new Link(
                        link.station(),
                        LinkKind.ATIS,
                        code.digits(),
                        ofMmsi ? Basis.AIS_MMSI : Basis.AIS_CALL_SIGN,
                        link.site(),
                        link.minute(),
                        link.timeGuessed())));
    }
}

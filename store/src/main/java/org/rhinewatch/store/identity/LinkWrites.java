package org.rhinewatch.store.identity;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LinkSpan;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Sql;

/** Keeps each link's first and last minute, so the order of arrival is of no account. */
public final class LinkWrites {
    // A row that was inserted rather than updated has no xmax. Only that needs filing, or can show
    // that her findings were an earlier ship's.
    private static final String LINKS = """
            WITH link AS (
                SELECT * FROM json_to_recordset(?::json) link (station text, kind text, value text, basis text,
                    time_guessed boolean, sent_with text, keys text[], minute timestamptz)),
            written AS (
                INSERT INTO vessel_link AS old
                SELECT station, kind, value, basis, time_guessed, sent_with, min(minute), max(minute)
                FROM link GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5, 6
                ON CONFLICT (station, kind, value, basis, time_guessed, sent_with) DO UPDATE
                SET first = least(old.first, excluded.first), last = greatest(old.last, excluded.last)
                WHERE excluded.first < old.first OR excluded.last > old.last
                RETURNING station, xmax = 0 AS is_new),
            stale AS (
                INSERT INTO stale_minute SELECT DISTINCT date_trunc('minute', time) FROM lead
                WHERE mmsi = ANY (ARRAY (SELECT station COLLATE "default" FROM written WHERE is_new)))
            INSERT INTO search_key
            SELECT DISTINCT unnest(keys), station FROM link
            WHERE station COLLATE "C" IN (SELECT station FROM written WHERE is_new) ORDER BY 1, 2
            ON CONFLICT DO NOTHING""";

    private static final String SITES = """
            INSERT INTO vessel_site SELECT DISTINCT * FROM json_populate_recordset(NULL::vessel_site, ?::json) ORDER BY 1, 2
            ON CONFLICT DO NOTHING""";

    private static final String REPAIRED = """
            INSERT INTO repaired_link AS old
            SELECT station, kind, value, time_guessed, coalesce(sent_with, ''), site, min(minute), max(minute)
            FROM json_to_recordset(?::json) link (station text, kind text, value text, time_guessed boolean, sent_with text,
                                                  site text, minute timestamptz)
            GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5, 6
            ON CONFLICT (station, kind, value, time_guessed, sent_with, site) DO UPDATE
            SET first = least(old.first, excluded.first), last = greatest(old.last, excluded.last)""";

    private static final String REPAIRED_OF_STATIONS = """
            SELECT station, kind, value, time_guessed, nullif(sent_with, '') AS sent_with, array_agg(site) AS sites,
                   json_build_object('first', min(first), 'last', max(last)) AS span
            FROM repaired_link WHERE station = ANY (?) GROUP BY 1, 2, 3, 4, 5""";

    private record Repaired(
            String station,
            LinkKind kind,
            String value,
            boolean timeGuessed,
            @Nullable CallSign sentWith,
            List<SiteId> sites,
            LinkSpan span) {
        Stream<Link> links() {
            return sites.stream()
                    .flatMap(site -> Stream.of(span.first(), span.last())
                            .map(minute -> new Link(
                                    station, kind, value, Basis.AIS, sentWith, site, minute, timeGuessed, true)));
        }
    }

    private record LinkRow(
            String station,
            LinkKind kind,
            String value,
            Basis basis,
            boolean timeGuessed,
            String sentWith,
            List<String> keys,
            Instant minute) {
        static LinkRow of(Link link) {
            return new LinkRow(
                    link.station(),
                    link.kind(),
                    link.value(),
                    link.basis(),
                    link.timeGuessed(),
                    Objects.toString(link.sentWith(), ""),
                    SearchKeys.of(link.kind(), link.value()),
                    link.minute());
        }
    }

    private LinkWrites() {}

    public static void write(Sql sql, List<Link> heard) throws SQLException {
        List<Link> links =
                new ArrayList<>(heard.stream().filter(link -> !link.repaired()).toList());
        links.addAll(confirmed(sql, heard.stream().filter(Link::repaired).toList()));
        sql.executeBatch(LINKS, links.stream().map(LinkRow::of).toList());
        sql.executeBatch(
                SITES,
                links.stream().filter(link -> link.kind() == LinkKind.MMSI).toList());
    }

    /** A link from a repaired message waits apart until a second message agrees. */
    private static List<Link> confirmed(Sql sql, List<Link> repaired) throws SQLException {
        if (repaired.isEmpty()) {
            return List.of();
        }
        sql.executeBatch(REPAIRED, repaired);
        return sql
                .list(
                        Repaired.class,
                        REPAIRED_OF_STATIONS,
                        repaired.stream().map(Link::station).distinct().toList())
                .stream()
                .filter(link -> link.span.isRepeated())
                .flatMap(Repaired::links)
                .toList();
    }
}

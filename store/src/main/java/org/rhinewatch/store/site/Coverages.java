package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;

/** How far each site really hears, learnt from the AIS that it receives. */
@Singleton
public class Coverages {
    private static final int SECTOR_DEG = 15;
    private static final Duration USUAL_PERIOD = Duration.ofDays(7);

    /**
     * The usual reach is the median of each hour's farthest ship, which a spell of ducting does not move. A ship counts
     * only where another was heard at least half as far in that hour, which a false position rarely is. A long period is
     * sampled at 1,000 minutes.
     */
    private static final String SECTORS = """
            WITH period AS (SELECT min(minute) AS first, max(minute) AS last FROM sighting
                            WHERE site = ? AND minute >= ? AND minute < ?),
            seen AS (
                SELECT mmsi, date_trunc('hour', minute) AS hour, sqrt(north ^ 2 + east ^ 2) AS km,
                       floor((atan2d(east, north) + 360) / STEP)::int % (360 / STEP) * STEP AS from_deg
                FROM period, generate_series(first, last, ceil((extract(epoch FROM last - first) + 1) / 60000) * interval '1 minute') sampled,
                     site, sighting, LATERAL (SELECT 111.2 * (sighting.lat - site.lat) AS north,
                         111.2 * (sighting.lon - site.lon) * cosd((sighting.lat + site.lat) / 2) AS east) way
                WHERE site.id = ? AND sighting.site = site.id AND minute = sampled),
            ships AS (SELECT *, lag(km) OVER (PARTITION BY from_deg, hour ORDER BY km) AS next_km
                      FROM (SELECT from_deg, hour, mmsi, max(km) AS km FROM seen GROUP BY 1, 2, 3) farthest),
            hours AS (SELECT from_deg, max(km) AS km FROM ships WHERE next_km >= km / 2 GROUP BY from_deg, hour)
            SELECT ?::text AS site, from_deg, from_deg + STEP AS to_deg, count(*) AS hours,
                   round(percentile_disc(0.5) WITHIN GROUP (ORDER BY km)::numeric, 1) AS range_km
            FROM hours GROUP BY from_deg ORDER BY from_deg""".replace("STEP", String.valueOf(SECTOR_DEG));

    private final Database database;

    Coverages(Database database) {
        this.database = database;
    }

    /** A direction from which no two ships were heard has no sector: its range is unknown. */
    public record Sector(SiteId site, int fromDeg, int toDeg, double rangeKm, int hours) {}

    private record Latest(@Nullable Instant minute) {}

    /** Unless a period is given, over the site's last 7 days of AIS. */
    public List<Sector> of(SiteId site, @Nullable Instant from, @Nullable Instant to) {
        Instant end = to != null
                ? to
                : database.list(
                                Latest.class,
                                "SELECT max(minute) + interval '1 minute' AS minute FROM sighting WHERE site = ?",
                                site)
                        .get(0)
                        .minute;
        return end == null
                ? List.of()
                : database.list(
                        Sector.class, SECTORS, site, from != null ? from : end.minus(USUAL_PERIOD), end, site, site);
    }
}

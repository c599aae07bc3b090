package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.block.Block;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.track.Fix;
import org.rhinewatch.store.track.Sightings;

/** How far each site really hears, learnt from the AIS that it receives. */
@Singleton
public class Coverages {
    private static final int SECTOR_DEG = 15;
    private static final Duration USUAL_PERIOD = Duration.ofDays(7);

    private static final int MOST_MINUTES = 1_000;
    private static final double KM_IN_A_DEGREE = 111.2;

    private final Database database;

    Coverages(Database database) {
        this.database = database;
    }

    /** A direction from which no two ships were heard has no sector: its range is unknown. */
    public record Sector(SiteId site, int fromDeg, int toDeg, double rangeKm, int hours) {}

    private record Minute(Instant time) {}

    private record SectorHour(int fromDeg, long hour) {}

    /** Unless a period is given, over the site's last 7 days of AIS. A long period is sampled at 1,000 minutes. */
    public List<Sector> of(SiteId site, @Nullable Instant from, @Nullable Instant to) {
        return database.compute(sql -> {
            Instant last = edge(sql, new Where().and("site = ?", site).and("time < ?", to), "DESC");
            if (last == null) {
                return List.of();
            }
            Instant end = to != null ? to : last.plusSeconds(60);
            Instant first = edge(
                    sql,
                    new Where()
                            .and(
                                    "site = ? AND time >= ? AND time < ?",
                                    site,
                                    from != null ? from : end.minus(USUAL_PERIOD),
                                    end),
                    "ASC");
            List<Site> declared = sql.list(Site.class, "SELECT * FROM site WHERE id = ?", site);
            if (first == null || declared.isEmpty()) {
                return List.of();
            }
            long stepS = 60 * (1 + Duration.between(first, last).toMinutes() / MOST_MINUTES);
            List<Instant> sampled = Stream.iterate(first, time -> !time.isAfter(last), time -> time.plusSeconds(stepS))
                    .toList();
            return sectors(
                    declared.get(0),
                    Sightings.BLOCKS.read(
                            sql, new Where().and("site = ? AND time = ANY (?::timestamptz[])", site, sampled)));
        });
    }

    private static @Nullable Instant edge(Sql sql, Where where, String order) throws SQLException {
        return sql
                .list(
                        Minute.class,
                        "SELECT time FROM " + Sightings.BLOCKS.rows() + where + "ORDER BY time " + order + " LIMIT 1",
                        where.parameters())
                .stream()
                .map(Minute::time)
                .findFirst()
                .orElse(null);
    }

    /** The usual reach is the median of each hour's farthest ship, which a spell of ducting does not move. */
    private static List<Sector> sectors(Site site, List<Block<Fix>> minutes) {
        Position home = site.position();
        Map<SectorHour, Map<Integer, Double>> farthest = new HashMap<>();
        for (Block<Fix> minute : minutes) {
            for (Fix fix : minute.items()) {
                Position at = fix.position();
                double north = KM_IN_A_DEGREE * (at.lat() - home.lat());
                double east = KM_IN_A_DEGREE
                        * (at.lon() - home.lon())
                        * Math.cos(Math.toRadians((at.lat() + home.lat()) / 2));
                int fromDeg = (int) (Math.toDegrees(Math.atan2(east, north)) + 360) % 360 / SECTOR_DEG * SECTOR_DEG;
                farthest.computeIfAbsent(
                                new SectorHour(fromDeg, Math.floorDiv(fix.timeMs(), 3_600_000)), any -> new HashMap<>())
                        .merge(fix.mmsi(), Math.sqrt(north * north + east * east), Math::max);
            }
        }
        Map<Integer, List<Double>> hoursKm = new TreeMap<>();
        farthest.forEach((when, ships) -> confirmedKm(ships.values())
                .ifPresent(km -> hoursKm.computeIfAbsent(when.fromDeg, any -> new ArrayList<>())
                        .add(km)));
        List<Sector> sectors = new ArrayList<>();
        hoursKm.forEach((fromDeg, km) -> {
            Collections.sort(km);
            sectors.add(new Sector(
                    site.id(),
                    fromDeg,
                    fromDeg + SECTOR_DEG,
                    Math.round(10 * km.get((km.size() - 1) / 2)) / 10.0,
                    km.size()));
        });
        return sectors;
    }

    /** A ship counts only where another was heard at least half as far, which a false position rarely is. */
    private static Optional<Double> confirmedKm(Collection<Double> shipsKm) {
        List<Double> km = shipsKm.stream().sorted(Comparator.reverseOrder()).toList();
        return IntStream.range(1, km.size())
                .filter(next -> km.get(next) >= km.get(next - 1) / 2)
                .mapToObj(next -> km.get(next - 1))
                .findFirst();
    }
}

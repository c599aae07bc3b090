package org.rhinewatch.store.lead;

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
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Sql;

/** What identified transmissions have taught about the ships' radios and the sites' receivers. */
final class Radios {
    // A radio whose ATIS broke long ago is still known by its last hours.
    private static final String RECALL = """
            SELECT site, mmsi, array_agg(hour) AS hours, min(level_dbfs) AS level_dbfs,
                   percentile_cont(0.5) WITHIN GROUP (ORDER BY offset_hz) AS offset_hz,
                   percentile_cont(0.5) WITHIN GROUP (ORDER BY excess_db) AS excess_db
            FROM (SELECT * FROM radio_hour WHERE hour >= ? AND hour < ?
                  UNION SELECT earlier.* FROM unnest(?) ship,
                      LATERAL (SELECT * FROM radio_hour WHERE mmsi = ship AND hour < ? ORDER BY hour DESC, site LIMIT 12) earlier) known
            GROUP BY site, mmsi""";

    private static final int ROUNDS = 4;
    private static final double OFFSET_SPREAD_HZ = 50;
    private static final double ALL_OFFSETS_HZ = 500;
    /** Fewer ships say more about themselves than about the site. */
    private static final int SHIPS_TO_LEARN = 3;

    record Heard(
            SiteId site,
            Mmsi mmsi,
            List<Instant> hours,
            @Nullable Double levelDbfs,
            @Nullable Double offsetHz,
            @Nullable Double excessDb) {}

    private final Map<Mmsi, NavigableSet<Instant>> identified = new HashMap<>();
    private final Map<SiteId, Double> excessDb;
    private final Map<SiteId, Double> weakestDbfs = new HashMap<>();
    private Map<SiteId, Double> tunerErrorHz;
    private Map<Mmsi, Double> offsetHz = Map.of();

    /** An offset is the radio's error plus the tuner's, so each is estimated in turn with the other taken out. */
    Radios(List<Heard> heard) {
        heard.forEach(each -> each.hours.forEach(hour ->
                identified.computeIfAbsent(each.mmsi, any -> new TreeSet<>()).add(hour.plus(Duration.ofMinutes(30)))));
        excessDb = medians(heard, Heard::site, Heard::excessDb, SHIPS_TO_LEARN);
        heard.forEach(each ->
                Optional.ofNullable(each.levelDbfs).ifPresent(level -> weakestDbfs.merge(each.site, level, Math::min)));
        tunerErrorHz = medians(heard, Heard::site, Heard::offsetHz, 1);
        for (int round = 0; round < ROUNDS; round++) {
            offsetHz = medians(heard, Heard::mmsi, each -> less(each.offsetHz, tunerErrorHz.get(each.site)), 1);
            tunerErrorHz = medians(heard, Heard::site, each -> less(each.offsetHz, offsetHz.get(each.mmsi)), 1);
        }
    }

    static Radios around(Sql sql, Instant day, Collection<Mmsi> ships) throws SQLException {
        Instant from = day.minus(Duration.ofDays(1));
        return new Radios(sql.list(Heard.class, RECALL, from, day.plus(Duration.ofDays(2)), ships, from));
    }

    /** By how much speech usually comes in above the same ship's AIS. */
    Optional<Double> excessDb(SiteId site) {
        return Optional.ofNullable(excessDb.get(site));
    }

    Optional<Double> weakestDbfs(SiteId site) {
        return Optional.ofNullable(weakestDbfs.get(site));
    }

    Optional<Double> offsetHz(Mmsi ship) {
        return Optional.ofNullable(offsetHz.get(ship));
    }

    /** The sender's carrier offset, as far as sites with a known tuner error measured it. */
    Optional<Double> offsetHz(List<Scene> scenes) {
        return Optional.ofNullable(medians(
                        scenes.stream()
                                .flatMap(scene -> scene.hearers().stream())
                                .toList(),
                        any -> true,
                        hearer -> less(hearer.offsetHz(), tunerErrorHz.get(hearer.site())),
                        1)
                .get(true));
    }

    /** The log of how much likelier two offsets lie so far apart if they are one radio's. A ship may have two, so it rules nobody out. */
    static double offsetScore(double apartHz) {
        return Math.log(
                0.05 + ALL_OFFSETS_HZ / OFFSET_SPREAD_HZ * Math.exp(-Math.pow(apartHz / OFFSET_SPREAD_HZ, 2) / 2));
    }

    /** How near to that time she was heard with her ATIS. */
    Optional<Duration> workingAtis(Mmsi ship, Instant time) {
        NavigableSet<Instant> middlesOfHours = identified.getOrDefault(ship, Collections.emptyNavigableSet());
        return Stream.of(middlesOfHours.floor(time), middlesOfHours.ceiling(time))
                .filter(Objects::nonNull)
                .map(middle -> Duration.between(middle, time).abs())
                .min(Comparator.naturalOrder());
    }

    private static @Nullable Double less(@Nullable Double value, @Nullable Double error) {
        return value == null || error == null ? null : value - error;
    }

    private static <T, K> Map<K, Double> medians(
            List<T> rows, Function<T, K> key, Function<T, @Nullable Double> measure, int least) {
        Map<K, List<Double>> values = new HashMap<>();
        rows.forEach(row -> Optional.ofNullable(measure.apply(row))
                .ifPresent(value -> values.computeIfAbsent(key.apply(row), any -> new ArrayList<>())
                        .add(value)));
        Map<K, Double> medians = new HashMap<>();
        values.forEach((each, list) -> {
            if (list.size() >= least) {
                Collections.sort(list);
                medians.put(each, (list.get(list.size() / 2) + list.get((list.size() - 1) / 2)) / 2);
            }
        });
        return medians;
    }
}

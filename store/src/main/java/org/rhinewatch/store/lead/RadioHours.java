package org.rhinewatch.store.lead;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.block.Block;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.track.Fix;
import org.rhinewatch.store.track.Sightings;

/** Sums up what an hour's identified transmissions show of each radio at each site. */
final class RadioHours {
    private static final String HEARD = """
            SELECT site, json_agg(radio) AS radios FROM (
                SELECT heard.site, holders -> 0 ->> 'mmsi' AS mmsi, count(*) AS transmissions, min(level_dbfs) AS level_dbfs,
                       percentile_cont(0.5) WITHIN GROUP (ORDER BY offset_hz) AS offset_hz,
                       array_agg(floor(date_part('epoch', time) / 60)::bigint) FILTER (WHERE level_dbfs IS NOT NULL) AS minutes,
                       array_agg(level_dbfs) FILTER (WHERE level_dbfs IS NOT NULL) AS levels_dbfs
                FROM transmission sent
                JOIN attribution ON code = atis[1] AND day = (?::timestamptz AT TIME ZONE 'UTC')::date AND NOT attribution.time_guessed
                                AND jsonb_array_length(holders) = 1 AND holders -> 0 ->> 'mmsi' IS NOT NULL
                CROSS JOIN unnest(sites) heard (site)
                LEFT JOIN jsonb_to_recordset(signals) signal (site text, level_dbfs float8, offset_hz float8) ON signal.site = heard.site
                WHERE time >= ? AND time < ? AND NOT sent.time_guessed AND cardinality(atis) = 1
                GROUP BY 1, 2) radio GROUP BY site""";

    // Most rows come out as they were, and writing those again would only leave dead ones.
    private static final String REPLACE = """
            WITH given AS (SELECT ?::timestamptz AS hour, ?::text AS site),
            learnt AS (SELECT given.*, mmsi, transmissions, offset_hz, level_dbfs, excess_db
                       FROM given, json_populate_recordset(NULL::radio_hour, ?::json)),
            gone AS (DELETE FROM radio_hour WHERE (hour, site) = (SELECT * FROM given) AND mmsi NOT IN (SELECT mmsi FROM learnt))
            INSERT INTO radio_hour SELECT * FROM learnt EXCEPT SELECT * FROM radio_hour WHERE (hour, site) = (SELECT * FROM given)
            ON CONFLICT (hour, site, mmsi) DO UPDATE SET (transmissions, offset_hz, level_dbfs, excess_db)
                = (excluded.transmissions, excluded.offset_hz, excluded.level_dbfs, excluded.excess_db)""";

    /** @param minutes when each transmission with a level began, counted from 1970 */
    private record Heard(
            Mmsi mmsi,
            int transmissions,
            @Nullable Double levelDbfs,
            @Nullable Double offsetHz,
            long @Nullable [] minutes,
            double @Nullable [] levelsDbfs) {}

    private record Learnt(
            Mmsi mmsi,
            int transmissions,
            @Nullable Double offsetHz,
            @Nullable Double levelDbfs,
            @Nullable Double excessDb) {}

    private RadioHours() {}

    static void learn(Sql sql, Instant hour) throws SQLException {
        Instant end = hour.plus(Duration.ofHours(1));
        List<String> sites = new ArrayList<>();
        sql.forEach(
                HEARD,
                row -> {
                    String site = row.getString("site");
                    sites.add(site);
                    List<Heard> radios = List.of(Json.read(row.getBytes("radios"), Heard[].class));
                    Map<Integer, List<Fix>> ais = new HashMap<>();
                    radios.forEach(radio -> ais.put(BlockFormat.key(radio.mmsi.digits()), new ArrayList<>()));
                    for (Block<Fix> minute : Sightings.BLOCKS.read(
                            sql,
                            new Where().and("site = ? AND time BETWEEN ? AND ?", site, hour.minusSeconds(60), end))) {
                        for (Fix fix : minute.items()) {
                            List<Fix> hers = ais.get(fix.mmsi());
                            if (hers != null && fix.levelDb() != null) {
                                hers.add(fix);
                            }
                        }
                    }
                    sql.execute(
                            REPLACE,
                            hour,
                            site,
                            Json.text(radios.stream()
                                    .map(radio -> new Learnt(
                                            radio.mmsi,
                                            radio.transmissions,
                                            radio.offsetHz,
                                            radio.levelDbfs,
                                            excessDb(
                                                    radio,
                                                    ais.getOrDefault(BlockFormat.key(radio.mmsi.digits()), List.of()))))
                                    .toList()));
                },
                hour,
                hour,
                end);
        sql.execute("DELETE FROM radio_hour WHERE hour = ? AND site <> ALL (?)", hour, sites);
    }

    /** The median by which her speech came in above her AIS of the same minute and those either side. */
    private static @Nullable Double excessDb(Heard radio, List<Fix> ais) {
        long[] minutes = radio.minutes;
        double[] levelsDbfs = radio.levelsDbfs;
        if (minutes == null || levelsDbfs == null) {
            return null;
        }
        double[] excessDb = IntStream.range(0, minutes.length)
                .mapToDouble(i -> levelsDbfs[i]
                        - ais.stream()
                                .filter(fix -> Math.abs(fix.minute() - minutes[i]) <= 1)
                                .mapToDouble(fix -> Objects.requireNonNull(fix.levelDb()))
                                .average()
                                .orElse(Double.NaN))
                .filter(db -> !Double.isNaN(db))
                .sorted()
                .toArray();
        return excessDb.length == 0 ? null : (excessDb[excessDb.length / 2] + excessDb[(excessDb.length - 1) / 2]) / 2;
    }
}

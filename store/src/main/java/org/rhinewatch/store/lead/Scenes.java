package org.rhinewatch.store.lead;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.StoredFinding;

/** Looks up what was about when a finding's transmissions were heard. */
record Scenes(Sql sql, Regime regime) {
    static final Duration FRESH = Duration.ofMinutes(6);
    private static final int MOST_OF_ONE_CODE = 15;
    /** A site that measures her AIS from beyond its declared range would hear her voice too. */
    private static final double HEARD_RANGES = 2;

    // Levels are averaged against fading, the nearest in time counting most.
    private static final String SIGHTINGS = """
            SELECT mmsi, site, min(gap) AS gap_s, (array_agg(lat ORDER BY gap))[1] AS lat, (array_agg(lon ORDER BY gap))[1] AS lon,
                   round(sum(level_db * exp(-gap / 90)) / sum(exp(-gap / 90)) FILTER (WHERE level_db IS NOT NULL)) AS level_db
            FROM (SELECT *, abs(extract(epoch FROM time - ?))::float8 AS gap FROM sighting
                  WHERE site = ANY (?) AND minute BETWEEN ? AND ?) near
            GROUP BY mmsi, site ORDER BY mmsi, site""";

    private record Sighted(
            Mmsi mmsi,
            SiteId site,
            double gapS,
            double lat,
            double lon,
            @Nullable Double levelDb) {}

    private record Listening(SiteId site) {}

    /** Of a nameless finding its one transmission; of a code, the latest that held it. */
    List<Scene> of(StoredFinding finding) throws SQLException {
        List<LoggedTransmission> sent = finding.atis() == null
                ? sql.list(
                        LoggedTransmission.class,
                        "SELECT * FROM transmission WHERE id = ANY (?) ORDER BY time LIMIT 1",
                        finding.evidence().frames())
                : sql.list(
                        LoggedTransmission.class,
                        "SELECT * FROM transmission WHERE atis @> ARRAY [?::text] AND sites && ?::text[] AND \"end\" >= ? AND time <= ? ORDER BY time DESC LIMIT ?",
                        finding.atis().digits(),
                        finding.sites(),
                        finding.time(),
                        finding.until(),
                        MOST_OF_ONE_CODE);
        List<Scene> scenes = new ArrayList<>();
        for (LoggedTransmission transmission : sent) {
            if (!transmission.timeGuessed()) {
                scenes.add(of(transmission));
            }
        }
        return scenes;
    }

    private Scene of(LoggedTransmission sent) throws SQLException {
        Instant time =
                sent.time().plus(Duration.between(sent.time(), sent.end()).dividedBy(2));
        List<Site> hearers = regime.terms(Rule.ATIS_MISSING, sent.sites(), null).sites();
        List<SiteId> near = regime.sites().values().stream()
                .filter(site -> hearers.stream().anyMatch(site::overlaps))
                .map(Site::id)
                .toList();
        List<Sighted> sighted = !Findings.allowsCandidates(regime, sent.sites())
                ? List.of()
                : sql
                        .list(
                                Sighted.class,
                                SIGHTINGS,
                                time,
                                near,
                                time.minus(FRESH).truncatedTo(ChronoUnit.MINUTES),
                                time.plus(FRESH))
                        .stream()
                        .filter(each -> each.gapS <= FRESH.toSeconds())
                        .toList();
        List<Site> sites = new ArrayList<>(hearers);
        sql.list(Listening.class, """
                SELECT site FROM load_step WHERE step_min = 1 AND site = ANY (?) AND channel = ? AND time = ? AND observed_s > 59
                ORDER BY site""", near, sent.channel(), time.truncatedTo(ChronoUnit.MINUTES)).stream()
                .filter(other -> !sent.sites().contains(other.site))
                .forEach(other -> sites.add(regime.sites().get(other.site)));
        List<Scene.Ship> ships = sighted.stream()
                .collect(Collectors.groupingBy(Sighted::mmsi, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(hers -> ship(hers, sites))
                .filter(ship -> !ship.mmsi().isPlaceholder()
                        && IntStream.range(0, hearers.size())
                                .anyMatch(i -> isInRange(ship.paths().get(i), hearers.get(i))))
                .toList();
        return new Scene(
                time,
                sites.stream().map(site -> listener(site.id(), sent, sighted)).toList(),
                ships);
    }

    private static boolean isInRange(Scene.Path path, Site site) {
        return path.km() <= site.rangeKm() * (path.levelDb() == null ? 1 : HEARD_RANGES);
    }

    private static Scene.Listener listener(SiteId site, LoggedTransmission sent, List<Sighted> sighted) {
        Optional<LoggedTransmission.Signal> signal =
                sent.signals().stream().filter(each -> each.site().equals(site)).findFirst();
        return new Scene.Listener(
                site,
                sent.sites().contains(site),
                signal.map(LoggedTransmission.Signal::levelDbfs).orElse(null),
                signal.map(LoggedTransmission.Signal::offsetHz).orElse(null),
                sighted.stream().anyMatch(each -> each.site.equals(site)));
    }

    private static Scene.Ship ship(List<Sighted> hers, List<Site> sites) {
        Sighted nearest = Collections.min(hers, Comparator.comparingDouble(Sighted::gapS));
        Position place = new Position(nearest.lat, nearest.lon);
        return new Scene.Ship(
                nearest.mmsi,
                sites.stream()
                        .map(site -> {
                            Optional<Sighted> there = hers.stream()
                                    .filter(each -> each.site.equals(site.id()))
                                    .findFirst();
                            return new Scene.Path(
                                    Math.round(10 * place.distanceKm(site.position())) / 10.0,
                                    there.isPresent(),
                                    there.map(Sighted::levelDb).orElse(null));
                        })
                        .toList());
    }
}

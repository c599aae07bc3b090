package org.rhinewatch.store.lead;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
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
import org.rhinewatch.store.block.Block;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.track.Fix;
import org.rhinewatch.store.track.Sightings;

/** Looks up what was about when a finding's transmissions were heard. */
record Scenes(Sql sql, Regime regime) {
    static final Duration FRESH = Duration.ofMinutes(6);
    private static final int MOST_OF_ONE_CODE = 15;
    /** A site that measures her AIS from beyond its declared range would hear her voice too. */
    private static final double HEARD_RANGES = 2;

    private static final double LEVEL_FADES_S = 90;

    private record Sighted(
            Mmsi mmsi,
            SiteId site,
            double gapS,
            Position position,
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
        List<Sighted> sighted = Findings.allowsCandidates(regime, sent.sites()) ? sightings(near, time) : List.of();
        List<Site> sites = new ArrayList<>(hearers);
        sql.list(Listening.class, """
                SELECT site FROM load_step WHERE step_min = 1 AND site = ANY (?) AND channel = ? AND time = ?
                    AND quarter = date_bin('15 minutes', ?, 'epoch') AND observed_s > 59
                ORDER BY site""", near, sent.channel(), time.truncatedTo(ChronoUnit.MINUTES), time).stream()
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

    /** One for each ship and site, by site. */
    private List<Sighted> sightings(List<SiteId> sites, Instant time) throws SQLException {
        Map<SiteId, Map<Integer, List<Fix>>> heard = new TreeMap<>();
        Where around = new Where()
                .and(
                        "site = ANY (?) AND time BETWEEN ? AND ?",
                        sites,
                        time.minus(FRESH).truncatedTo(ChronoUnit.MINUTES),
                        time.plus(FRESH));
        for (Block<Fix> minute : Sightings.BLOCKS.read(sql, around)) {
            Map<Integer, List<Fix>> ships = heard.computeIfAbsent(minute.place().site(), any -> new HashMap<>());
            minute.items()
                    .forEach(fix -> ships.computeIfAbsent(fix.mmsi(), any -> new ArrayList<>())
                            .add(fix));
        }
        List<Sighted> sighted = new ArrayList<>();
        heard.forEach((site, ships) ->
                ships.values().forEach(hers -> sighted.add(sighted(site, hers, time.toEpochMilli()))));
        sighted.removeIf(each -> each.gapS > FRESH.toSeconds());
        return sighted;
    }

    /** Levels are averaged against fading, the nearest in time counting most. */
    private static Sighted sighted(SiteId site, List<Fix> hers, long timeMs) {
        ToDoubleFunction<Fix> gapS = fix -> Math.abs(fix.timeMs() - timeMs) / 1e3;
        double sum = 0;
        double weights = 0;
        for (Fix fix : hers) {
            Double levelDb = fix.levelDb();
            if (levelDb != null) {
                double weight = Math.exp(-gapS.applyAsDouble(fix) / LEVEL_FADES_S);
                sum += weight * levelDb;
                weights += weight;
            }
        }
        Fix nearest = Collections.min(hers, Comparator.comparingDouble(gapS));
        return new Sighted(
                Mmsi.of(nearest.mmsi()),
                site,
                gapS.applyAsDouble(nearest),
                nearest.position(),
                weights == 0 ? null : Math.rint(sum / weights));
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
        Position place = nearest.position;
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

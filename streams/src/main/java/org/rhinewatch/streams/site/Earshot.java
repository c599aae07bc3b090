package org.rhinewatch.streams.site;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.river.OpenSea;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.streams.judging.Lapse;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.state.Ledgers;

/** How far a site heard, usually and at one moment, going by the AIS that it received. */
final class Earshot {
    /** Beyond this, a position is wrong rather than ducted. */
    private static final double FARTHEST_KM = 1_000;

    private static final Duration JUST_THEN = Duration.ofMinutes(40);
    private static final int HOURS_EACH_WAY = 12;
    /** Six hours' worth, so that a short spell of ducting is not taken for the usual. */
    private static final int STEPS_TO_LEARN = 36;

    private static final double FAR_BEYOND = 1.5;

    /** So many far positions, in different places or steps, are no longer likely to be false ones. */
    private static final int FAR_AT_SEA = 2;

    private static final int FAR_ANYWHERE = 3;

    /** Of a high mast. */
    private static final double HORIZON_KM = 55;
    /** The farthest ship with AIS is rarely at the very edge. */
    private static final double UNSEEN_EDGE = 1.25;

    private final Ledgers cells;
    private final Map<List<Object>, Map<Instant, Double>> farthestByHour = new HashMap<>();

    Earshot(Ledgers cells) {
        this.cells = cells;
    }

    boolean explains(Lapse.Reach reach) {
        Site site = reach.site();
        double usualKm = usualKm(site, reach.time());
        double thenKm = thenKm(site, reach.time());
        double heardKm = Math.max(usualKm, thenKm);
        return thenKm > FAR_BEYOND * Math.max(site.rangeKm(), usualKm)
                || (heardKm > site.rangeKm() && UNSEEN_EDGE * heardKm >= reach.distanceKm());
    }

    /**
     * Whether speech may have come from the sea. This bears on all that the site hears, so one far position is not
     * enough: it may be false, or on a site's first day merely show a good antenna.
     */
    boolean isDucting(Site site, Instant time) {
        double usualKm = usualKm(site, time);
        double farKm = FAR_BEYOND * Math.max(site.rangeKm(), usualKm);
        double farInlandKm = usualKm > 0 ? farKm : Math.max(farKm, FAR_BEYOND * HORIZON_KM);
        Period hour = Period.of(site.id(), time, Period.HOUR);
        List<SiteEvent.Cell> far = Stream.of(hour.plus(-1), hour, hour.plus(1))
                .flatMap(each -> ReachTask.cellsOf(cells, each).stream())
                .filter(cell -> Duration.between(cell.step(), time).abs().compareTo(JUST_THEN) <= 0)
                .filter(cell -> distanceKm(site, cell) > farKm && distanceKm(site, cell) <= FARTHEST_KM)
                .toList();
        return far.stream().filter(cell -> OpenSea.contains(placeOf(cell))).count() >= FAR_AT_SEA
                || far.stream()
                                .filter(cell -> distanceKm(site, cell) > farInlandKm)
                                .count()
                        >= FAR_ANYWHERE;
    }

    boolean hearsFarBeyondItsRange(Site site, Instant time) {
        return thenKm(site, time) > FAR_BEYOND * site.rangeKm();
    }

    static boolean isFarBeyond(Site site, SiteEvent.Cell cell) {
        return distanceKm(site, cell) > FAR_BEYOND * site.rangeKm();
    }

    private double usualKm(Site site, Instant time) {
        List<Double> ranked = farthestKm(site, time, HOURS_EACH_WAY).values().stream()
                .sorted()
                .toList();
        return ranked.size() < STEPS_TO_LEARN ? 0 : ranked.get(ranked.size() / 2);
    }

    private double thenKm(Site site, Instant time) {
        return farthestKm(site, time, 1).subMap(time.minus(JUST_THEN), time.plus(JUST_THEN)).values().stream()
                .max(Double::compare)
                .orElse(0.0);
    }

    private NavigableMap<Instant, Double> farthestKm(Site site, Instant time, int hoursEachWay) {
        Period hour = Period.of(site.id(), time, Period.HOUR);
        NavigableMap<Instant, Double> farthestKm = new TreeMap<>();
        IntStream.rangeClosed(-hoursEachWay, hoursEachWay)
                .mapToObj(hour::plus)
                .forEach(each -> farthestKm.putAll(
                        farthestByHour.computeIfAbsent(List.of(site, each), any -> farthestIn(each, site))));
        return farthestKm;
    }

    private Map<Instant, Double> farthestIn(Period hour, Site site) {
        Map<Instant, Double> farthest = new HashMap<>();
        for (SiteEvent.Cell cell : ReachTask.cellsOf(cells, hour)) {
            double km = distanceKm(site, cell);
            if (km <= FARTHEST_KM) {
                farthest.merge(cell.step(), km, Math::max);
            }
        }
        return farthest;
    }

    private static double distanceKm(Site site, SiteEvent.Cell cell) {
        return site.position().distanceKm(placeOf(cell));
    }

    private static Position placeOf(SiteEvent.Cell cell) {
        return new Position(cell.lat() / 10.0, cell.lon() / 10.0);
    }
}

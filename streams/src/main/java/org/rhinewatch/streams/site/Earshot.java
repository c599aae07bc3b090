package org.rhinewatch.streams.site;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.streams.judging.Lapse;
import org.rhinewatch.streams.judging.Period;

/** How far a site heard, usually and at one moment, going by the AIS that it received. */
final class Earshot {
    /** Beyond this, a position is wrong rather than ducted. */
    private static final double FARTHEST_KM = 1_000;

    private static final Duration JUST_THEN = Duration.ofMinutes(40);
    private static final int HOURS_EACH_WAY = 12;
    /** Six hours' worth, so that a short spell of ducting is not taken for the usual. */
    private static final int STEPS_TO_LEARN = 36;

    private static final double FAR_BEYOND = 1.5;
    /** The farthest ship with AIS is rarely at the very edge. */
    private static final double UNSEEN_EDGE = 1.25;

    private final Function<Period, List<SiteEvent.Cell>> cells;
    private final Map<List<Object>, Map<Instant, Double>> farthestByHour = new HashMap<>();

    Earshot(Function<Period, List<SiteEvent.Cell>> cells) {
        this.cells = cells;
    }

    boolean explains(Lapse.Reach reach) {
        Site site = reach.site();
        Period hour = Period.of(site.id(), reach.time(), Period.HOUR);
        NavigableMap<Instant, Double> farthestKm = new TreeMap<>();
        IntStream.rangeClosed(-HOURS_EACH_WAY, HOURS_EACH_WAY)
                .mapToObj(hour::plus)
                .forEach(each -> farthestKm.putAll(
                        farthestByHour.computeIfAbsent(List.of(site, each), any -> farthestIn(each, site))));
        List<Double> ranked = farthestKm.values().stream().sorted().toList();
        double usualKm = ranked.size() < STEPS_TO_LEARN ? 0 : ranked.get(ranked.size() / 2);
        double thenKm = farthestKm
                .subMap(reach.time().minus(JUST_THEN), reach.time().plus(JUST_THEN))
                .values()
                .stream()
                .max(Double::compare)
                .orElse(0.0);
        double heardKm = Math.max(usualKm, thenKm);
        return thenKm > FAR_BEYOND * Math.max(site.rangeKm(), usualKm)
                || (heardKm > site.rangeKm() && UNSEEN_EDGE * heardKm >= reach.distanceKm());
    }

    private Map<Instant, Double> farthestIn(Period hour, Site site) {
        Map<Instant, Double> farthest = new HashMap<>();
        for (SiteEvent.Cell cell : cells.apply(hour)) {
            double km = site.position().distanceKm(new Position(cell.lat() / 10.0, cell.lon() / 10.0));
            if (km <= FARTHEST_KM) {
                farthest.merge(cell.step(), km, Math::max);
            }
        }
        return farthest;
    }
}

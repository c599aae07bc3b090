package org.rhinewatch.streams.site;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
    private final Map<SiteHour, List<Heard>> byHour = new HashMap<>();

    private record SiteHour(Site site, Period hour) {}

    private record Heard(Instant step, Position place, double km) {}

    Earshot(Ledgers cells) {
        this.cells = cells;
    }

    /** One far position is enough to excuse one ship. */
    boolean explains(Lapse.Reach reach) {
        Site site = reach.site();
        double usualKm = usualKm(site, reach.time());
        double heardKm = justThen(site, reach.time()).mapToDouble(Heard::km).reduce(usualKm, Math::max);
        return !ducted(site, reach.time(), usualKm).isEmpty()
                || (heardKm > site.rangeKm() && UNSEEN_EDGE * heardKm >= reach.distanceKm());
    }

    /**
     * Whether speech may have come from the sea. This bears on all that the site hears, so one far position is not
     * enough: it may be false, or on a site's first day merely show a good antenna.
     */
    boolean isDucting(Site site, Instant time) {
        double usualKm = usualKm(site, time);
        List<Heard> far = ducted(site, time, usualKm);
        return far.stream().filter(heard -> OpenSea.contains(heard.place)).count() >= FAR_AT_SEA
                || far.stream()
                                .filter(heard -> usualKm > 0 || heard.km > FAR_BEYOND * HORIZON_KM)
                                .count()
                        >= FAR_ANYWHERE;
    }

    /** Unless it did, it was not ducting, whatever its usual reach turns out to be. */
    boolean heardFarBeyondItsRange(Site site, Instant time) {
        return !ducted(site, time, 0).isEmpty();
    }

    boolean heardNothing(Site site, Instant time) {
        return justThen(site, time).findAny().isEmpty();
    }

    static boolean isFarBeyond(Site site, SiteEvent.Cell cell) {
        return heard(site, cell).km > FAR_BEYOND * site.rangeKm();
    }

    private List<Heard> ducted(Site site, Instant time, double usualKm) {
        return justThen(site, time)
                .filter(heard -> heard.km > FAR_BEYOND * Math.max(site.rangeKm(), usualKm))
                .toList();
    }

    private double usualKm(Site site, Instant time) {
        List<Double> ranked = around(site, time, HOURS_EACH_WAY)
                .collect(Collectors.toMap(Heard::step, Heard::km, Math::max))
                .values()
                .stream()
                .sorted()
                .toList();
        return ranked.size() < STEPS_TO_LEARN ? 0 : ranked.get(ranked.size() / 2);
    }

    private Stream<Heard> justThen(Site site, Instant time) {
        return around(site, time, 1)
                .filter(heard -> Duration.between(heard.step, time).abs().compareTo(JUST_THEN) <= 0);
    }

    private Stream<Heard> around(Site site, Instant time, int hoursEachWay) {
        Period hour = Period.of(site.id(), time, Period.HOUR);
        return IntStream.rangeClosed(-hoursEachWay, hoursEachWay)
                .mapToObj(away -> new SiteHour(site, hour.plus(away)))
                .flatMap(each -> byHour.computeIfAbsent(each, this::read).stream());
    }

    private List<Heard> read(SiteHour at) {
        return ReachTask.cellsOf(cells, at.hour).stream()
                .map(cell -> heard(at.site, cell))
                .filter(heard -> heard.km <= FARTHEST_KM)
                .toList();
    }

    private static Heard heard(Site site, SiteEvent.Cell cell) {
        Position place = new Position(cell.lat() / 10.0, cell.lon() / 10.0);
        return new Heard(cell.step(), place, site.position().distanceKm(place));
    }
}

package org.rhinewatch.store.lead;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.finding.Candidate;

/** Transmissions that seem to come from one radio, and how each ship fits them all. */
final class Radio {
    private static final int LISTED = 10;
    private static final double OUT_OF_EARSHOT = -5;
    /** Errors repeat from one transmission to the next, so many count for less than their sum. */
    private static final double TEMPERING = 0.35;
    /** Small craft need no AIS: so many of them speak for each ship that has it. */
    private static final double WITHOUT_AIS = 0.25;

    // How likely each is, beside a ship that was never heard with ATIS.
    private static final double SECOND_RADIO = 0.03;
    private static final double FAILS_AT_TIMES = 0.003;
    private static final double HAS_JUST_FAILED = 0.02;

    private static final double OFFSET_SPREAD_HZ = 50;
    private static final double ALL_OFFSETS_HZ = 500;

    /** Where no offsets can be compared, a candidate in common must do. */
    private static final double OFFSETS_UNKNOWN = 0.7;

    /** A radio that is heard alike for so long stands ashore or at a berth. */
    private static final Duration STAYING = Duration.ofMinutes(45);

    private static final double SAME_PLACE_DB = 6;
    private static final double FASTEST_KMH = 30;
    private static final Duration LONGEST_PAUSE = Duration.ofHours(24);
    /** However few ships were about, so many radios are taken to have been. */
    private static final int FEWEST_RIVALS = 8;

    /** One transmission, with each ship's fit. */
    record Hearing(Scene scene, Map<Mmsi, Fit> fits) {}

    private final Radios known;
    private final Regime regime;
    private final List<Hearing> hearings = new ArrayList<>();
    /** For each ship, the sum of her fits above that of a ship out of earshot, and their number. */
    private final Map<Mmsi, Double> sums = new HashMap<>();

    private final Map<Mmsi, Integer> presences = new HashMap<>();
    private Optional<Double> offsetHz = Optional.empty();
    private @Nullable Map<Mmsi, Double> shares;

    Radio(Radios known, Regime regime) {
        this.known = known;
        this.regime = regime;
    }

    Radio add(Scene scene) {
        Map<Mmsi, Fit> fits = new HashMap<>();
        scene.ships().forEach(ship -> fits.put(ship.mmsi(), Fit.of(scene, ship, known, this::nameOf)));
        return add(new Hearing(scene, fits));
    }

    Radio add(Hearing hearing) {
        hearings.add(hearing);
        shares = null;
        hearing.fits.forEach((ship, fit) -> {
            sums.merge(ship, fit.score() - OUT_OF_EARSHOT, Double::sum);
            presences.merge(ship, 1, Integer::sum);
        });
        offsetHz = known.offsetHz(hearings.stream()
                .skip(Math.max(0, hearings.size() - 20))
                .map(Hearing::scene)
                .toList());
        return this;
    }

    Hearing last() {
        return hearings.get(hearings.size() - 1);
    }

    /** The log of how much likelier the other's one transmission is if this radio sent it. */
    double likeness(Radio other) {
        Scene before = last().scene;
        Scene next = other.last().scene;
        Duration pause = Duration.between(before.time(), next.time());
        if (pause.compareTo(LONGEST_PAUSE) > 0 || !couldSail(before, next, pause)) {
            return Double.NEGATIVE_INFINITY;
        }
        Optional<Double> apartHz = offsetHz.flatMap(own -> other.offsetHz.map(its -> own - its))
                .or(() -> before.hearers().stream()
                        .flatMap(one -> next.hearers().stream()
                                .flatMap(two -> one.site().equals(two.site())
                                                && one.offsetHz() != null
                                                && two.offsetHz() != null
                                        ? Stream.of(one.offsetHz() - two.offsetHz())
                                        : Stream.empty()))
                        .findFirst());
        double byOffset = apartHz.map(Radio::offsetScore).orElse(OFFSETS_UNKNOWN);
        if (apartHz.isPresent() && byOffset < -2) {
            return byOffset;
        }
        Map<Mmsi, Double> own = shares();
        Map<Mmsi, Double> its = other.shares();
        double sameShip = its.entrySet().stream()
                .mapToDouble(ship -> ship.getValue() * own.getOrDefault(ship.getKey(), 0.0))
                .sum();
        double bothWithoutAis =
                (1 - sum(own.values())) * (1 - sum(its.values())) * (staysPut() && !isHeardAlike(before, next) ? 0 : 1);
        return byOffset + Math.log(0.01 + sameShip * Math.max(FEWEST_RIVALS, its.size()) + bothWithoutAis);
    }

    /**
     * Best first: the ships that were about for most of the transmissions.
     *
     * @param of the one whose reasons are given
     */
    List<Candidate> candidates(Hearing of, int leastPresences) {
        return shares().entrySet().stream()
                .filter(ship -> presencesOf(ship.getKey()) >= Math.max(leastPresences, (hearings.size() + 1) / 2))
                .sorted(Map.Entry.<Mmsi, Double>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(LISTED)
                .map(ship -> new Candidate(
                        ship.getKey(), null, Math.round(100 * ship.getValue()) / 100.0, reasons(ship.getKey(), of)))
                .toList();
    }

    private Map<Mmsi, Double> shares() {
        if (shares == null) {
            Map<Mmsi, Double> scores = new HashMap<>();
            sums.forEach((ship, sum) -> scores.put(
                    ship,
                    (sum + OUT_OF_EARSHOT * hearings.size()) / Math.pow(hearings.size(), TEMPERING)
                            + radioScore(ship)));
            double best = scores.values().stream().reduce(0.0, Math::max);
            scores.replaceAll((ship, score) -> Math.exp(score - best));
            double all =
                    sum(scores.values()) + WITHOUT_AIS * Math.max(1, last().fits.size()) * Math.exp(-best);
            scores.replaceAll((ship, weight) -> weight / all);
            shares = scores;
        }
        return shares;
    }

    private List<String> reasons(Mmsi ship, Hearing of) {
        Fit fit = of.fits.get(ship);
        List<String> reasons = new ArrayList<>(
                fit == null
                        ? List.of("Her AIS was not heard within earshot this time.")
                        : fit.reasons().stream().map(Supplier::get).toList());
        if (hearings.size() > 1) {
            reasons.add("She was within earshot for " + presencesOf(ship) + " of this radio's " + hearings.size()
                    + " transmissions.");
        }
        offsetApartHz(ship)
                .ifPresent(hz -> reasons.add("Its carrier offset " + (offsetScore(hz) > 0 ? "fits" : "does not fit")
                        + " her radio's (" + Math.round(Math.abs(hz)) + " Hz apart)."));
        if (hoursFromAtis(ship) < 24) {
            reasons.add("She was heard with a working ATIS within a day of it.");
        }
        return reasons;
    }

    private Optional<Double> offsetApartHz(Mmsi ship) {
        return offsetHz.flatMap(sent -> known.offsetHz(ship).map(hers -> sent - hers));
    }

    /** A ship may have a second radio, so another offset counts against her without ruling her out. */
    private static double offsetScore(double apartHz) {
        return Math.log(
                0.05 + ALL_OFFSETS_HZ / OFFSET_SPREAD_HZ * Math.exp(-Math.pow(apartHz / OFFSET_SPREAD_HZ, 2) / 2));
    }

    /**
     * A ship with a working ATIS sent it either on a second radio, whose offset is anything, or on the known one, which seldom
     * fails just now and then. So her ATIS and her offset are one piece of evidence, not two.
     */
    private double radioScore(Mmsi ship) {
        double byOffset = offsetApartHz(ship).map(Radio::offsetScore).orElse(0.0);
        long hours = hoursFromAtis(ship);
        return hours >= 24
                ? byOffset
                : Math.log(SECOND_RADIO + (hours < 2 ? FAILS_AT_TIMES : HAS_JUST_FAILED) * Math.exp(byOffset));
    }

    private long hoursFromAtis(Mmsi ship) {
        return known.workingAtis(ship, last().scene.time())
                .map(Duration::toHours)
                .orElse(Long.MAX_VALUE);
    }

    private boolean staysPut() {
        Scene latest = last().scene;
        return Duration.between(hearings.get(0).scene.time(), latest.time()).compareTo(STAYING) > 0
                && 2
                                * hearings.stream()
                                        .filter(hearing -> isHeardAlike(hearing.scene, latest))
                                        .count()
                        > hearings.size()
                && isHeardAlike(hearings.get(0).scene, latest);
    }

    private static boolean isHeardAlike(Scene before, Scene next) {
        return before.loudest()
                .flatMap(one -> next.loudest()
                        .filter(two -> one.site().equals(two.site())
                                && (one.levelDbfs() == null
                                        || two.levelDbfs() == null
                                        || Math.abs(one.levelDbfs() - two.levelDbfs()) <= SAME_PLACE_DB)))
                .isPresent();
    }

    private boolean couldSail(Scene from, Scene to, Duration within) {
        return sitesOf(from)
                .anyMatch(one -> sitesOf(to)
                        .anyMatch(other -> one.position().distanceKm(other.position())
                                <= one.rangeKm() + other.rangeKm() + FASTEST_KMH * within.toSeconds() / 3600));
    }

    private Stream<Site> sitesOf(Scene scene) {
        return scene.hearers().stream()
                .flatMap(hearer -> Stream.ofNullable(regime.sites().get(hearer.site())));
    }

    private String nameOf(SiteId id) {
        Site site = regime.sites().get(id);
        return site == null ? id.text() : site.name();
    }

    private int presencesOf(Mmsi ship) {
        return presences.getOrDefault(ship, 0);
    }

    private static double sum(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }
}

package org.rhinewatch.store.lead;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
    static final double OUT_OF_EARSHOT = -5;
    /** Errors repeat from one transmission to the next, so many count for less than their sum. */
    private static final double TEMPERING = 0.35;

    /** Where no offsets can be compared, a candidate in common must do. */
    private static final double OFFSETS_UNKNOWN = 0.7;

    /** A radio that is heard alike for so long stands ashore or at a berth. */
    private static final Duration STAYING = Duration.ofMinutes(45);

    private static final double FASTEST_KMH = 30;
    private static final Duration LONGEST_PAUSE = Duration.ofHours(24);
    /** However few ships were about, so many radios are taken to have been. */
    private static final int FEWEST_RIVALS = 8;

    /** One transmission, with each ship's {@link Fit#scores}. */
    record Hearing(Scene scene, Map<Mmsi, float[]> fits) {
        /** Adds what each is above the score of a ship out of earshot. */
        void addTo(Map<Mmsi, float[]> sums) {
            fits.forEach((ship, scores) -> {
                float[] sum = sums.computeIfAbsent(ship, any -> new float[Excess.STEPS]);
                for (int step = 0; step < sum.length; step++) {
                    sum[step] += (float) (scores[step] - OUT_OF_EARSHOT);
                }
            });
        }
    }

    private final Radios known;
    private final Regime regime;
    private final List<Hearing> hearings = new ArrayList<>();
    private final Map<Mmsi, float[]> sums = new HashMap<>();

    private final Map<Mmsi, Integer> presences = new HashMap<>();
    private Optional<Double> offsetHz = Optional.empty();
    private @Nullable Shortlist shortlist;

    Radio(Radios known, Regime regime) {
        this.known = known;
        this.regime = regime;
    }

    Radio add(Scene scene) {
        Map<Mmsi, float[]> fits = new HashMap<>();
        scene.ships().forEach(ship -> fits.put(ship.mmsi(), new Fit(scene, ship, known).scores()));
        return add(new Hearing(scene, fits));
    }

    Radio add(Hearing hearing) {
        hearings.add(hearing);
        shortlist = null;
        hearing.addTo(sums);
        hearing.fits.keySet().forEach(ship -> presences.merge(ship, 1, Integer::sum));
        offsetHz = known.offsetHz(hearings.stream()
                .skip(Math.max(0, hearings.size() - 20))
                .map(Hearing::scene)
                .toList());
        return this;
    }

    /** Without the tuners' errors, so empty until those are learnt. */
    Optional<Double> offsetHz() {
        return offsetHz;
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
        double byOffset = apartHz.map(Radios::offsetScore).orElse(OFFSETS_UNKNOWN);
        if (apartHz.isPresent() && byOffset < -2) {
            return byOffset;
        }
        Map<Mmsi, Double> own = shortlist().shares();
        Map<Mmsi, Double> its = other.shortlist().shares();
        double sameShip = its.entrySet().stream()
                .mapToDouble(ship -> ship.getValue() * own.getOrDefault(ship.getKey(), 0.0))
                .sum();
        double bothWithoutAis = (1 - shortlist().ofAllShips())
                * (1 - other.shortlist().ofAllShips())
                * (staysPut() && !before.isHeardLike(next) ? 0 : 1);
        return byOffset + Math.log(0.01 + sameShip * Math.max(FEWEST_RIVALS, its.size()) + bothWithoutAis);
    }

    /**
     * Best first: the ships that were about for most of the transmissions.
     *
     * @param of the one whose reasons are given
     */
    List<Candidate> candidates(Hearing of, int leastPresences) {
        return listed(of, shortlist(), ship -> presencesOf(ship) >= leastPresences && wasMostlyAbout(ship));
    }

    /** By that transmission's own shortlist. Its notable ships stay, since it may have been sorted to the wrong radio. */
    List<Candidate> candidates(Hearing of, Shortlist own) {
        return listed(of, own, ship -> wasMostlyAbout(ship) || (presencesOf(ship) > 0 && own.isNotable(ship)));
    }

    private boolean wasMostlyAbout(Mmsi ship) {
        return 2 * presencesOf(ship) >= hearings.size();
    }

    private List<Candidate> listed(Hearing of, Shortlist weighed, Predicate<Mmsi> isListed) {
        return weighed.bestFirst().stream()
                .filter(ship -> isListed.test(ship.getKey()))
                .limit(LISTED)
                .map(ship -> new Candidate(
                        ship.getKey(),
                        null,
                        Math.round(100 * ship.getValue()) / 100.0,
                        reasons(ship.getKey(), of, weighed)))
                .toList();
    }

    /** Taking all its transmissions for one sender's. */
    private Shortlist shortlist() {
        if (shortlist == null) {
            double tempering = Math.pow(hearings.size(), TEMPERING);
            Map<Mmsi, float[]> fits = new HashMap<>();
            sums.forEach((ship, sum) ->
                    fits.put(ship, Excess.map(sum, above -> (above + OUT_OF_EARSHOT * hearings.size()) / tempering)));
            shortlist = new Shortlist(
                    fits, last().fits.size(), new OwnRadios(known, last().scene.time(), offsetHz));
        }
        return shortlist;
    }

    private List<String> reasons(Mmsi ship, Hearing of, Shortlist weighed) {
        List<String> reasons = new ArrayList<>(of.scene.ships().stream()
                .filter(each -> each.mmsi().equals(ship))
                .findFirst()
                .map(hers -> new Fit(of.scene, hers, known).reasons(weighed.excessOf(ship), this::nameOf))
                .orElse(List.of("Her AIS was not heard within earshot this time.")));
        if (hearings.size() > 1) {
            reasons.add("She was within earshot for " + presencesOf(ship) + " of this radio's " + hearings.size()
                    + " transmissions.");
        }
        reasons.addAll(weighed.radios().reasons(ship));
        return reasons;
    }

    private boolean staysPut() {
        Scene latest = last().scene;
        return Duration.between(hearings.get(0).scene.time(), latest.time()).compareTo(STAYING) > 0
                && 2
                                * hearings.stream()
                                        .filter(hearing -> hearing.scene.isHeardLike(latest))
                                        .count()
                        > hearings.size()
                && hearings.get(0).scene.isHeardLike(latest);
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
}

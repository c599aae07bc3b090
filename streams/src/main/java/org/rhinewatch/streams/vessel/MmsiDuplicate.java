package org.rhinewatch.streams.vessel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Draft;

/** One MMSI that keeps two tracks which no ship could sail. */
final class MmsiDuplicate {
    /** Scattered positions make a track each, and are of no interest. */
    private static final int MOST_TRACKS = 20;
    /** Tracks that no one site heard both of must be farther apart than a wrong clock would put them. */
    private static final double CLOCK_MARGIN_KM = 40;

    private MmsiDuplicate() {}

    /** Tells whether it found two tracks. */
    static boolean judge(VesselHour vessel) {
        List<Seen> fixes = vessel.sent(Seen::isFix);
        if (vessel.mmsi().kind() == StationKind.BEACON || fixes.size() < 2) {
            return false;
        }
        Terms terms = vessel.terms(Rule.MMSI_DUPLICATE, fixes);
        Sailing sailing = new Sailing(terms.get(Settings.MAX_SPEED_KMH), terms.get(Settings.MARGIN_KM));
        List<List<Seen>> tracks = new ArrayList<>();
        for (Seen fix : fixes) {
            List<Seen> nearest = tracks.stream()
                    .filter(track -> sailing.spareKm(last(track), fix) <= 0)
                    .min(Comparator.comparingDouble(track -> last(track).place().distanceKm(fix.place())))
                    .orElseGet(ArrayList::new);
            if (nearest.isEmpty() && tracks.size() < MOST_TRACKS) {
                tracks.add(nearest);
            }
            nearest.add(fix);
        }
        tracks.sort(Comparator.comparing(track -> -track.size()));
        if (tracks.size() < 2 || tracks.get(1).size() < terms.get(Settings.REPEATS)) {
            return false;
        }
        List<Seen> one = tracks.get(0);
        List<Seen> other = tracks.get(1);
        boolean oneClock = one.stream()
                .map(Seen::site)
                .distinct()
                .anyMatch(site -> other.stream().anyMatch(fix -> fix.site().equals(site)));
        List<Seen> both = Stream.concat(one.stream(), other.stream())
                .sorted(Comparator.comparing(Seen::time))
                .toList();
        // One jump is a receiver that has found its true position; two ships take turns.
        long jumps = IntStream.range(1, both.size())
                .filter(i -> sailing.spareKm(both.get(i - 1), both.get(i)) > (oneClock ? 0 : CLOCK_MARGIN_KM))
                .count();
        Optional<Draft> share = vessel.draft(terms, both);
        if (jumps < terms.get(Settings.REPEATS) || share.isEmpty()) {
            return false;
        }
        long inRange = Stream.of(one, other)
                .filter(track -> track.stream().anyMatch(vessel::isInRange))
                .count();
        if (inRange > 0) {
            Doubt.raise(
                    share.get(),
                    inRange < 2 ? Doubt.DOUBTFUL_POSITION : Seen.areSeveral(other) ? null : Doubt.ONE_MESSAGE,
                    "two-tracks",
                    Message.of(
                            "two-stations-km-apart-both-send-ais-as",
                            Math.round(last(one).place().distanceKm(last(other).place())),
                            vessel.mmsi()));
        }
        return inRange > 0;
    }

    private static Seen last(List<Seen> track) {
        return track.get(track.size() - 1);
    }

    private record Sailing(double speedKmh, double marginKm) {
        /** How much of the way between two reports a ship could not have made. A fast craft is taken at her word. */
        double spareKm(Seen from, Seen to) {
            double hours = (Math.abs(to.time().toEpochMilli() - from.time().toEpochMilli())
                            + (double) from.uncertaintyMs()
                            + to.uncertaintyMs())
                    / 3.6e6;
            return from.place().distanceKm(to.place())
                    - marginKm
                    - hours * Math.max(speedKmh, 1.852 * Math.max(from.speedKn(), to.speedKn()));
        }
    }
}

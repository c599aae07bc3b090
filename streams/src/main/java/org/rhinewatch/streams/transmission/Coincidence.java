package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.streams.rule.Hearing;

/**
 * Two sites' transmissions that may be one.
 *
 * @param vague the clocks are so unsure that it could as well be another transmission
 * @param rank the lower, the likelier
 */
record Coincidence(SiteTransmission one, SiteTransmission other, boolean vague, int rank, long apartMs) {
    private static final long VAGUE_MS = 1_150;
    private static final int MOST_EDGES = 6;
    /** A clock that could not be measured leaves more to choose from. */
    private static final int MOST_EDGES_IF_VAGUE = 24;

    private record Part(SiteTransmission whole, Hearing hearing) {
        Instant start() {
            return whole.corrected(hearing.start());
        }

        Instant end() {
            return whole.corrected(hearing.end());
        }
    }

    /** What one site heard, by clocks of one quality. */
    private record Heard(List<Part> parts, Timeline<Part> timeline, SiteTransmission leastSure) {
        static Heard of(List<SiteTransmission> transmissions) {
            List<Part> parts = transmissions.stream()
                    .flatMap(whole -> whole.parts().stream().map(hearing -> new Part(whole, hearing)))
                    .toList();
            return new Heard(
                    parts,
                    new Timeline<>(parts, Part::start, Part::end),
                    Collections.max(
                            transmissions,
                            Comparator.comparing(whole -> whole.longest().uncertaintyMs())));
        }
    }

    /** The likeliest first. */
    static List<Coincidence> among(List<SiteTransmission> all, SiteDistances distances) {
        List<Heard> sites = all.stream()
                .collect(Collectors.groupingBy(
                        whole -> whole.longest().site() + "/" + whole.hasGoodClock(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(Heard::of)
                .toList();
        List<Coincidence> found = new ArrayList<>();
        List<BitSet> partners = distances.inEarshot(
                sites.stream().map(heard -> heard.leastSure.longest().site()).toList());
        // One code may be one transmission at any distance.
        Map<AtisCode, BitSet> sitesOfCode = new HashMap<>();
        for (int i = 0; i < sites.size(); i++) {
            for (Part part : sites.get(i).parts) {
                for (AtisCode code : part.whole.codes()) {
                    sitesOfCode.computeIfAbsent(code, any -> new BitSet()).set(i);
                }
            }
        }
        sitesOfCode
                .values()
                .forEach(alike -> alike.stream().forEach(i -> partners.get(i).or(alike)));
        for (int i = 0; i < sites.size(); i++) {
            for (int k = partners.get(i).nextSetBit(i + 1);
                    k >= 0;
                    k = partners.get(i).nextSetBit(k + 1)) {
                between(sites.get(i), sites.get(k), distances, found);
            }
        }
        found.sort(Comparator.comparing(Coincidence::vague)
                .thenComparingInt(Coincidence::rank)
                .thenComparingLong(Coincidence::apartMs));
        return found;
    }

    private static void between(Heard here, Heard there, SiteDistances distances, List<Coincidence> found) {
        if (here.leastSure.longest().site().equals(there.leastSure.longest().site())) {
            return;
        }
        long withinMs = toleranceMs(here.leastSure, there.leastSure);
        int most = withinMs > VAGUE_MS ? MOST_EDGES_IF_VAGUE : MOST_EDGES;
        Set<Part> partners = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Part part : here.parts) {
            Consumer<Part> compare = other -> {
                if (partners.add(other) && part.whole.mayBe(other.whole, distances)) {
                    of(part, other).ifPresent(found::add);
                }
            };
            // A carrier may also end inside a burst, whose edges are then a little farther off.
            there.timeline.near(part.start(), withinMs + 1_000, most, compare);
            there.timeline.near(part.end(), withinMs + 1_000, most, compare);
            partners.clear();
        }
    }

    private static Optional<Coincidence> of(Part one, Part other) {
        long toleranceMs = toleranceMs(one.whole, other.whole);
        boolean vague = toleranceMs > VAGUE_MS;
        long startsMs = Math.abs(Duration.between(one.start(), other.start()).toMillis());
        long endsMs = Math.abs(Duration.between(one.end(), other.end()).toMillis());
        boolean ends =
                endsMs <= toleranceMs || endsInBurst(one, other, toleranceMs) || endsInBurst(other, one, toleranceMs);
        boolean sameCode = one.whole.sharesACodeWith(other.whole);
        boolean carriers = one.whole.isCarrier() && other.whole.isCarrier();
        boolean sameLength = carriers && one.whole.isAsLongAs(other.whole);
        // Without a clock to go by, two carriers must have something else in common.
        boolean baseless = vague
                && carriers
                && !sameCode
                && !sameLength
                && !(one.whole.isLong() && other.whole.isLong())
                && !(one.hearing.hasTrustedTime() && other.hearing.hasTrustedTime());
        if (baseless || (!ends && startsMs > toleranceMs)) {
            return Optional.empty();
        }
        // The end counts for more than the start, since the ATIS is there.
        int rank = (vague && !sameCode ? 3 : 0) + (sameLength ? 0 : ends ? 1 : 2);
        return Optional.of(new Coincidence(one.whole, other.whole, vague, rank, ends ? endsMs : startsMs));
    }

    /** A radio that mutes ATIS ends its transmission where the burst begins. */
    private static boolean endsInBurst(Part carrier, Part burst, long toleranceMs) {
        return carrier.hearing.carrier() != null
                && burst.hearing.carrier() == null
                && !carrier.end().isBefore(burst.start().minusMillis(toleranceMs))
                && !carrier.end().isAfter(burst.end().plusMillis(toleranceMs));
    }

    private static long toleranceMs(SiteTransmission one, SiteTransmission other) {
        long clocksMs = Objects.equals(one.clockOwner(), other.clockOwner())
                ? remainingMs(one) + remainingMs(other)
                : (long) one.longest().uncertaintyMs() + other.longest().uncertaintyMs();
        return Hearing.SAME_EDGE.toMillis() + Math.min(clocksMs, ClockErrors.GREATEST.toMillis());
    }

    private static long remainingMs(SiteTransmission heard) {
        return heard.hasGoodClock() ? heard.longest().uncertaintyMs() : ClockErrors.REMAINING_MS;
    }
}

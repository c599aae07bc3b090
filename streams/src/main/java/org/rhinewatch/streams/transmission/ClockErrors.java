package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.Hearing;

/**
 * Measures a bad clock by the transmissions that its site shares with better ones. Every two that could be one vote for
 * the difference of their times, and the difference with the most votes is the clock's error.
 */
final class ClockErrors {
    /** No greater error is looked for. */
    static final Duration GREATEST = Duration.ofSeconds(60);
    /** What a measured clock may still be out. */
    static final int REMAINING_MS = 100;

    private static final int LEAST_SHARED = 3;
    private static final int MOST_VOTERS = 60;
    private static final int MOST_EDGES = 200;

    /**
     * @param against the site by whose clock it was measured; null for true time
     * @param unique no other error fits as well, as one may where the traffic is very regular
     */
    record Measurement(long aheadMs, @Nullable SiteId against, boolean unique) {}

    private record Vote(long aheadMs, int weight, SiteTransmission measured) {}

    private record Tally(List<Vote> votes, int weight) {
        long aheadMs() {
            return votes.get(votes.size() / 2).aheadMs;
        }
    }

    private ClockErrors() {}

    /** Corrects what can be measured. The better clocks go first, so that worse ones can be measured by them. */
    static void correct(List<SiteTransmission> all, SiteDistances distances) {
        Map<SiteId, List<SiteTransmission>> doubtful = all.stream()
                .filter(heard -> !heard.hasGoodClock())
                .collect(Collectors.groupingBy(heard -> heard.longest().site(), TreeMap::new, Collectors.toList()));
        List<SiteTransmission> settled = new ArrayList<>(
                all.stream().filter(SiteTransmission::hasGoodClock).toList());
        for (List<SiteTransmission> site : doubtful.values().stream()
                .sorted(Comparator.comparing(heard -> heard.get(0).longest().uncertaintyMs()))
                .toList()) {
            Map<Optional<SiteId>, List<SiteTransmission>> neighboursByClock = settled.stream()
                    .filter(other -> distances.inEarshot(site.get(0).longest(), other.longest()))
                    .collect(Collectors.groupingBy(
                            other -> Optional.ofNullable(other.clockOwner()), LinkedHashMap::new, Collectors.toList()));
            neighboursByClock.values().stream()
                    .flatMap(neighbours ->
                            count(votes(site, neighbours), neighbours.get(0).clockOwner()).stream())
                    .findFirst()
                    .ifPresent(error -> site.forEach(heard -> heard.correctBy(error)));
            settled.addAll(site);
        }
    }

    /** Only the wanted vote, since all their possible partners are known. At the list's ends a small error would win. */
    private static List<Vote> votes(List<SiteTransmission> site, List<SiteTransmission> neighbours) {
        List<Vote> votes = new ArrayList<>();
        meet(site, neighbours, (own, other) -> vote(own, other).ifPresent(votes::add));
        meet(neighbours, site, (other, own) -> vote(own, other).ifPresent(votes::add));
        votes.sort(Comparator.comparingLong(Vote::aheadMs));
        return votes;
    }

    private static void meet(
            List<SiteTransmission> voters,
            List<SiteTransmission> others,
            BiConsumer<SiteTransmission, SiteTransmission> pair) {
        Timeline<SiteTransmission> timeline = new Timeline<>(
                others,
                other -> other.longest().start(),
                other -> other.longest().end());
        voters.stream().filter(SiteTransmission::isWanted).limit(MOST_VOTERS).forEach(voter -> {
            Set<SiteTransmission> partners = new LinkedHashSet<>();
            timeline.near(voter.longest().end(), GREATEST.toMillis(), MOST_EDGES, partners::add);
            partners.forEach(partner -> pair.accept(voter, partner));
        });
    }

    private static Optional<Vote> vote(SiteTransmission own, SiteTransmission other) {
        long aheadMs = Duration.between(
                        other.corrected(other.longest().end()), own.longest().end())
                .toMillis();
        boolean sameCode = own.sharesACodeWith(other);
        boolean sameShape = own.isCarrier() == other.isCarrier() ? own.isAsLongAs(other) : sameCode;
        long mostMs = Hearing.SAME_EDGE.toMillis()
                + own.longest().uncertaintyMs()
                + other.longest().uncertaintyMs();
        if (!sameShape || !SiteTransmission.mayBeOneSender(own.codes(), other.codes()) || Math.abs(aheadMs) > mostMs) {
            return Optional.empty();
        }
        // One site may miss a code that the other heard, but seldom does.
        return Optional.of(new Vote(aheadMs, sameCode || own.codes().equals(other.codes()) ? 3 : 1, own));
    }

    private static Optional<Measurement> count(List<Vote> votes, @Nullable SiteId against) {
        List<Tally> tallies = new ArrayList<>();
        int weight = 0;
        for (int first = 0, end = 0; first < votes.size(); weight -= votes.get(first++).weight) {
            while (end < votes.size() && votes.get(end).aheadMs - votes.get(first).aheadMs <= 3 * REMAINING_MS) {
                weight += votes.get(end++).weight;
            }
            tallies.add(new Tally(votes.subList(first, end), weight));
        }
        return tallies.stream()
                .max(Comparator.comparingInt(Tally::weight).thenComparingLong(tally -> -Math.abs(tally.aheadMs())))
                .filter(best ->
                        best.votes.stream().map(Vote::measured).distinct().count() >= LEAST_SHARED)
                .map(best -> new Measurement(
                        best.aheadMs(),
                        against,
                        tallies.stream()
                                .noneMatch(other -> other.weight == best.weight
                                        && Math.abs(other.aheadMs() - best.aheadMs()) > 1_000)));
    }
}

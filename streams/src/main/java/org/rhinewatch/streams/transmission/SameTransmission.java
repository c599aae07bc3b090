package org.rhinewatch.streams.transmission;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.HeardTransmission;
import org.rhinewatch.streams.rule.Hearing;

/**
 * Decides which hearings are of one transmission. Each site's hearings are put together first, then bad clocks are
 * measured, and then the sites are joined, the likeliest pair first. The work grows as n log n.
 */
final class SameTransmission {
    /** See {@link HeardTransmission}. */
    record Joined(List<Hearing> members, List<Hearing> neighbours, List<Hearing> twins) {
        HeardTransmission under(Regime regime) {
            return new HeardTransmission(members, neighbours, twins, regime);
        }
    }

    /** Transmissions of different sites that have been found to be one. */
    private static final class Group {
        final List<SiteTransmission> members = new ArrayList<>();

        /** Two of one site, or two codes, are never one. A site may have a burst beside its carrier. */
        boolean admits(SiteTransmission other) {
            return members.stream()
                    .allMatch(member -> SiteTransmission.mayBeOneSender(member.codes(), other.codes())
                            && !(member.longest().site().equals(other.longest().site())
                                    && (member.isCarrier()
                                            ? other.isCarrier()
                                            : member.longest().kind()
                                                    == other.longest().kind())));
        }

        boolean hasGoodClock() {
            return members.stream().anyMatch(SiteTransmission::hasGoodClock);
        }

        List<Hearing> hearings() {
            SiteTransmission guide = Collections.min(
                    members,
                    Comparator.comparing((SiteTransmission member) -> !member.hasGoodClock())
                            .thenComparing(member -> !member.isCarrier())
                            .thenComparing(member -> member.longest().uncertaintyMs())
                            .thenComparing(member -> member.longest().frame()));
            return members.stream()
                    .flatMap(member -> member.placedBeside(guide).stream())
                    .toList();
        }
    }

    private final SiteDistances distances;
    private final List<SiteTransmission> heard;
    private final Map<SiteTransmission, Group> groups = new LinkedHashMap<>();

    /** @param wanted the hearings for which all that may bear on them is in the list */
    SameTransmission(List<Hearing> hearings, Predicate<Hearing> wanted, Regime regime) {
        distances = new SiteDistances(regime.sites());
        heard = byClock(hearings).stream()
                .flatMap(site -> SiteTransmission.of(site, wanted).stream())
                .toList();
        heard.forEach(alone ->
                groups.computeIfAbsent(alone, any -> new Group()).members.add(alone));
        List<SiteTransmission> dated =
                heard.stream().filter(each -> !each.longest().isTimeGuessed()).toList();
        ClockErrors.correct(dated, distances);
        Coincidence.among(dated, distances).forEach(this::unite);
    }

    /** The transmissions that the wanted hearings belong to. */
    static List<HeardTransmission> join(List<Hearing> hearings, Predicate<Hearing> wanted, Regime regime) {
        return new SameTransmission(hearings, wanted, regime)
                .joined().stream().map(joined -> joined.under(regime)).toList();
    }

    /** By site, and apart for each of its undated recordings. */
    static Collection<List<Hearing>> byClock(List<Hearing> hearings) {
        return hearings.stream()
                .collect(Collectors.groupingBy(
                        hearing -> hearing.site() + (hearing.isTimeGuessed() ? "/" + hearing.undatedRecording() : ""),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    List<Joined> joined() {
        Map<Group, List<Hearing>> placed = new LinkedHashMap<>();
        groups.values().forEach(group -> placed.computeIfAbsent(group, Group::hearings));
        NearbyHearings nearby = new NearbyHearings(
                placed.values().stream().flatMap(List::stream).toList(), distances);
        return placed.entrySet().stream()
                .filter(group -> group.getKey().members.stream().anyMatch(SiteTransmission::isWanted))
                .map(group -> nearby.around(group.getValue()))
                .toList();
    }

    /** For each site with wanted hearings by an untrusted clock: how far it is ahead of true time, where that is beyond doubt. */
    Map<SiteId, Optional<Long>> clocksAheadMs() {
        return heard.stream()
                .filter(each -> each.isWanted() && ChannelMinutes.hasUntrustedClock(each.longest()))
                .collect(Collectors.toMap(
                        each -> each.longest().site(),
                        each -> Optional.ofNullable(each.clockError())
                                .filter(error -> error.unique() && error.against() == null)
                                .map(ClockErrors.Measurement::aheadMs),
                        (first, second) -> first));
    }

    private void unite(Coincidence pair) {
        Group one = Objects.requireNonNull(groups.get(pair.one()));
        Group other = Objects.requireNonNull(groups.get(pair.other()));
        // A bad clock must not make one of what good clocks tell apart.
        if (one.equals(other) || (pair.vague() && one.hasGoodClock() && other.hasGoodClock())) {
            return;
        }
        if (other.members.stream().allMatch(one::admits)) {
            one.members.addAll(other.members);
            other.members.forEach(member -> groups.put(member, one));
        } else if (!pair.vague()
                || (pair.one().longest().hasTrustedTime()
                        && pair.other().longest().hasTrustedTime())) {
            excuseIfCutShort(pair.one(), pair.other());
            excuseIfCutShort(pair.other(), pair.one());
        }
    }

    /** A site that lost a carrier for a moment has two transmissions, and the first ends without ATIS. */
    private static void excuseIfCutShort(SiteTransmission piece, SiteTransmission whole) {
        Instant end = piece.corrected(piece.longest().end());
        if (whole.isCarrier()
                && whole.corrected(whole.longest().start())
                        .isBefore(piece.corrected(piece.longest().middle()))
                && whole.corrected(whole.longest().end()).isAfter(end.plus(Hearing.SAME_EDGE))) {
            piece.missedTheEnd();
        }
    }
}

package org.rhinewatch.streams.transmission;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.streams.rule.Hearing;

/** Finds the hearings of other transmissions that bear on one. */
final class NearbyHearings {
    private static final int MOST_EDGES = 12;

    private record OfSite(Hearing sample, Timeline<Hearing> timeline) {}

    private final SiteDistances distances;
    private final List<OfSite> sites;

    NearbyHearings(List<Hearing> all, SiteDistances distances) {
        this.distances = distances;
        sites = SameTransmission.byClock(all).stream()
                .map(heard -> new OfSite(heard.get(0), new Timeline<>(heard, Hearing::start, Hearing::end)))
                .toList();
    }

    SameTransmission.Joined around(List<Hearing> members) {
        // Where its code was read, only the rule of channel 70 asks what else was on the air.
        if (members.stream()
                .anyMatch(
                        member -> !member.codes().isEmpty() && !member.channel().equals(Channel.DSC))) {
            return new SameTransmission.Joined(members, List.of(), List.of());
        }
        Set<Hearing> neighbours = new TreeSet<>(Comparator.comparing(Hearing::frame));
        Set<Hearing> twins = new TreeSet<>(Comparator.comparing(Hearing::frame));
        for (Hearing member : members) {
            for (OfSite site : sites) {
                boolean inEarshot = distances.inEarshot(site.sample, member);
                boolean withinADuct = distances.isWithinADuct(site.sample, member);
                Consumer<Hearing> compare = other -> {
                    if (member.isAround(other)) {
                        if (inEarshot && other.mayExcuse(member)) {
                            neighbours.add(other);
                        }
                        if (withinADuct && other.isTwinOf(member)) {
                            twins.add(other);
                        }
                    }
                };
                if (inEarshot || withinADuct) {
                    site.timeline.near(member.start(), Long.MAX_VALUE, MOST_EDGES, compare);
                    site.timeline.near(member.end(), Long.MAX_VALUE, MOST_EDGES, compare);
                }
            }
        }
        members.forEach(neighbours::remove);
        members.forEach(twins::remove);
        return new SameTransmission.Joined(members, List.copyOf(neighbours), List.copyOf(twins));
    }
}

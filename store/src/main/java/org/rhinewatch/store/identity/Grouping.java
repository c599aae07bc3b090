package org.rhinewatch.store.identity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rhinewatch.core.identity.CountryRules;

/** Sorts facets into vessels, the surest pair first. Where a facet fits two ships alike, it joins neither. */
final class Grouping {
    private final CountryRules countries;
    private final List<KnownVessel> vessels = new ArrayList<>();
    private final Map<Pair, Likeness> likenesses = new HashMap<>();
    private final List<Pair> joinable = new ArrayList<>();

    private record Pair(KnownVessel one, KnownVessel other) {
        boolean has(KnownVessel vessel) {
            return one == vessel || other == vessel;
        }
    }

    private Grouping(CountryRules countries) {
        this.countries = countries;
    }

    /** The same facets give the same vessels, whichever of them was sought. */
    static List<KnownVessel> of(List<Facet> facets, CountryRules countries) {
        Grouping grouping = new Grouping(countries);
        facets.stream()
                .sorted(Comparator.comparing(Facet::source))
                .forEach(facet -> grouping.add(new KnownVessel(facet)));
        for (Optional<Pair> pair = grouping.surest(); pair.isPresent(); pair = grouping.surest()) {
            grouping.join(pair.get());
        }
        return grouping.vessels.stream().filter(grouping::saysSomething).toList();
    }

    private void add(KnownVessel vessel) {
        for (KnownVessel other : vessels) {
            Likeness likeness = Likeness.of(other, vessel, countries);
            likenesses.put(new Pair(other, vessel), likeness);
            likenesses.put(new Pair(vessel, other), likeness);
            if (likeness.joins()) {
                joinable.add(new Pair(other, vessel));
            }
        }
        vessels.add(vessel);
    }

    private void join(Pair pair) {
        vessels.removeIf(pair::has);
        joinable.removeIf(other -> other.has(pair.one) || other.has(pair.other));
        add(new KnownVessel(pair.one, pair.other));
    }

    private Optional<Pair> surest() {
        joinable.sort(Comparator.comparing(pair -> likeness(pair.one, pair.other), Likeness.STRONGEST_FIRST));
        return joinable.stream()
                .filter(pair -> !hasRival(pair.one, pair.other) && !hasRival(pair.other, pair.one))
                .findFirst();
    }

    private boolean hasRival(KnownVessel vessel, KnownVessel partner) {
        return vessels.stream()
                .anyMatch(rival -> rival != vessel
                        && rival != partner
                        && Likeness.STRONGEST_FIRST.compare(likeness(vessel, rival), likeness(vessel, partner)) <= 0
                        && likeness(partner, rival).contradicts());
    }

    private Likeness likeness(KnownVessel one, KnownVessel other) {
        return Objects.requireNonNull(likenesses.get(new Pair(one, other)));
    }

    /** That an MMSI of two ships is on the air makes no third. */
    private boolean saysSomething(KnownVessel vessel) {
        return !vessel.isBareMmsi()
                || joinable.stream().noneMatch(pair -> pair.has(vessel) && pair.one.isHeard() && pair.other.isHeard());
    }
}

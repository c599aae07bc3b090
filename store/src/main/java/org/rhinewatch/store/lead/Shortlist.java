package org.rhinewatch.store.lead;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rhinewatch.core.identity.Mmsi;

/** Each ship's share of the suspicion, from how her AIS fits and from what is known of her radio. */
final class Shortlist {
    /** Small craft need no AIS: so many of them speak for each ship that has it. */
    private static final double WITHOUT_AIS = 0.25;

    // Parts of what all ships with AIS have together.
    private static final double OUTSTANDING = 0.4;
    private static final double NOTABLE = 0.05;

    /** Where all ships together have less, even the best of them fits too badly to stand out. */
    private static final double LEAST_OF_ALL_SHIPS = 0.02;

    private final Map<Mmsi, float[]> fits;
    private final OwnRadios radios;
    private final Map<Mmsi, Double> shares = new HashMap<>();
    private final double ofAllShips;

    /** @param fits for each ship and step of {@link Excess}, the log of how much likelier all is if she sent it than if anybody did */
    Shortlist(Map<Mmsi, float[]> fits, int shipsAbout, OwnRadios radios) {
        this.fits = fits;
        this.radios = radios;
        fits.forEach((ship, scores) -> shares.put(ship, Excess.overall(scores) + Math.log(radios.weightOf(ship))));
        double best = shares.values().stream().reduce(0.0, Math::max);
        shares.replaceAll((ship, score) -> Math.exp(score - best));
        double ships = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        double all = ships + WITHOUT_AIS * Math.max(1, shipsAbout) * Math.exp(-best);
        shares.replaceAll((ship, weight) -> weight / all);
        ofAllShips = ships / all;
    }

    Map<Mmsi, Double> shares() {
        return shares;
    }

    /** The rest goes to a sender without AIS. */
    double ofAllShips() {
        return ofAllShips;
    }

    Optional<Mmsi> outstanding() {
        return bestFirst().stream()
                .findFirst()
                .filter(best -> best.getValue() >= OUTSTANDING * Math.max(LEAST_OF_ALL_SHIPS, ofAllShips))
                .map(Map.Entry::getKey);
    }

    boolean isNotable(Mmsi ship) {
        return shares.getOrDefault(ship, 0.0) >= NOTABLE * ofAllShips;
    }

    List<Map.Entry<Mmsi, Double>> bestFirst() {
        return shares.entrySet().stream()
                .sorted(Map.Entry.<Mmsi, Double>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }

    int excessOf(Mmsi ship) {
        return Excess.likeliest(Objects.requireNonNull(fits.get(ship)));
    }

    OwnRadios radios() {
        return radios;
    }
}

package org.rhinewatch.simulator.day;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.rhinewatch.core.site.Position;

/**
 * Which position reports become frames outside the busy stretch, since a day of all would be millions. Around a
 * transmission without ATIS every ship keeps one, so the sender is no better known than her neighbours.
 */
final class Thinning {
    static final double INTERVAL_S = 300;

    /** Odd, so that the two channels take turns. */
    private static final int OTHERWISE_ONE_IN = 9;

    private static final double AROUND_KM = 45;

    private final NavigableMap<Double, Position> nameless = new TreeMap<>();

    Thinning(List<Over> overs) {
        overs.stream()
                .filter(over -> over.vessel() != null && over.radio().code() == null)
                .forEach(over -> nameless.put(over.startS(), over.place()));
    }

    /** @param turn counts her reports, one for each interval */
    boolean keeps(Vessel vessel, double atS, int turn) {
        if (isFollowed(vessel) || (turn + vessel.transponder().seed() % OTHERWISE_ONE_IN) % OTHERWISE_ONE_IN == 0) {
            return true;
        }
        Position place = vessel.ship().voyage().at(Spell.instant(atS)).position();
        return nameless.subMap(atS - INTERVAL_S / 2, atS + INTERVAL_S / 2).values().stream()
                .anyMatch(speaker -> speaker.distanceKm(place) < AROUND_KM);
    }

    /** Those whose track shows an offence, and some lawful ships beside them. */
    private static boolean isFollowed(Vessel vessel) {
        return vessel.kind() == Vessel.Kind.REFITTED_BARGE
                || vessel.kind() == Vessel.Kind.YACHT
                || vessel.defect() == Defect.ALWAYS_MOORED
                || vessel.defect() == Defect.SECOND_HAND_TRANSPONDER;
    }
}

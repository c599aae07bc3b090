package org.rhinewatch.core.longrange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** One orbit over ships strewn on a globe, every packet in its own slot. It shares no formula with the planner. */
final class OrbitSimulation {
    private static final double EARTH_KM = 6378.137;
    private static final double SLOT_S = 60.0 / 2250;

    private final Planner plan;
    private final double orbitKm;
    private final double periodS;
    private final SplittableRandom random;
    private final List<Arrival> arrivals = new ArrayList<>();
    private int shipsInSwath;

    private record Arrival(int ship, int channel, double bit) {}

    record Outcome(double packetSurvival, double detection) {}

    /** The satellite flies along the equator, from longitude 0. */
    OrbitSimulation(Planner plan, long seed) {
        this.plan = plan;
        random = new SplittableRandom(seed);
        orbitKm = EARTH_KM + plan.footprint().altitudeKm();
        periodS = 2 * Math.PI * Math.sqrt(Math.pow(orbitKm, 3) / 398_600.4418);
        double shipsOnEarth = plan.ships() * 2 / (1 - EARTH_KM / orbitKm);
        for (int ship = 0; ship < shipsOnEarth; ship++) {
            sail(ship, Math.asin(random.nextDouble(-1, 1)), 2 * Math.PI * ship / shipsOnEarth);
        }
        arrivals.sort(Comparator.comparingInt(Arrival::channel).thenComparingDouble(Arrival::bit));
    }

    private void sail(int ship, double lat, double lon) {
        if (Double.isNaN(heardFromKm(lat, 0))) {
            return;
        }
        shipsInSwath++;
        double overheadS = periodS * lon / (2 * Math.PI);
        double intervalS = plan.intervalS();
        int channel = random.nextInt(plan.channels());
        for (double s = overheadS - periodS / 8 - random.nextDouble(intervalS);
                s < overheadS + periodS / 8;
                s += intervalS) {
            // A fresh choice within RATDMA's 150 slots.
            long slot = Math.round(s / SLOT_S) + random.nextInt(150);
            double km = heardFromKm(lat, lon - 2 * Math.PI * slot * SLOT_S / periodS);
            channel = (channel + 1) % plan.channels();
            if (!Double.isNaN(km)) {
                long inOrbit = Math.floorMod(slot, Math.round(periodS / SLOT_S));
                arrivals.add(new Arrival(ship, channel, 256.0 * inOrbit + 9600 * km / 299_792.458));
            }
        }
    }

    /** Not a number beyond the horizon or the beam. */
    private double heardFromKm(double lat, double lon) {
        double up = EARTH_KM * Math.cos(lat) * Math.cos(lon);
        double across = Math.sqrt(EARTH_KM * EARTH_KM - up * up);
        boolean heard = up * orbitKm > EARTH_KM * EARTH_KM
                && Math.toDegrees(Math.atan2(across, orbitKm - up))
                        <= plan.footprint().beamDeg();
        return heard ? Math.hypot(across, orbitKm - up) : Double.NaN;
    }

    /** A packet lasts {@code sentBits}, and must be alone from its ramp's end to {@code neededBits}. */
    Outcome receive(int neededBits, int sentBits) {
        Set<Integer> detected = new HashSet<>();
        int clean = 0;
        for (int i = 1; i + 1 < arrivals.size(); i++) {
            Arrival packet = arrivals.get(i);
            if (arrivals.get(i - 1).bit + sentBits <= packet.bit + 8
                    && arrivals.get(i + 1).bit >= packet.bit + neededBits) {
                clean++;
                detected.add(packet.ship);
            }
        }
        return new Outcome((double) clean / arrivals.size(), (double) detected.size() / shipsInSwath);
    }
}

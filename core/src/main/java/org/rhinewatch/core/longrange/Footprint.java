package org.rhinewatch.core.longrange;

/**
 * What a satellite in a circular orbit sees of a round earth at rest.
 *
 * @param beamDeg from straight down to the edge of its antenna's beam; a beam that passes the horizon is cut to it
 */
public record Footprint(double altitudeKm, double beamDeg) {
    public static final double WIDEST_BEAM_DEG = 90;

    /** The equator's, which gives the ranges of the ITU-R report's Table 1. */
    static final double EARTH_KM = 6378.137;

    static final double KM_PER_BIT = 299_792.458 / 9600;

    private static final double GRAVITY_KM3_PER_S2 = 398_600.4418;

    public Footprint {
        if (!(altitudeKm > 0 && beamDeg > 0)) {
            throw new IllegalArgumentException("altitude and beam must be over 0");
        }
        beamDeg = Math.min(beamDeg, Math.toDegrees(Math.asin(EARTH_KM / (EARTH_KM + altitudeKm))));
    }

    public static Footprint toHorizon(double altitudeKm) {
        return new Footprint(altitudeKm, WIDEST_BEAM_DEG);
    }

    /** To a ship at the edge. */
    public double slantRangeKm() {
        return slantRangeKm(Math.cos(edgeAngle()));
    }

    public double groundRangeKm() {
        return EARTH_KM * edgeAngle();
    }

    /** How much later a packet arrives from the edge than from straight below. */
    public double delayBits() {
        return delayBits(Math.cos(edgeAngle()));
    }

    /** How long a ship right under the track stays in view. */
    public double overheadPassS() {
        return 2 * edgeAngle() / radiansPerSecond();
    }

    /** The mean chord of a circle is π/4 of its diameter. */
    public double meanPassS() {
        return Math.PI / 4 * overheadPassS();
    }

    /** At the earth's centre, between the satellite and the edge. */
    double edgeAngle() {
        double beam = Math.toRadians(beamDeg);
        return Math.asin(Math.min(1, orbitKm() / EARTH_KM * Math.sin(beam))) - beam;
    }

    double radiansPerSecond() {
        return Math.sqrt(GRAVITY_KM3_PER_S2 / Math.pow(orbitKm(), 3));
    }

    /** @param cosine of the angle at the earth's centre between satellite and ship */
    double delayBits(double cosine) {
        return (slantRangeKm(cosine) - altitudeKm) / KM_PER_BIT;
    }

    /** The share of the area within the horizon that is delayed by no more than this. */
    double areaShareWithin(double delayBits) {
        double slantKm = altitudeKm + delayBits * KM_PER_BIT;
        return (slantKm * slantKm - altitudeKm * altitudeKm) / (2 * EARTH_KM * altitudeKm);
    }

    private double slantRangeKm(double cosine) {
        return Math.sqrt(altitudeKm * altitudeKm + 2 * EARTH_KM * orbitKm() * (1 - cosine));
    }

    private double orbitKm() {
        return EARTH_KM + altitudeKm;
    }
}

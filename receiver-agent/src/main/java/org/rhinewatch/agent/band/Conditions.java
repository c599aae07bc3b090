package org.rhinewatch.agent.band;

/**
 * What the band says about a channel's samples.
 *
 * @param tunedHz where the samples are centred, from the channel's nominal frequency
 * @param tunerErrorHz where a transmitter that is on frequency appears
 * @param neighbourPower of the stronger of the two channels beside it
 */
record Conditions(
        double tunedHz,
        double tunerErrorHz,
        double noisePerHz,
        double bandwidthHz,
        double neighbourPower,
        double bandPower,
        double clippedFraction) {
    /** Carrier to noise is stated in this bandwidth. */
    static final double REFERENCE_HZ = 25_000;

    /** What lies 50 dB under another station may be its leakage, through the transmitter or a cheap tuner. */
    static final double LEAKAGE = 1e-5;

    private static final double FARTHEST_TRANSMITTER_HZ = 2_000;

    /** A neighbour's outermost sidebands can be as steady as a carrier, but they lie at the channel's edge. */
    boolean isSplatter(double powerOverNeighbour, double offsetHz) {
        return powerOverNeighbour < LEAKAGE && !(Math.abs(offsetHz - tunerErrorHz) < FARTHEST_TRANSMITTER_HZ);
    }

    double noise() {
        return noisePerHz * bandwidthHz;
    }

    double referenceNoise() {
        return noisePerHz * REFERENCE_HZ;
    }
}

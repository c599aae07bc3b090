package org.rhinewatch.agent.band;

/**
 * What the band says about a channel's samples.
 *
 * @param tunedHz where the samples are centred, from the channel's nominal frequency
 * @param neighbourPower of the stronger of the two channels beside it
 */
record Conditions(
        double tunedHz, double noisePerHz, double bandwidthHz, double neighbourPower, double clippedFraction) {
    /** Carrier to noise is stated in this bandwidth. */
    static final double REFERENCE_HZ = 25_000;

    double noise() {
        return noisePerHz * bandwidthHz;
    }

    double referenceNoise() {
        return noisePerHz * REFERENCE_HZ;
    }
}

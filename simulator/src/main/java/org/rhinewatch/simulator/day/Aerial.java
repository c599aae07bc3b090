package org.rhinewatch.simulator.day;

import java.util.SplittableRandom;

/**
 * A transmitter and its antenna. The platform is told none of this.
 *
 * @param powerDbm what is left after the cable
 * @param errorHz how far the carrier is off its channel, before its drift
 * @param seed chooses its drift, and what the ship's own steel does to its pattern
 */
record Aerial(double heightM, double powerDbm, double errorHz, long seed) {
    private static final double DRIFT_HZ = 25;

    static Aerial aboard(double watts, double mostErrorHz, SplittableRandom random) {
        return new Aerial(
                random.nextDouble(4, 12),
                10 * Math.log10(1000 * watts) - random.nextDouble(0.5, 5),
                random.nextDouble(-mostErrorHz, mostErrorHz),
                random.nextLong());
    }

    /** A crystal follows the temperature of the day. */
    static double driftHz(long seed, double epochS) {
        return DRIFT_HZ * Math.sin(2 * Math.PI * epochS / 86_400 + seed % 1_000);
    }

    double errorHzAt(double epochS) {
        return errorHz + driftHz(seed, epochS);
    }
}

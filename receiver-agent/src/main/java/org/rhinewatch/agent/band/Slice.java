package org.rhinewatch.agent.band;

/**
 * Five milliseconds of a channel.
 *
 * @param steadiness the square of the share of its power that has a constant envelope: 1 for FM, 0 for noise
 * @param offsetHz the mean frequency, from the channel's nominal one
 * @param swing the peak deviation, in radians a sample: half the way from the lowest frequency to the highest;
 *     0 where a click threw the phase
 */
record Slice(double startS, double power, double steadiness, double offsetHz, double swing, Conditions conditions) {
    static final int SAMPLES = 96;
    static final double LENGTH_S = (double) SAMPLES / ChannelSynthesis.RATE_HZ;

    /** The deviation of the steadiness of noise. */
    static final double STEADINESS_SCATTER = 0.21;

    /** So few samples of noise look a little steadier than noise is. */
    private static final double STEADINESS_BIAS = 0.025;

    /** Another station this far down (-17 dB) disturbs nothing, and wide deviation ripples the envelope as much. */
    private static final double HARMLESS_RIVAL = 0.02;

    private static final double LEAST_CLEAR_STEADINESS = 0.35;

    /** That of a carrier with another 9 dB under it. */
    private static final double BEATING_STEADINESS = 0.8;

    /** No sample of a clean carrier is this far over the mean power. */
    private static final double CLICK = 2.2;

    /** Measures the samples after {@code from} and the phase steps that lead to them. */
    static Slice of(double startS, float[] re, float[] im, float[] steps, int from, Conditions conditions) {
        double second = 0;
        double fourth = 0;
        double peak = 0;
        float turned = 0;
        float lowest = steps[from];
        float highest = steps[from];
        for (int i = from; i < from + SAMPLES; i++) {
            double power = re[i + 1] * re[i + 1] + im[i + 1] * im[i + 1];
            second += power;
            fourth += power * power;
            peak = power > peak ? power : peak;
            turned += steps[i];
            lowest = steps[i] < lowest ? steps[i] : lowest;
            highest = steps[i] > highest ? steps[i] : highest;
        }
        double steadiness = second > 0 ? Math.max(-0.6, 2 - SAMPLES * fourth / (second * second)) : 0;
        return new Slice(
                startS,
                second / SAMPLES,
                steadiness,
                conditions.tunedHz() + turned / (2 * Math.PI * LENGTH_S),
                peak > CLICK * second / SAMPLES ? 0 : (highest - lowest) / 2,
                conditions);
    }

    double endS() {
        return startS + LENGTH_S;
    }

    /** The power over the noise; it scatters around 0 on an idle channel. */
    double carrier() {
        return power - conditions.noise();
    }

    /** The same in units of the noise. */
    double excess() {
        return power / conditions.noise() - 1;
    }

    double carrierToNoise() {
        return carrier() / conditions.referenceNoise();
    }

    double unbiasedSteadiness() {
        return steadiness - STEADINESS_BIAS;
    }

    /** The power that has no constant envelope. */
    double unsteadyPower() {
        return power * (1 - Math.sqrt(Math.max(0, steadiness)));
    }

    /** Two carriers beat, so the envelope varies more than the noise explains. */
    boolean hasRival() {
        return unsteadyPower() > 3 * conditions.noise() + HARMLESS_RIVAL * power;
    }

    /** The carrier is hardly stronger than all else together, or beats with another. */
    boolean mayHideABurst() {
        return steadiness < LEAST_CLEAR_STEADINESS || (steadiness < BEATING_STEADINESS && hasRival());
    }
}

package org.rhinewatch.agent.band;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rhinewatch.agent.dsp.Median;

/**
 * Whether a sender switched off. A radio's power falls within milliseconds, which no shadow or fade can do; and it
 * leaves all else as it was, which no blocked tuner, step of gain or burst of noise does.
 *
 * @param atOnce it fell from a steady level to the noise at once, after a stretch in which a burst would have been read
 * @param power of the channel just before
 */
record SwitchOff(boolean atOnce, double power, Conditions conditions) {
    /** So much must have been observed after the end. */
    static final double AFTER_S = 0.22;

    private static final int STEADY_SLICES = 7;
    private static final double STEADY = 1.6;
    private static final double STILL_ON = 0.7;

    /** From nearly full power to the noise in 10 to 15 ms. */
    private static final int FALLING_SLICES = 3;

    /** No transmitter loses this share of its amplitude within half a millisecond. There, samples are missing. */
    private static final double CUT = 0.6;

    private static final double GONE = 0.5;
    private static final double GONE_SHARE = 0.01;

    /** An ATIS burst, and the carrier that a radio may hold after it. */
    private static final int BURST_AND_TAIL_SLICES = 100;

    private static final int MOST_COVERED_SLICES = 24;
    private static final double QUIET_FROM_S = 0.015;
    private static final double QUIET_TO_S = 0.115;
    private static final double SPLATTER = 1e-4;
    private static final double DEVIATIONS = 4.5;
    private static final double RETURNS_WITHIN_S = 0.5;

    /** @param end the first slice that was taken for noise */
    static SwitchOff of(Slices slices, long first, long end) {
        Conditions conditions = slices.get(end - 1).conditions();
        long last = end - 1;
        if (last - FALLING_SLICES - STEADY_SLICES < first) {
            return new SwitchOff(false, 0, conditions);
        }
        double level = slices.mean(last - FALLING_SLICES - STEADY_SLICES, last - FALLING_SLICES, Slice::carrier);
        while (last > end - 1 - FALLING_SLICES && slices.get(last).carrier() < STILL_ON * level) {
            last--;
        }
        double gone = Math.max(GONE * conditions.noise(), GONE_SHARE * level);
        boolean steady = LongStream.range(last - STEADY_SLICES - 1, last)
                        .mapToDouble(index -> slices.get(Math.max(first, index)).carrier() / level)
                        .filter(share -> !(share < STEADY && share > 1 / STEADY))
                        .count()
                <= 1;
        boolean fell = slices.get(last).carrier() >= STILL_ON * level
                && LongStream.range(last + 1, Math.min(slices.count(), last + 1 + FALLING_SLICES))
                        .anyMatch(index -> slices.get(index).carrier() < gone);
        long covered = LongStream.range(Math.max(first, last - BURST_AND_TAIL_SLICES), last)
                .filter(index -> slices.get(index).mayHideABurst())
                .count();
        double power = level + conditions.noise();
        boolean ramped = slices.envelope().steepness(last, last + 1 + FALLING_SLICES, power, conditions.noise()) < CUT;
        return new SwitchOff(steady && fell && ramped && covered <= MOST_COVERED_SLICES, power, conditions);
    }

    /** @param noiseAtStart the channel's, which stands in where the band is too narrow to have a noise of its own */
    boolean isProven(BandHistory band, Bins.Window channel, double endS, double noiseAtStart) {
        if (!atOnce || !band.holds(endS - AFTER_S, endS + AFTER_S)) {
            return false;
        }
        double after = Median.of(band.powers(channel, endS + QUIET_FROM_S, endS + QUIET_TO_S));
        boolean quiet = after < Math.min(power / 8, 2 * conditions.noise() + SPLATTER * conditions.neighbourPower());
        boolean sameNoise = band.noiseChange(endS, channel.centreHz())
                .map(this::isNoChange)
                .orElse(after > 0.8 * noiseAtStart && after < 1.25 * noiseAtStart);
        return quiet && sameNoise && !returns(band, channel, endS);
    }

    /** A very strong carrier lifts the noise around it by itself. */
    private boolean isNoChange(NoiseProbes.Change change) {
        double lifted = Math.min(1, Conditions.LEAKAGE * power / conditions.referenceNoise());
        double chance = DEVIATIONS * change.scatter();
        return Math.log(change.ratio()) < chance && Math.log(change.ratio() * (1 + lifted)) > -chance;
    }

    private boolean returns(BandHistory band, Bins.Window channel, double endS) {
        double[] powers = band.powers(
                        channel, endS + QUIET_FROM_S, Math.min(endS + RETURNS_WITHIN_S, band.endS() - band.blockS()))
                .map(later -> later / power)
                .toArray();
        return IntStream.range(2, powers.length)
                .anyMatch(i -> Arrays.stream(powers, i - 2, i + 1).allMatch(share -> share > 0.5 && share < 2));
    }
}

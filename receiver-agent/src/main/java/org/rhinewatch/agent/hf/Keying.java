package org.rhinewatch.agent.hf;

import static java.util.Objects.requireNonNull;
import static org.rhinewatch.agent.hf.HfModem.BIT_SAMPLES;
import static org.rhinewatch.agent.hf.HfModem.PHASING_BITS;
import static org.rhinewatch.agent.hf.HfModem.PHASING_SIDES;

import org.rhinewatch.agent.hf.Excerpt.Tone;

/**
 * A call's two tones and where its bits lie in an {@link Excerpt}, as their energies tell.
 *
 * @param start the position of the first bit of the phasing
 */
record Keying(Tone y, Tone b, double start, double bitSamples) {
    /** Beyond the tunings that count, so that a neighbour's sidebands show as lying outside them. */
    private static final int TUNING_REACH_HZ = 288;

    private static final int COARSE_STEP_HZ = 24;
    private static final int FINE_STEP_HZ = 6;
    private static final int TIMING_REACH = 4;

    /** A sound card with a wrong clock. */
    private static final double RATE_REACH = 0.012;

    /** Noise alone lifts some other rate by about this share. */
    private static final double NOMINAL_BONUS = 1.01;

    private static final int MIDDLE_OF_PHASING = 75;

    /**
     * The tones and the time at which the phasing has most energy. The search tells only the time: a strong call scores
     * as well in its sidebands as at its tones.
     */
    static Keying acquire(Excerpt excerpt, double start) {
        Keying coarse = bestAround(excerpt, 0, TUNING_REACH_HZ, COARSE_STEP_HZ, start);
        return bestAround(excerpt, coarse.centreHz(), COARSE_STEP_HZ, FINE_STEP_HZ, coarse.start);
    }

    double centreHz() {
        return (y.hertz() + b.hertz()) / 2;
    }

    Keying withTones(Excerpt excerpt, double yHz, double bHz) {
        return new Keying(excerpt.tone(yHz), excerpt.tone(bHz), start, bitSamples);
    }

    /** With the rate and the time at which so many bits are plainest. */
    Keying clocked(int bits) {
        Keying best = this;
        double bestContrast = NOMINAL_BONUS * contrast(bits);
        int steps = (int) (RATE_REACH * bits * BIT_SAMPLES);
        for (int step = -steps; step <= steps; step++) {
            Keying tried = moved(0, BIT_SAMPLES + (double) step / bits);
            double contrast = tried.contrast(bits);
            if (contrast > bestContrast) {
                bestContrast = contrast;
                best = tried;
            }
        }
        Keying rated = best;
        bestContrast = 0;
        for (double shift = -1.5; shift <= 1.5; shift += 0.25) {
            Keying tried = rated.moved(shift, rated.bitSamples);
            double contrast = tried.contrast(bits);
            if (contrast > bestContrast) {
                bestContrast = contrast;
                best = tried;
            }
        }
        return best;
    }

    double positionOf(int bit) {
        return start + bit * bitSamples;
    }

    double power(boolean ofY, int bit) {
        return (ofY ? y : b).power(positionOf(bit), bitSamples);
    }

    /** From 1 for Y to -1 for B. */
    double side(int bit) {
        double ofY = power(true, bit);
        double ofB = power(false, bit);
        return (ofY - ofB) / (ofY + ofB + Double.MIN_NORMAL);
    }

    /** Near 1 for a clear phasing, and within 0.15 of 0 for noise. */
    double phasingLikeness() {
        double sum = 0;
        for (int i = 0; i < PHASING_BITS.length; i++) {
            sum += PHASING_SIDES[i] * side(PHASING_BITS[i]);
        }
        return sum / PHASING_BITS.length;
    }

    /** The same for a dot pattern in these bits. */
    double dotLikeness(int from, int to) {
        double sum = 0;
        for (int bit = from; bit < to; bit++) {
            sum += bit % 2 == 0 ? side(bit) : -side(bit);
        }
        return Math.abs(sum) / (to - from);
    }

    private static Keying bestAround(Excerpt excerpt, double centreHz, int reachHz, int stepHz, double start) {
        Keying best = null;
        double bestFit = 0;
        for (int hertz = -reachHz; hertz <= reachHz; hertz += stepHz) {
            Tone lower = excerpt.tone(centreHz + hertz - HfModem.SHIFT_HZ / 2);
            Tone higher = excerpt.tone(centreHz + hertz + HfModem.SHIFT_HZ / 2);
            for (int shift = -TIMING_REACH; shift <= TIMING_REACH; shift++) {
                Keying upright = new Keying(lower, higher, start + shift, BIT_SAMPLES);
                double fit = upright.phasingFit();
                if (best == null || Math.abs(fit) > bestFit) {
                    bestFit = Math.abs(fit);
                    best = fit < 0 ? new Keying(higher, lower, start + shift, BIT_SAMPLES) : upright;
                }
            }
        }
        return requireNonNull(best);
    }

    /** Another rate turns about the middle of the phasing, whose time is known best. */
    private Keying moved(double samples, double newBitSamples) {
        return new Keying(y, b, start + samples - MIDDLE_OF_PHASING * (newBitSamples - bitSamples), newBitSamples);
    }

    private double phasingFit() {
        double sum = 0;
        for (int i = 0; i < PHASING_BITS.length; i++) {
            sum += PHASING_SIDES[i] * (power(true, PHASING_BITS[i]) - power(false, PHASING_BITS[i]));
        }
        return sum;
    }

    private double contrast(int bits) {
        double sum = 0;
        for (int bit = 0; bit < bits; bit++) {
            sum += Math.abs(power(true, bit) - power(false, bit));
        }
        return sum;
    }
}

package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Packet.MOST_SYMBOLS;
import static org.rhinewatch.agent.ais.Preamble.BITS;
import static org.rhinewatch.agent.ais.Preamble.FIRST_SURE;

import org.rhinewatch.agent.ais.PhaseFilter.Wander;

/**
 * Decides a burst's symbols while it follows their phase. A second pass runs backwards, so that each symbol is at last
 * judged by the phase on both sides of it.
 */
final class CarrierTracker {
    /** An index of 0.47 or 0.53 is two such errors out. */
    private static final double EXCESS_ERROR = 0.05;

    private static final double TURN_ERROR = 0.02;
    private static final double PHASE_ERROR = 0.5;

    /** The amplitude is the mean over so many bits to either side. */
    private static final int FADING_REACH = 32;

    /** The symbols along the carrier: their signs are the decisions. */
    final float[] soft = new float[MOST_SYMBOLS];

    private final Symbols symbols;
    private final PhaseFilter filter = new PhaseFilter();
    private final int[] decided = new int[MOST_SYMBOLS + 2];
    private final float[] phases = new float[MOST_SYMBOLS];
    private final float[] variances = new float[MOST_SYMBOLS];
    private final float[] sums = new float[MOST_SYMBOLS + 1];
    private Wander wander = Wander.STEADY;
    private double amplitude;
    private double errorVariance;
    private double noise;
    private int next;

    CarrierTracker(Symbols symbols) {
        this.symbols = symbols;
    }

    void begin(Sync sync, Wander expected) {
        wander = expected;
        amplitude = sync.amplitude();
        errorVariance = Math.max(0.02, 0.8 * (1 / sync.likeness() - 1));
        filter.phase = sync.phase();
        filter.turn = 0;
        filter.excess = 0;
        filter.doubt(PHASE_ERROR, TURN_ERROR, EXCESS_ERROR);
        for (int bit = 0; bit < BITS; bit++) {
            decided[bit] = sync.preamble().symbols[bit];
            soft[bit] = (float) (decided[bit] * amplitude);
        }
        next = FIRST_SURE;
    }

    /** Starts anew from what the backward pass has learnt. */
    void beginAgain() {
        filter.doubt(PHASE_ERROR / 2, TURN_ERROR / 2, EXCESS_ERROR / 4);
        next = FIRST_SURE;
    }

    void forwardTo(int count) {
        for (; next + 1 < count; next++) {
            int bit = next;
            phases[bit] = (float) filter.phase;
            variances[bit] = (float) filter.phaseVariance;
            if (bit + 1 >= BITS) {
                decide(bit + 1, filter.phase + filter.turn);
            }
            measure(bit);
            filter.step(1, level(bit + 1), wander);
        }
    }

    /** @param count how many symbols the burst has; the forward pass must have gone further */
    void backwardFrom(int count) {
        filter.phase = phases[count - 1];
        filter.turn =
                (phases[count - 1] - phases[count - 1 - BITS] - filter.excess * levelSum(count - BITS, count)) / BITS;
        filter.doubt(PHASE_ERROR, TURN_ERROR, EXCESS_ERROR / 2);
        for (int bit = count - 1; bit >= FIRST_SURE; bit--) {
            double share = variances[bit] / (variances[bit] + filter.phaseVariance);
            phases[bit] += (float) (share * (filter.phase - phases[bit]));
            if (bit >= BITS) {
                decide(bit, phases[bit]);
            }
            measure(bit);
            filter.step(-1, level(bit), wander);
        }
    }

    /** Gives each symbol its log-likelihood ratio, by the amplitude around it and the noise of the whole burst. */
    void weigh(int count, float[] ratios) {
        for (int bit = 0; bit < count; bit++) {
            int beside = bit < 2 ? 0 : decided[bit - 2] + (bit + 2 < count ? decided[bit + 2] : 0);
            ratios[bit] = soft[bit] + (bit < BITS ? 0 : (float) amplitude * Gmsk.SECOND_NEIGHBOUR * beside);
            sums[bit + 1] = sums[bit] + ratios[bit] * decided[bit];
        }
        double squares = 0;
        for (int bit = BITS; bit < count; bit++) {
            int from = Math.max(BITS, bit - FADING_REACH);
            int to = Math.min(count, bit + FADING_REACH);
            float local = (sums[to] - sums[from]) / (to - from);
            float error = ratios[bit] * decided[bit] - local;
            squares += error * error;
            ratios[bit] *= 2 * local;
        }
        amplitude = (sums[count] - sums[BITS]) / (count - BITS) + Float.MIN_NORMAL;
        noise = squares / (count - BITS) + Float.MIN_NORMAL;
        errorVariance = Math.max(0.01, noise / (amplitude * amplitude));
        for (int bit = 0; bit < count; bit++) {
            ratios[bit] = bit < BITS ? decided[bit] * Float.MAX_VALUE : (float) (ratios[bit] / noise);
        }
    }

    /** How well other symbols of the same burst, read at another time, agree with the decisions. */
    double agreement(Symbols other, int count) {
        double sum = 0;
        for (int bit = FIRST_SURE; bit < count; bit++) {
            sum += decided[bit] * (other.re[bit] * Phasors.cos(phases[bit]) + other.im[bit] * Phasors.sin(phases[bit]));
        }
        return sum;
    }

    double amplitude() {
        return amplitude;
    }

    /** The variance along the carrier, over the square of the amplitude. */
    double scatter() {
        return noise / (amplitude * amplitude);
    }

    double excess() {
        return filter.excess;
    }

    /** What is left of the carrier on average, in radians a bit. */
    double meanTurn(int count) {
        return (phases[count - 1] - phases[FIRST_SURE] - filter.excess * levelSum(FIRST_SURE + 1, count))
                / (count - 1 - FIRST_SURE);
    }

    private void decide(int bit, double phase) {
        soft[bit] = symbols.re[bit] * Phasors.cos(phase) + symbols.im[bit] * Phasors.sin(phase);
        decided[bit] = soft[bit] < 0 ? -1 : 1;
    }

    private void measure(int bit) {
        double across = symbols.im[bit] * Phasors.cos(filter.phase) - symbols.re[bit] * Phasors.sin(filter.phase);
        double neighbours = Gmsk.NEIGHBOUR * (decided[bit + 1] - decided[bit - 1]);
        double error = decided[bit] * (across / amplitude - neighbours);
        filter.correct(error > 1.5 ? 1.5 : error < -1.5 ? -1.5 : error, errorVariance);
    }

    private int level(int bit) {
        return decided[bit] * decided[bit - 1];
    }

    private int levelSum(int from, int to) {
        int sum = 0;
        for (int bit = from; bit < to; bit++) {
            sum += level(bit);
        }
        return sum;
    }
}

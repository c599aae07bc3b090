package org.rhinewatch.agent.ais;

import java.util.stream.IntStream;
import org.rhinewatch.agent.tdma.Baseband;

/**
 * The modulation of AIS. Time is in bits from the start of the training sequence, and a bit's level is the side to
 * which it moves the carrier.
 *
 * <p>GMSK is very nearly a sum of equal pulses, one at the end of each bit, each a quarter turn from the one before
 * (Laurent). With those turns taken out they are real: a symbol is 1 or -1, and a level is the product of two in a row.
 */
final class Gmsk {
    static final int BIT_RATE_HZ = 9_600;
    static final int BIT_SAMPLES = Baseband.RATE_HZ / BIT_RATE_HZ;

    /** The matched filter's length in samples. */
    static final int TAPS = 4 * BIT_SAMPLES;

    /** A level moves the phase during three bits, of which its own is the middle one. */
    private static final int SPAN_BITS = 3;

    /** M.1371-5 annex 2, §2.3.1.2. */
    private static final double BANDWIDTH_TIME = 0.4;

    private static final int STEPS_PER_BIT = 256;
    private static final double[] RISE = rise();

    /** How much of either neighbour the matched filter gives with a symbol, at right angles to it. */
    static final float NEIGHBOUR = overlap(1);

    /** How much of the next but one, against it. */
    static final float SECOND_NEIGHBOUR = overlap(2);

    private Gmsk() {}

    /** The share of its quarter turn that a level has made, so long after the start of its bit. */
    static double turned(double bits) {
        return RISE[(int) Math.max(0, Math.min(RISE.length - 1, (bits + 1) * STEPS_PER_BIT + 0.5))];
    }

    /** In quarter turns. */
    static double phase(int[] levels, double bits) {
        return IntStream.range(0, levels.length)
                .mapToDouble(bit -> levels[bit] * turned(bits - bit))
                .sum();
    }

    /**
     * Weights that give a symbol its own amplitude.
     *
     * @param centre where among the taps the symbol lies
     */
    static float[] matchedFilter(double centre) {
        double energy = IntStream.range(0, TAPS)
                .mapToDouble(tap -> Math.pow(pulse((tap - centre) / BIT_SAMPLES), 2))
                .sum();
        float[] weights = new float[TAPS];
        for (int tap = 0; tap < TAPS; tap++) {
            weights[tap] = (float) (pulse((tap - centre) / BIT_SAMPLES) / energy);
        }
        return weights;
    }

    private static double pulse(double bitsFromCentre) {
        double product = 1;
        for (int i = 0; i < SPAN_BITS; i++) {
            double bits = bitsFromCentre + 1 + i;
            product *= Math.sin(Math.PI / 2 * (turned(bits) - turned(bits - SPAN_BITS)));
        }
        return product;
    }

    private static float overlap(int bits) {
        double shifted = 0;
        double own = 0;
        for (double at = -2; at < 2; at += 1.0 / 16) {
            shifted += pulse(at) * pulse(at + bits);
            own += pulse(at) * pulse(at);
        }
        return (float) (shifted / own);
    }

    /** A bit's rectangle through the Gaussian filter, summed up. */
    private static double[] rise() {
        double deviation = Math.sqrt(Math.log(2)) / (2 * Math.PI * BANDWIDTH_TIME) * STEPS_PER_BIT;
        double[] rise = new double[SPAN_BITS * STEPS_PER_BIT + 1];
        double frequency = 0;
        for (int i = 1; i < rise.length; i++) {
            double slope = Math.exp(-Math.pow((i - 0.5 - STEPS_PER_BIT) / deviation, 2) / 2)
                    - Math.exp(-Math.pow((i - 0.5 - 2 * STEPS_PER_BIT) / deviation, 2) / 2);
            rise[i] = rise[i - 1] + frequency + slope / 2;
            frequency += slope;
        }
        for (int i = 0; i < rise.length; i++) {
            rise[i] /= rise[rise.length - 1];
        }
        return rise;
    }
}

package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;
import static org.rhinewatch.agent.ais.Gmsk.TAPS;

import org.rhinewatch.agent.tdma.Baseband;

/** The matched filter's output at the end of each bit of a burst, without the carrier and the quarter turns. */
final class Symbols {
    private static final int PHASES = 16;
    private static final float[][] FILTERS = new float[PHASES][];

    static {
        for (int phase = 0; phase < PHASES; phase++) {
            FILTERS[phase] = Gmsk.matchedFilter(TAPS / 2.0 - 1 + (phase + 0.5) / PHASES);
        }
    }

    final float[] re = new float[Packet.MOST_SYMBOLS];
    final float[] im = new float[Packet.MOST_SYMBOLS];

    private final float[] tapRe = new float[TAPS];
    private final float[] tapIm = new float[TAPS];

    /**
     * @param start the sample at which the training sequence begins
     * @param turn the carrier, in radians a bit
     */
    void read(Baseband samples, double start, double turn, int from, int to) {
        int whole = (int) Math.floor(start);
        float[] filter = FILTERS[(int) ((start - whole) * PHASES)];
        for (int tap = 0; tap < TAPS; tap++) {
            double angle = -turn * (tap - (TAPS / 2.0 - 1) - (start - whole)) / BIT_SAMPLES;
            tapRe[tap] = filter[tap] * Phasors.cos(angle);
            tapIm[tap] = filter[tap] * Phasors.sin(angle);
        }
        for (int bit = from; bit < to; bit++) {
            int at = whole + BIT_SAMPLES * (bit + 1) - (TAPS / 2 - 1);
            if (at >= 0 && at + TAPS <= samples.re().length) {
                filter(samples.re(), samples.im(), at, bit, -(turn + Math.PI / 2) * (bit + 1));
            } else {
                re[bit] = 0;
                im[bit] = 0;
            }
        }
    }

    private void filter(float[] x, float[] y, int at, int bit, double angle) {
        float sumRe = 0;
        float sumIm = 0;
        // The outermost two taps on either side are under a hundredth.
        for (int tap = 2; tap < TAPS - 2; tap++) {
            sumRe += tapRe[tap] * x[at + tap] - tapIm[tap] * y[at + tap];
            sumIm += tapRe[tap] * y[at + tap] + tapIm[tap] * x[at + tap];
        }
        float cos = Phasors.cos(angle);
        float sin = Phasors.sin(angle);
        re[bit] = sumRe * cos - sumIm * sin;
        im[bit] = sumRe * sin + sumIm * cos;
    }
}

package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;

import org.rhinewatch.agent.tdma.Baseband;

/**
 * Takes a burst that was read out of the samples. Its waveform is made again, and fitted by least squares with a few
 * terms that span the whole burst: anything more supple would take the weaker station's preamble out too.
 */
final class Canceller {
    private static final int MOST_SAMPLES = (Packet.MOST_SYMBOLS + Packet.FLAG_BITS) * BIT_SAMPLES;

    /** The gain is a polynomial with so many terms, and two more for each slot. */
    private static final int GAIN_TERMS = 3;

    /** Errors in timing, in the modulation index and in the pulse's shape. */
    private static final int SHAPE_TERMS = 3;

    private static final int MOST_TERMS = SHAPE_TERMS + GAIN_TERMS + 2 * 6;
    private static final int RAMP_SAMPLES = (Preamble.RAMP_BITS + 2) * BIT_SAMPLES;

    /** What lies 30 dB under a burst drowns in the errors of its waveform. */
    private static final double DEEPEST = 1e-3;

    private final float[] waveRe = new float[MOST_SAMPLES];
    private final float[] waveIm = new float[MOST_SAMPLES];
    private final float[] gainRe = new float[MOST_SAMPLES];
    private final float[] gainIm = new float[MOST_SAMPLES];
    private final float[][] terms = new float[MOST_TERMS][MOST_SAMPLES];

    /** One station alone has a steady envelope, so what shakes it more than noise does is another. */
    static boolean hidesAnother(Baseband samples, Reading reading, double noisePower) {
        float[] re = samples.re();
        float[] im = samples.im();
        int from = (int) reading.start() + BIT_SAMPLES;
        int to = Math.min(re.length, (int) reading.end()) - 4 * BIT_SAMPLES;
        double shaken = 0;
        for (int i = from; i < to; i += 2) {
            int later = i + 3 * BIT_SAMPLES;
            double step = re[later] * re[later] + im[later] * im[later] - re[i] * re[i] - im[i] * im[i];
            shaken += step * step;
        }
        double rest = shaken / (2.0 * (to - from) * reading.power());
        return rest > 1.2 * noisePower && rest > DEEPEST * reading.power();
    }

    void subtract(Baseband samples, Reading reading) {
        int first = (int) Math.ceil(reading.start());
        int count = Math.min(samples.re().length, (int) reading.end()) - first;
        int termCount = SHAPE_TERMS + GAIN_TERMS + 2 * (1 + count / Baseband.SLOT_SAMPLES);
        remake(reading, first, count);
        layOutGain(termCount, count);
        float[] re = samples.re();
        float[] im = samples.im();
        // The waveform has a constant envelope, so dividing by it leaves the noise as it is.
        for (int i = 0; i < count; i++) {
            gainRe[i] = re[first + i] * waveRe[i] + im[first + i] * waveIm[i];
            gainIm[i] = im[first + i] * waveRe[i] - re[first + i] * waveIm[i];
        }
        for (int term = 0; term < termCount; term++) {
            for (int earlier = 0; earlier < term; earlier++) {
                remove(terms[earlier], terms[term], count);
            }
            normalise(terms[term], count);
            remove(terms[term], gainRe, count);
            remove(terms[term], gainIm, count);
        }
        for (int i = 0; i < count; i++) {
            re[first + i] = gainRe[i] * waveRe[i] - gainIm[i] * waveIm[i];
            im[first + i] = gainIm[i] * waveRe[i] + gainRe[i] * waveIm[i];
        }
        float limit = 2.5f * (dot(gainRe, gainRe, count) + dot(gainIm, gainIm, count)) / count;
        blank(samples, first - RAMP_SAMPLES, first + 2 * BIT_SAMPLES, limit);
        blank(samples, first + count - 2 * BIT_SAMPLES, first + count + RAMP_SAMPLES, limit);
    }

    private void remake(Reading reading, int first, int count) {
        Reading.Levels levels = reading.levels();
        double quarter = Math.PI / 2 + reading.excess();
        int completed = 0;
        int nextToComplete = 0;
        for (int i = 0; i < count; i++) {
            double bits = (first + i - reading.start()) / BIT_SAMPLES;
            int bit = (int) bits;
            for (; nextToComplete < bit - 1; nextToComplete++) {
                completed += levels.at(nextToComplete);
            }
            double turns = completed;
            for (int near = bit - 1; near <= bit + 1; near++) {
                turns += levels.at(near) * Gmsk.turned(bits - near);
            }
            terms[0][i] = (float) turns;
            waveRe[i] = Phasors.cos(quarter * turns + reading.turn() * bits);
            waveIm[i] = Phasors.sin(quarter * turns + reading.turn() * bits);
        }
        for (int i = 0; i < count; i++) {
            int at = Math.max(1, Math.min(count - 2, i));
            terms[1][i] = terms[0][at + 1] - terms[0][at - 1];
            terms[2][i] = terms[0][at + 1] + terms[0][at - 1] - 2 * terms[0][at];
        }
    }

    /** Chebyshev's polynomials, which are near enough to orthogonal for floats. */
    private void layOutGain(int termCount, int count) {
        float[] line = terms[SHAPE_TERMS + 1];
        for (int i = 0; i < count; i++) {
            terms[SHAPE_TERMS][i] = 1;
            line[i] = 2f * i / count - 1;
        }
        for (int term = SHAPE_TERMS + 2; term < termCount; term++) {
            for (int i = 0; i < count; i++) {
                terms[term][i] = 2 * line[i] * terms[term - 1][i] - terms[term - 2][i];
            }
        }
    }

    /** The ramps are not known, so there whatever stands out is silenced. */
    private static void blank(Baseband samples, int from, int to, float limit) {
        float[] re = samples.re();
        float[] im = samples.im();
        for (int i = Math.max(0, from); i < Math.min(re.length, to); i++) {
            if (re[i] * re[i] + im[i] * im[i] > limit) {
                re[i] = 0;
                im[i] = 0;
            }
        }
    }

    private static void remove(float[] unit, float[] values, int count) {
        float share = dot(unit, values, count);
        for (int i = 0; i < count; i++) {
            values[i] -= share * unit[i];
        }
    }

    private static void normalise(float[] values, int count) {
        float scale = (float) (1 / Math.sqrt(dot(values, values, count) + Float.MIN_NORMAL));
        for (int i = 0; i < count; i++) {
            values[i] *= scale;
        }
    }

    private static float dot(float[] one, float[] other, int count) {
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}

package org.rhinewatch.agent.fsk;

import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.dsp.Taps;

/** Running sums of a stretch of audio against each tone, from which any bit's correlation is one subtraction. */
final class ToneSums {
    /** The level of the B tone over the Y tone that one slope of 6 dB an octave gives. */
    static final double SLOPE_DB = 20 * Math.log10(Modem.B_TONE_HZ / Modem.Y_TONE_HZ);

    static final int STEEPEST_SLOPE = 3;

    private static final int TAPS = 41;

    /** Both tones repeat after so many samples. */
    private static final int PERIOD = 96;

    private static final Taps[][] EQUALISERS = IntStream.rangeClosed(-STEEPEST_SLOPE, STEEPEST_SLOPE)
            .mapToObj(ToneSums::equaliser)
            .toArray(Taps[][]::new);
    private static final double[][] TONES = {tone(Modem.Y_TONE_HZ), tone(Modem.B_TONE_HZ)};

    private final long first;
    private final int length;

    /** For each sample the sums before it: real and imaginary for Y, then for B. */
    private final float[] sums;

    /** @param slope the audio's tilt in steps of 6 dB an octave, which is taken out */
    ToneSums(Tape tape, long first, int length, int slope) {
        this.first = first;
        this.length = length;
        float[] audio = new float[length + TAPS];
        float[] re = new float[length];
        float[] im = new float[length];
        tape.read(first - TAPS / 2, audio, audio.length);
        Kernels.BEST.weightedSum(EQUALISERS[slope + STEEPEST_SLOPE][0], audio, 0, re, 0, length);
        Kernels.BEST.weightedSum(EQUALISERS[slope + STEEPEST_SLOPE][1], audio, 0, im, 0, length);
        sums = new float[4 * (length + 2)];
        for (int tone = 0; tone < TONES.length; tone++) {
            accumulate(re, im, TONES[tone], 2 * tone);
        }
    }

    /** The place in the stream of position 0. */
    long first() {
        return first;
    }

    /** One of the four sums up to any position; a sample counts as spread evenly around its place. */
    double upTo(double position, int part) {
        double edge = position < 0 ? 0 : position > length - 1 ? length - 1 : position + 0.5;
        int whole = (int) edge;
        float before = sums[4 * whole + part];
        return before + (edge - whole) * (sums[4 * whole + 4 + part] - before);
    }

    private void accumulate(float[] re, float[] im, double[] tone, int part) {
        double sumRe = 0;
        double sumIm = 0;
        for (int i = 0, angle = 0; i < length; i++, angle = angle + 2 == tone.length ? 0 : angle + 2) {
            sumRe += re[i] * tone[angle] + im[i] * tone[angle + 1];
            sumIm += im[i] * tone[angle] - re[i] * tone[angle + 1];
            sums[4 * i + 4 + part] = (float) sumRe;
            sums[4 * i + 5 + part] = (float) sumIm;
        }
    }

    private static double[] tone(double hertz) {
        double[] tone = new double[2 * PERIOD];
        for (int i = 0; i < PERIOD; i++) {
            tone[2 * i] = Math.cos(Modem.radiansPerSample(hertz) * i);
            tone[2 * i + 1] = Math.sin(Modem.radiansPerSample(hertz) * i);
        }
        return tone;
    }

    private static Taps[] equaliser(int slope) {
        float[][] weights = Filters.analytic(TAPS, frequency -> {
            double hertz = frequency * Modem.AUDIO_RATE_HZ;
            return hertz > 600 && hertz < 2_800 ? Math.pow(Math.max(hertz, 900) / Modem.SUBCARRIER_HZ, -slope) : 0;
        });
        return new Taps[] {Taps.successive(weights[0]), Taps.successive(weights[1])};
    }
}

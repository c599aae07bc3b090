package org.rhinewatch.agent.band;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.RowFft;
import org.rhinewatch.agent.fsk.Modem;
import org.rhinewatch.agent.voice.Sound;

/** What one channel carried in the last three seconds. It is compared with other channels' and never leaves the memory. */
final class ChannelHistory {
    private static final int KEPT_SAMPLES = 1 << 15;
    private static final double KEPT_S = (double) KEPT_SAMPLES / Modem.AUDIO_RATE_HZ;

    private static final int PIECE = 256;
    private static final RowFft FFT = new RowFft(PIECE, 1);
    private static final float[] HANN = Filters.hann(PIECE);
    private static final int LOWEST_BIN = 300 * PIECE / Modem.AUDIO_RATE_HZ;
    private static final int HIGHEST_BIN = 3_000 * PIECE / Modem.AUDIO_RATE_HZ;

    /** One period of the mains, from a fifth of a second on. */
    private static final int FIRST_LAG = Modem.AUDIO_RATE_HZ / 5;

    private static final int LAGS = Modem.AUDIO_RATE_HZ / 50;
    private static final int STEP = 3;

    private final Deque<Sound> sounds = new ArrayDeque<>();
    private float[] audio = new float[0];
    private long end;

    void add(Sound sound) {
        sounds.add(sound);
        while (sounds.getFirst().startS() < sound.startS() - KEPT_S) {
            sounds.removeFirst();
        }
    }

    void add(double startS, float[] samples) {
        if (audio.length == 0) {
            audio = new float[KEPT_SAMPLES];
        }
        long first = Math.max(0, sampleAt(startS));
        for (long silent = Math.max(end, first - KEPT_SAMPLES); silent < first; silent++) {
            audio[(int) (silent % KEPT_SAMPLES)] = 0;
        }
        int at = (int) (first % KEPT_SAMPLES);
        int part = Math.min(samples.length, KEPT_SAMPLES - at);
        System.arraycopy(samples, 0, audio, at, part);
        System.arraycopy(samples, part, audio, 0, samples.length - part);
        end = first + samples.length;
    }

    Stream<Sound> sounds(double fromS, double toS) {
        return sounds.stream().filter(sound -> sound.endS() > fromS && sound.startS() < toS);
    }

    /**
     * How much of the other's modulation this one's holds, in standard errors of chance; 0 where they were not both heard.
     * Only the phases of the spectra are compared, so a faint voice shows between the harmonics of a loud one.
     */
    double likeness(ChannelHistory other, double fromS, double toS) {
        long from = Math.max(Math.max(0, sampleAt(fromS)), Math.max(end, other.end) - KEPT_SAMPLES);
        long to = Math.min(sampleAt(toS), Math.min(end, other.end));
        float[] mine = FFT.newTable();
        float[] theirs = FFT.newTable();
        double sum = 0;
        int terms = 0;
        for (long first = from; first + PIECE <= to; first += PIECE / 2) {
            transform(first, mine);
            other.transform(first, theirs);
            for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
                int at = FFT.binAt(bin);
                double sizes = Math.sqrt(power(mine, at) * power(theirs, at));
                if (sizes > 0) {
                    sum += (mine[at] * theirs[at] + mine[at + 1] * theirs[at + 1]) / sizes;
                    terms++;
                }
            }
        }
        // A cosine's variance is a half, and overlapping pieces and bins about double it.
        return terms == 0 ? 0 : Math.abs(sum) / Math.sqrt(terms);
    }

    /**
     * How far the modulation repeats itself a fifth of a second later, from 0 to 1. Hum does, however its strength moves; no
     * voice holds its pitch that well.
     */
    double repetition(double fromS, double toS) {
        long to = Math.min(sampleAt(toS), end);
        long from = Math.max(Math.max(sampleAt(fromS), 0), Math.max(end - KEPT_SAMPLES, to - 2L * Modem.AUDIO_RATE_HZ));
        int count = (int) (to - from) - STEP - FIRST_LAG - LAGS;
        if (count < LAGS) {
            return 0;
        }
        // The frequency, without the highs in which the hiss lies.
        float[] steps = new float[(int) (to - from) - STEP];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = audio[(int) ((from + i + STEP) % KEPT_SAMPLES)] - audio[(int) ((from + i) % KEPT_SAMPLES)];
        }
        double most = 0;
        for (int lag = FIRST_LAG; lag < FIRST_LAG + LAGS; lag++) {
            most = Math.max(most, product(steps, 0, lag, count));
        }
        return most
                / Math.sqrt(
                        product(steps, 0, 0, count) * product(steps, FIRST_LAG, FIRST_LAG, count) + Double.MIN_NORMAL);
    }

    private static double product(float[] values, int first, int second, int count) {
        float sum = 0;
        for (int i = 0; i < count; i += STEP) {
            sum += values[first + i] * values[second + i];
        }
        return sum;
    }

    private void transform(long first, float[] table) {
        for (int i = 0; i < PIECE; i++) {
            table[FFT.sampleAt(i)] = HANN[i] * audio[(int) ((first + i) % KEPT_SAMPLES)];
            table[FFT.sampleAt(i) + 1] = 0;
        }
        FFT.transform(table);
    }

    private static double power(float[] table, int at) {
        return (double) table[at] * table[at] + (double) table[at + 1] * table[at + 1];
    }

    private static long sampleAt(double timeS) {
        return Math.round(timeS * Modem.AUDIO_RATE_HZ);
    }
}

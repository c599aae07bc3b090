package org.rhinewatch.agent.voice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.RowFft;
import org.rhinewatch.agent.dsp.Taps;
import org.rhinewatch.agent.fsk.Modem;

/**
 * Finds the pitch of several moments at once. Each spectrum is divided by its own outline, so that formants and a
 * radio's filters drop out, and what ripples on it is matched with a comb for every pitch.
 */
final class Harmonics {
    static final int MOMENTS = 16;
    static final int WINDOW = 384;

    private static final int SIZE = 512;
    private static final RowFft FFT = new RowFft(SIZE, MOMENTS);
    private static final float[] HANN = Filters.hann(WINDOW);

    private static final int LOWEST_BIN = bin(250);
    private static final int HIGHEST_BIN = bin(3_000);
    private static final int MODEM_FROM_BIN = bin(1_000);
    private static final int MODEM_TO_BIN = bin(2_450);

    /** Higher harmonics smear when the pitch glides. */
    private static final int LAST_COMB_BIN = bin(1_700);

    private static final int OUTLINE_REACH = bin(190);
    private static final Taps OUTLINE = Taps.unweighted(IntStream.rangeClosed(-OUTLINE_REACH, OUTLINE_REACH)
            .map(bin -> bin * MOMENTS)
            .toArray());
    private static final int SHORTEST_PERIOD = Modem.AUDIO_RATE_HZ / 380;
    private static final int LONGEST_PERIOD = Modem.AUDIO_RATE_HZ / 75;

    /** The correlation with the best comb; noise seldom reaches it, and hardly ever twice at one pitch. */
    private static final double PITCHED = 0.55;

    private final float[] table = FFT.newTable();
    private final float[] sizes = new float[(HIGHEST_BIN + 1) * MOMENTS];
    private final float[] outline = new float[(LAST_COMB_BIN + 1 - LOWEST_BIN) * MOMENTS];
    private final float[] total = new float[MOMENTS];
    private final float[] modem = new float[MOMENTS];
    private final float[] ripple = new float[MOMENTS];

    void analyse(float[] audio) {
        Arrays.fill(table, 0);
        for (int i = 0; i < WINDOW; i++) {
            int row = FFT.sampleAt(i);
            for (int moment = 0; moment < MOMENTS; moment++) {
                table[row + moment] = HANN[i] * audio[moment * Sound.SAMPLES + i];
            }
        }
        FFT.transform(table);
        measureSpectra();
        Kernels.BEST.weightedSum(OUTLINE, sizes, LOWEST_BIN * MOMENTS, outline, 0, outline.length);
        layOutRipple();
        FFT.transform(table);
    }

    /** The share of the speech band's power that lies where the modem's does. */
    double modemShare(int moment) {
        return modem[moment] / (total[moment] + Float.MIN_NORMAL);
    }

    /** 0 where there is none. */
    double pitchHz(int moment) {
        int best = SHORTEST_PERIOD;
        float top = 0;
        for (int period = SHORTEST_PERIOD; period <= LONGEST_PERIOD; period++) {
            float comb = table[FFT.binAt(period) + moment];
            if (comb > top) {
                top = comb;
                best = period;
            }
        }
        double fullMatch = Math.sqrt(ripple[moment] * (LAST_COMB_BIN + 1 - LOWEST_BIN) / 2);
        return top > PITCHED * fullMatch ? (double) Modem.AUDIO_RATE_HZ / best : 0;
    }

    private void measureSpectra() {
        Arrays.fill(total, 0);
        Arrays.fill(modem, 0);
        for (int bin = 0; bin <= HIGHEST_BIN; bin++) {
            int row = FFT.binAt(bin);
            float inTotal = bin >= LOWEST_BIN ? 1 : 0;
            float inModem = bin >= MODEM_FROM_BIN && bin <= MODEM_TO_BIN ? 1 : 0;
            for (int moment = 0; moment < MOMENTS; moment++) {
                float re = table[row + moment];
                float im = table[row + MOMENTS + moment];
                float power = re * re + im * im;
                sizes[bin * MOMENTS + moment] = (float) Math.sqrt(power);
                total[moment] += inTotal * power;
                modem[moment] += inModem * power;
            }
        }
    }

    private void layOutRipple() {
        Arrays.fill(table, 0);
        Arrays.fill(ripple, 0);
        int width = OUTLINE.offsets().length;
        for (int bin = LOWEST_BIN; bin <= LAST_COMB_BIN; bin++) {
            int row = FFT.sampleAt(bin);
            for (int moment = 0; moment < MOMENTS; moment++) {
                float sum = outline[(bin - LOWEST_BIN) * MOMENTS + moment];
                float relative = Math.min(1, (width * sizes[bin * MOMENTS + moment] - sum) / (sum + Float.MIN_NORMAL));
                table[row + moment] = relative;
                ripple[moment] += relative * relative;
            }
        }
    }

    private static int bin(double hertz) {
        return (int) Math.round(hertz * SIZE / Modem.AUDIO_RATE_HZ);
    }
}

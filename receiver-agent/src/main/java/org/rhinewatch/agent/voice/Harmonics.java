package org.rhinewatch.agent.voice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.RowFft;
import org.rhinewatch.agent.dsp.Taps;
import org.rhinewatch.agent.fsk.Modem;

/**
 * Looks for harmonics in several moments at once. Each spectrum is divided by its own outline, so that formants and a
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

    /** Higher harmonics smear when the pitch glides, so they weigh less. */
    private static final int LAST_COMB_BIN = bin(2_400);

    private static final float LAST_WEIGHT = 0.2f;

    private static final int OUTLINE_REACH = bin(190);
    private static final Taps OUTLINE = Taps.unweighted(IntStream.rangeClosed(-OUTLINE_REACH, OUTLINE_REACH)
            .map(bin -> bin * MOMENTS)
            .toArray());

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

    /** From 250 to 3000 Hz. */
    double bandPower(int moment) {
        // The Hann window keeps three eighths of the power, and half of that lies at negative frequencies.
        return total[moment] / (SIZE * WINDOW * 3.0 / 16);
    }

    /** The share of the speech band's power that lies where the modem's does. */
    double modemShare(int moment) {
        return modem[moment] / (total[moment] + Float.MIN_NORMAL);
    }

    /** The correlation with the comb of each period of a {@link PitchTrack}. */
    void matchCombs(int moment, float[] combs) {
        double weights = (LAST_COMB_BIN + 1 - LOWEST_BIN) * (1 + LAST_WEIGHT) / 2;
        float scale = (float) (1 / Math.sqrt(ripple[moment] * weights / 2 + Float.MIN_NORMAL));
        for (int i = 0; i < PitchTrack.PERIODS; i++) {
            combs[i] = scale * table[FFT.binAt(PitchTrack.SHORTEST_PERIOD + i) + moment];
        }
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
            float weight = 1 - (1 - LAST_WEIGHT) * (bin - LOWEST_BIN) / (LAST_COMB_BIN - LOWEST_BIN);
            for (int moment = 0; moment < MOMENTS; moment++) {
                float sum = outline[(bin - LOWEST_BIN) * MOMENTS + moment];
                float ratio = (width * sizes[bin * MOMENTS + moment] - sum) / (sum + Float.MIN_NORMAL);
                float relative = ratio > 1 ? 1 : ratio;
                table[row + moment] = weight * relative;
                ripple[moment] += weight * relative * relative;
            }
        }
    }

    private static int bin(double hertz) {
        return (int) Math.round(hertz * SIZE / Modem.AUDIO_RATE_HZ);
    }
}

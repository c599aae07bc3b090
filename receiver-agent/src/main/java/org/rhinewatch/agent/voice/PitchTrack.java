package org.rhinewatch.agent.voice;

import java.util.Arrays;
import org.rhinewatch.agent.fsk.Modem;

/**
 * Follows the pitch from moment to moment. One moment of a real voice matches a comb hardly better than noise does, but
 * only a voice goes on matching at nearly the same pitch, so the evidence is summed along the best path.
 */
final class PitchTrack {
    /** Pitches of 380 to 75 Hz, in samples. */
    static final int SHORTEST_PERIOD = 25;

    static final int PERIODS = 104;

    /** A correlation under this counts against a path. */
    private static final float TOLL = 0.35f;

    /** Minutes of noise reach 0.55. */
    private static final float CONVINCING = 0.6f;

    /** Two clicks match a comb perfectly, but only for the two moments that hold them. */
    private static final float BEST_MATCH = 0.62f;

    private static final float MOST = 1;
    private static final int HUM_MOMENTS = 24;

    /** Room on either side, so that a path may come from beyond the range without a test. */
    private static final int MARGIN = 5;

    private float[] evidence = new float[PERIODS + 2 * MARGIN];
    private float[] spare = new float[evidence.length];
    private double humHz;
    private int humMoments;

    /**
     * @param combs the correlation with the comb of each period
     * @return the pitch, or 0
     */
    double next(float[] combs) {
        int best = 0;
        float top = 0;
        for (int i = 0; i < PERIODS; i++) {
            // The pitch may move by about 4 % a moment.
            int reach = 2 + i / 32;
            float before = 0;
            for (int from = MARGIN + i - reach; from <= MARGIN + i + reach; from++) {
                before = evidence[from] > before ? evidence[from] : before;
            }
            float sum = before + (combs[i] > BEST_MATCH ? BEST_MATCH : combs[i]) - TOLL;
            spare[MARGIN + i] = sum > MOST ? MOST : sum;
            if (sum > CONVINCING && combs[i] > top) {
                top = combs[i];
                best = i;
            }
        }
        float[] last = evidence;
        evidence = spare;
        spare = last;
        return withoutHum(top > TOLL ? (double) Modem.AUDIO_RATE_HZ / (SHORTEST_PERIOD + best) : 0);
    }

    /** The moment was no voice, whatever it matched. */
    void interrupt() {
        Arrays.fill(evidence, 0);
    }

    /** No voice holds its pitch as the mains or an engine does. */
    private double withoutHum(double pitchHz) {
        boolean same = Math.abs(pitchHz - humHz) < 0.035 * humHz;
        humMoments = same ? Math.min(humMoments + 1, 2 * HUM_MOMENTS) : Math.max(0, humMoments - 1);
        humHz = humMoments == 0 ? pitchHz : humHz;
        return same && humMoments > HUM_MOMENTS ? 0 : pitchHz;
    }
}

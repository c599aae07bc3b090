package org.rhinewatch.agent.band;

import java.util.Arrays;

/** A channel's power in its latest slices, sample by sample, for what is too quick for a slice to show. */
final class Envelope {
    private static final int KEPT = 64 * Slice.SAMPLES;

    /** The channel's filter spreads a step over this many samples to either side. */
    private static final int SPREAD = 1;

    private static final int RUN = 5;

    private final float[] powers = new float[KEPT];
    private long end;

    /** Takes one slice's samples, which follow {@code from}. */
    void add(float[] re, float[] im, int from) {
        int at = (int) (end % KEPT);
        for (int i = 1; i <= Slice.SAMPLES; i++) {
            powers[at++] = re[from + i] * re[from + i] + im[from + i] * im[from + i];
        }
        end += Slice.SAMPLES;
    }

    /**
     * The share of its amplitude that a carrier loses in the half millisecond around the middle of its fall; not a number
     * where those slices are not kept.
     */
    double steepness(long fromSlice, long toSlice, double powerBefore, double powerAfter) {
        long from = fromSlice * Slice.SAMPLES;
        if (from - SPREAD - RUN < Math.max(0, end - KEPT)) {
            return Double.NaN;
        }
        double high = Math.sqrt(powerBefore);
        double low = Math.sqrt(powerAfter);
        long middle = from;
        int lead = 0;
        for (long at = from; at < Math.min(end - SPREAD - RUN, toSlice * Slice.SAMPLES); at++) {
            lead += 2 * Math.sqrt(powers[(int) (at % KEPT)]) > high + low ? 1 : -1;
            if (lead > 0) {
                lead = 0;
                middle = at + 1;
            }
        }
        return (amplitude(middle - SPREAD - RUN) - amplitude(middle + SPREAD)) / (high - low);
    }

    /** The median, since a click may be among them. */
    private double amplitude(long from) {
        float[] run = new float[RUN];
        for (int i = 0; i < RUN; i++) {
            run[i] = powers[(int) ((from + i) % KEPT)];
        }
        Arrays.sort(run);
        return Math.sqrt(run[RUN / 2]);
    }
}

package org.rhinewatch.agent.tdma;

import java.util.Arrays;

/**
 * The latest levels of a channel, one for each sixteenth of a slot, counted from 0. A level is the power that the
 * samples would have if their density filled {@link Baseband#RATE_HZ}.
 */
public final class Cells {
    public static final int PER_SLOT = 16;
    public static final int SAMPLES = Baseband.SLOT_SAMPLES / PER_SLOT;

    static final double LENGTH_S = (double) SAMPLES / Baseband.RATE_HZ;

    private static final int KEPT = 64 * PER_SLOT;

    /** The shortest burst fills half a slot; a click or the tail of a late burst fills less than this. */
    private static final int FEWEST_OF_A_BURST = 5;

    private final float[] levels = new float[KEPT];
    private final float[] sorted = new float[PER_SLOT];
    private long count;

    Cells() {}

    void add(float level) {
        levels[(int) (count++ & (KEPT - 1))] = level;
    }

    long count() {
        return count;
    }

    /** 0 outside the stream. */
    float level(long cell) {
        return cell < 0 || cell >= count ? 0 : levels[(int) (cell & (KEPT - 1))];
    }

    double mean(long first, int length) {
        float sum = 0;
        for (int i = 0; i < length; i++) {
            sum += level(first + i);
        }
        return sum / length;
    }

    /** The level that the slot from this cell on holds for as long as a burst would. */
    float heldLevel(long first) {
        for (int i = 0; i < PER_SLOT; i++) {
            sorted[i] = level(first + i);
        }
        Arrays.sort(sorted);
        return sorted[PER_SLOT - FEWEST_OF_A_BURST];
    }
}

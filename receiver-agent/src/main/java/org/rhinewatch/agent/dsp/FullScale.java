package org.rhinewatch.agent.dsp;

/** Watches the input for clipping, and for values that would poison every filter after it. */
public final class FullScale {
    /** The largest code of eight bits is 127/128. */
    private static final float CLIPPED_FROM = 0.99f;

    /** Floats beyond this were never limited to full scale. */
    private static final float CLIPPED_TO = 1.01f;

    private static final float ABSURD = 1e6f;

    private FullScale() {}

    /** Counts the values at full scale. Those that are absurd or no number count too, and become 0. */
    public static int countAndMend(float[] values, int count) {
        if (!Kernels.BEST.anyReaches(values, count, CLIPPED_FROM)) {
            return 0;
        }
        int clipped = 0;
        for (int i = 0; i < count; i++) {
            float size = Math.abs(values[i]);
            if (!(size < ABSURD)) {
                values[i] = 0;
                clipped++;
            } else if (size >= CLIPPED_FROM && size <= CLIPPED_TO) {
                clipped++;
            }
        }
        return clipped;
    }
}

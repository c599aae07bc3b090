package org.rhinewatch.agent.band;

import org.rhinewatch.agent.dsp.Filters;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Taps;

/** From the channel's rate to the modem's, block by block. */
final class Halver {
    private static final int HISTORY = 7;
    private static final float[] WEIGHTS = Filters.lowPass(2 * HISTORY + 1, 0.24, HISTORY);

    private final int row;
    private final Taps taps;
    private final float[] dealt;
    private final float[] halved;

    Halver(int block) {
        halved = new float[block / 2];
        row = HISTORY + halved.length;
        taps = Taps.dealt(WEIGHTS, 2, row);
        dealt = new float[2 * row];
    }

    /** The result is overwritten by the next call. */
    float[] halve(float[] block) {
        System.arraycopy(dealt, halved.length, dealt, 0, dealt.length - halved.length);
        for (int i = 0; i < halved.length; i++) {
            dealt[HISTORY + i] = block[2 * i];
            dealt[row + HISTORY + i] = block[2 * i + 1];
        }
        Kernels.BEST.weightedSum(taps, dealt, 0, halved, 0, halved.length);
        return halved;
    }
}

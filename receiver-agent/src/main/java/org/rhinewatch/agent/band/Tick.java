package org.rhinewatch.agent.band;

import java.util.Arrays;
import org.rhinewatch.agent.dsp.RowFft;

/** Every bin's samples for 20 to 40 ms. The bank fills the same few again and again. */
final class Tick {
    /** In each, a bin's row is {@link Bins#BLOCK_FRAMES} real parts and as many imaginary parts. */
    final float[][] blocks = new float[Bins.TICK_BLOCKS][];

    /** The mean power of each bin, from the lowest. */
    final float[] power;

    private final RowFft layout;

    /** Ticks count from 0 after each gap. */
    long number;

    double clippedFraction;

    Tick(Bins bins, RowFft layout) {
        this.layout = layout;
        Arrays.setAll(blocks, block -> layout.newTable());
        power = new float[bins.count()];
    }

    int rowAt(int bin) {
        return layout.binAt(bin);
    }

    float power(int bin) {
        return power[power.length / 2 + bin];
    }

    float[] powerByBlock(int bin) {
        float[] powers = new float[blocks.length];
        int row = rowAt(bin);
        for (int block = 0; block < blocks.length; block++) {
            powers[block] = energy(blocks[block], row) / Bins.BLOCK_FRAMES;
        }
        return powers;
    }

    /** After a bin's samples were changed. */
    void remeasure(int bin) {
        float energy = 0;
        int row = rowAt(bin);
        for (float[] block : blocks) {
            energy += energy(block, row);
        }
        power[power.length / 2 + bin] = energy / Bins.TICK_FRAMES;
    }

    private static float energy(float[] block, int row) {
        float energy = 0;
        for (int i = row; i < row + 2 * Bins.BLOCK_FRAMES; i++) {
            energy += block[i] * block[i];
        }
        return energy;
    }
}

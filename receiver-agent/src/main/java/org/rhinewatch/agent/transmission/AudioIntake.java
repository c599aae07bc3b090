package org.rhinewatch.agent.transmission;

import java.util.function.ObjIntConsumer;

/** Gathers audio into blocks of one size, so that a result does not depend on how the samples were handed over. */
public final class AudioIntake {
    private final InputMeter meter = new InputMeter();
    private final float[] block;
    private final ObjIntConsumer<float[]> taker;
    private int filled;

    /** @param taker gets each block, mended and metered, and its length */
    public AudioIntake(int size, ObjIntConsumer<float[]> taker) {
        this.block = new float[size];
        this.taker = taker;
    }

    public void accept(float[] samples, int from, int count, Runnable afterEachBlock) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, block.length - filled);
            System.arraycopy(samples, from + done, block, filled, part);
            done += part;
            filled += part;
            if (filled == block.length) {
                flush();
                afterEachBlock.run();
            }
        }
    }

    public void flush() {
        meter.mendAndAdd(block, filled);
        taker.accept(block, filled);
        filled = 0;
    }

    public InputMeter.Reading takeReading() {
        return meter.take();
    }
}

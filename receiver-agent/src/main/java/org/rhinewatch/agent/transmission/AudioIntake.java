package org.rhinewatch.agent.transmission;

/** Gathers audio into blocks of one size, so that a result does not depend on how the samples were handed over. */
public final class AudioIntake {
    private final InputMeter meter = new InputMeter();
    private final float[] block;
    private final Taker taker;
    private final Runnable afterWholeBlock;
    private int filled;

    public interface Taker {
        /** @param clipped how many of the samples, which are mended by now, lay at full scale */
        void take(float[] block, int count, int clipped);
    }

    /** @param afterWholeBlock does not run after a {@link #flush}, since the end of a stretch is worked off differently */
    public AudioIntake(int size, Taker taker, Runnable afterWholeBlock) {
        this.block = new float[size];
        this.taker = taker;
        this.afterWholeBlock = afterWholeBlock;
    }

    public void accept(float[] samples, int from, int count) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, block.length - filled);
            System.arraycopy(samples, from + done, block, filled, part);
            done += part;
            filled += part;
            if (filled == block.length) {
                flush();
                afterWholeBlock.run();
            }
        }
    }

    public void flush() {
        if (filled > 0) {
            taker.take(block, filled, meter.mendAndAdd(block, filled));
            filled = 0;
        }
    }

    public InputMeter.Reading takeReading() {
        return meter.take();
    }
}

package org.rhinewatch.agent.dsp;

import java.util.Arrays;

/** The latest stretch of a stream of samples, addressed by their place in the stream. */
public final class Tape {
    private final float[] ring;
    private long end;

    /** @param memory at least so many samples are kept */
    public Tape(int memory) {
        ring = new float[Integer.highestOneBit(2 * memory - 1)];
    }

    /** The place of the next sample. */
    public long end() {
        return end;
    }

    public void append(float[] samples, int from, int count) {
        for (int done = 0; done < count; ) {
            int at = (int) (end & (ring.length - 1));
            int part = Math.min(count - done, ring.length - at);
            System.arraycopy(samples, from + done, ring, at, part);
            done += part;
            end += part;
        }
    }

    /** Samples before the start of the stream or after its end are silence. */
    public void read(long from, float[] into, int count) {
        int done = (int) Math.min(count, Math.max(0, -from));
        Arrays.fill(into, 0, done, 0);
        if (done < count && from + done < end - ring.length) {
            throw new IllegalStateException("sample " + from + " is no longer kept");
        }
        while (done < count && from + done < end) {
            int at = (int) ((from + done) & (ring.length - 1));
            int part = (int) Math.min(Math.min(count - done, ring.length - at), end - from - done);
            System.arraycopy(ring, at, into, done, part);
            done += part;
        }
        Arrays.fill(into, done, count, 0);
    }
}

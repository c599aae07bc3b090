package org.rhinewatch.agent.tdma;

/** A stretch of one channel, as complex samples around the frequency at which its stations are expected. */
public final class Baseband {
    /** Four samples for each symbol of AIS and ASM. */
    public static final int RATE_HZ = 38_400;

    public static final int SLOT_SAMPLES = 1024;

    /** So many samples lie before those in which bursts are sought. */
    public static final int LEAD_SAMPLES = SLOT_SAMPLES / 4;

    /** So many lie after them: the longest burst, and a slot to spare. Past the end of a stream they are zero. */
    public static final int TAIL_SAMPLES = 6 * SLOT_SAMPLES;

    private final float[] re;
    private final float[] im;

    public Baseband(float[] re, float[] im) {
        this.re = re;
        this.im = im;
    }

    public float[] re() {
        return re;
    }

    public float[] im() {
        return im;
    }
}

package org.rhinewatch.core.asm;

import java.util.Arrays;

/** The π/4 QPSK symbols of both profiles, counted from the first of the header. The mapping is not differential. */
public final class Symbols {
    public static final int PER_SECOND = 9600;
    public static final int PER_SLOT = 256;
    public static final double ROLL_OFF = 0.35;

    /** For the bits 00, 01, 10 and 11. So the first bit is the sign of I, and the second that of Q. */
    private static final int[] EVEN_EIGHTHS = {5, 3, 7, 1};

    private Symbols() {}

    /** The phase of each pair of bits, in eighths of a turn. */
    public static int[] eighths(byte[] bits) {
        int[] eighths = new int[bits.length / 2];
        Arrays.setAll(eighths, symbol -> EVEN_EIGHTHS[2 * bits[2 * symbol] + bits[2 * symbol + 1]] - symbol % 2);
        return eighths;
    }

    /** The root-raised-cosine pulse of unit energy, by the time from its peak in symbols. */
    public static double pulse(double time) {
        double t = Math.abs(time) < 1e-6 || Math.abs(Math.abs(4 * ROLL_OFF * time) - 1) < 1e-6 ? time + 1e-5 : time;
        double edge = 4 * ROLL_OFF * t;
        return (Math.sin(Math.PI * t * (1 - ROLL_OFF)) + edge * Math.cos(Math.PI * t * (1 + ROLL_OFF)))
                / (Math.PI * t * (1 - edge * edge));
    }
}

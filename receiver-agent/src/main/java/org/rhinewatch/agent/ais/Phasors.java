package org.rhinewatch.agent.ais;

/** Sines and cosines to a thousandth, from a table, since every symbol needs several. */
final class Phasors {
    private static final int TURN = 4096;
    private static final float[] COSINE = new float[TURN];

    static {
        for (int i = 0; i < TURN; i++) {
            COSINE[i] = (float) Math.cos(2 * Math.PI * i / TURN);
        }
    }

    private Phasors() {}

    static float cos(double radians) {
        return COSINE[step(radians) & (TURN - 1)];
    }

    static float sin(double radians) {
        return COSINE[(step(radians) - TURN / 4) & (TURN - 1)];
    }

    private static int step(double radians) {
        return (int) Math.rint(radians * (TURN / (2 * Math.PI)));
    }
}

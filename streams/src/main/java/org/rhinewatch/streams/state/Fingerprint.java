package org.rhinewatch.streams.state;

/** Folds values into 64 bits, which stand for them where keeping the values would cost too much. */
public final class Fingerprint {
    private Fingerprint() {}

    /** The mixing step of SplitMix64. */
    public static long of(long before, long value) {
        long mixed = (Long.rotateLeft(before, 23) ^ value) + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public static long of(long before, String text) {
        long sum = of(before, text.length());
        long four = 0;
        for (int i = 0; i < text.length(); i++) {
            four = four << Character.SIZE | text.charAt(i);
            sum = i % 4 == 3 ? of(sum, four) : sum;
        }
        return of(sum, four);
    }
}

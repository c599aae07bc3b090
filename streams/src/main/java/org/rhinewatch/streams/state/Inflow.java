package org.rhinewatch.streams.state;

/** How fast changes come to all agendas of one stream thread, in the time that their rounds leave it for reading. */
final class Inflow {
    private static final ThreadLocal<Inflow> OF_THREAD = ThreadLocal.withInitial(Inflow::new);
    private static final long WINDOW_MS = 1_000;
    private static final int POURING_PER_SECOND = 100;

    private long windowStartMs;
    private long roundsMs;
    private long changes;
    private boolean pouring;

    static Inflow ofThisThread() {
        return OF_THREAD.get();
    }

    void changed() {
        changes++;
    }

    void roundTook(long millis) {
        roundsMs += millis;
    }

    boolean isPouring(long nowMs) {
        long readingMs = nowMs - windowStartMs - roundsMs;
        if (readingMs >= WINDOW_MS || nowMs < windowStartMs) {
            pouring = readingMs > 0 && 1_000 * changes >= POURING_PER_SECOND * readingMs;
            windowStartMs = nowMs;
            roundsMs = 0;
            changes = 0;
        }
        return pouring;
    }
}

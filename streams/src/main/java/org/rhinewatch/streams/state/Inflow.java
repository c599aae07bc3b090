package org.rhinewatch.streams.state;

/** Shares one stream thread between reading and the rounds of all its agendas, by how fast changes come while it reads. */
final class Inflow {
    private static final ThreadLocal<Inflow> OF_THREAD = ThreadLocal.withInitial(Inflow::new);
    private static final long WINDOW_MS = 1_000;
    private static final int POURING_PER_SECOND = 100;
    /** A longer slice has met a pause of the whole process. */
    private static final long LONGEST_SLICE_MS = 100;

    private long windowStartMs;
    private long roundsMs;
    private long changes;
    private boolean pouring;
    private long lastTurnMs;

    static Inflow ofThisThread() {
        return OF_THREAD.get();
    }

    void changed() {
        changes++;
    }

    void roundTook(long millis) {
        roundsMs += millis;
    }

    /**
     * When an unfinished round may go on: after those that wait already, and with as much time left for reading. Kafka
     * Streams reads only one record a task between slices that follow each other without a gap.
     */
    long nextTurnMs(long sliceStartMs, long sliceMs) {
        lastTurnMs = Math.max(lastTurnMs, sliceStartMs) + 2 * Math.min(sliceMs, LONGEST_SLICE_MS);
        return lastTurnMs;
    }

    boolean isPouring(long nowMs) {
        long readingMs = nowMs - windowStartMs - roundsMs;
        if (readingMs >= WINDOW_MS || nowMs < windowStartMs) {
            pouring = readingMs > 0 && 1_000 * changes >= POURING_PER_SECOND * readingMs;
            lastTurnMs = nowMs < windowStartMs ? 0 : lastTurnMs;
            windowStartMs = nowMs;
            roundsMs = 0;
            changes = 0;
        }
        return pouring;
    }
}

package org.rhinewatch.streams.state;

import java.util.function.BooleanSupplier;
import org.apache.kafka.streams.processor.api.ProcessorContext;

/**
 * Shares a stream thread between reading and long work, which is done in slices. Kafka Streams reads only one record a task
 * between slices that follow each other without a gap.
 */
public final class TimeShare {
    /** The application's setting for the length of a slice. Without it, work is done whole. */
    public static final String SLICE_MS_CONFIG = "rhinewatch.slice.ms";

    /** A longer slice has met a pause of the whole process. */
    private static final long LONGEST_SLICE_MS = 100;

    private static final long LONGEST_QUEUE_MS = 2_000;

    /** When the last of the thread's unfinished works may go on. */
    private static final ThreadLocal<long[]> LAST_TURN_MS = ThreadLocal.withInitial(() -> new long[1]);

    private final long sliceNanos;
    private long turnMs;

    public TimeShare(ProcessorContext<?, ?> context) {
        sliceNanos = context.appConfigs().get(SLICE_MS_CONFIG) instanceof Integer ms ? ms * 1_000_000L : Long.MAX_VALUE;
    }

    /**
     * Repeats the step for one slice, if it is this work's turn. What is left goes on after all other unfinished work, and
     * time is left for reading.
     *
     * @param rest the time for reading, as a share of the slice
     * @param step false where there was nothing to do
     */
    public void run(long nowMs, double rest, BooleanSupplier step) {
        long startNanos = System.nanoTime();
        while (nowMs >= turnMs && step.getAsBoolean()) {
            long tookNanos = System.nanoTime() - startNanos;
            if (tookNanos >= sliceNanos) {
                long[] lastTurnMs = LAST_TURN_MS.get();
                lastTurnMs[0] = Math.max(nowMs, Math.min(lastTurnMs[0], nowMs + LONGEST_QUEUE_MS))
                        + (long) ((1 + rest) * Math.min(1 + tookNanos / 1_000_000, LONGEST_SLICE_MS));
                turnMs = lastTurnMs[0];
            }
        }
    }
}

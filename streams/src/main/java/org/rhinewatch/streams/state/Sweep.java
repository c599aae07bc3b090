package org.rhinewatch.streams.state;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * Deletes a store's expired rows, whose values begin with the time of their last change. A week of a busy river is millions of
 * rows, and live frames wait meanwhile, so it goes through them a slice at a time.
 */
final class Sweep {
    private static final Duration BETWEEN_PASSES = Duration.ofHours(1);
    private static final Duration BETWEEN_SLICES = Duration.ofSeconds(1);
    private static final int BYTES_IN_A_SLICE = 500_000;

    /** Reading a row costs as much as so many bytes more. */
    private static final int BYTES_FOR_A_ROW = 200;

    private final KeyValueStore<String, byte[]> rows;
    private final Duration kept;
    private final UnaryOperator<String> groupOf;
    private final Consumer<String> delete;
    private @Nullable String nextKey;
    private long nextPassMs;

    /** @param groupOf rows of one group stand next to each other, and go only when all of them are old */
    Sweep(KeyValueStore<String, byte[]> rows, Duration kept, UnaryOperator<String> groupOf, Consumer<String> delete) {
        this.rows = rows;
        this.kept = kept;
        this.groupOf = groupOf;
        this.delete = delete;
    }

    void schedule(ProcessorContext<?, ?> context) {
        nextPassMs = context.currentSystemTimeMs() + BETWEEN_PASSES.toMillis();
        context.schedule(BETWEEN_SLICES, PunctuationType.WALL_CLOCK_TIME, this::slice);
    }

    private void slice(long nowMs) {
        if (nextKey == null && nowMs < nextPassMs) {
            return;
        }
        List<String> members = new ArrayList<>();
        boolean allOld = true;
        int bytes = 0;
        try (KeyValueIterator<String, byte[]> later = rows.range(nextKey, null)) {
            while (later.hasNext() && (bytes < BYTES_IN_A_SLICE || !members.isEmpty())) {
                KeyValue<String, byte[]> row = later.next();
                bytes += BYTES_FOR_A_ROW + row.value.length;
                members.add(row.key);
                allOld &= ByteBuffer.wrap(row.value).getLong() < nowMs - kept.toMillis();
                nextKey = later.hasNext() ? later.peekNextKey() : null;
                if (nextKey == null || !groupOf.apply(nextKey).equals(groupOf.apply(row.key))) {
                    if (allOld) {
                        members.forEach(delete);
                    }
                    members.clear();
                    allOld = true;
                }
            }
            nextKey = later.hasNext() ? nextKey : null;
        }
        nextPassMs = nowMs + BETWEEN_PASSES.toMillis();
    }
}

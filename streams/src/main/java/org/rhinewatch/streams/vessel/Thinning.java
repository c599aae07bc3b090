package org.rhinewatch.streams.vessel;

import java.time.Instant;
import java.util.Comparator;
import java.util.function.BinaryOperator;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.streams.state.Recent;

/** Drops what would change nothing downstream: a repeat, or a report that is not the first of its step. */
public final class Thinning<T> extends ContextualProcessor<String, T, String, T> {
    private final Recent<Object, Boolean> sent = new Recent<>(50_000);
    private final Recent<Object, Instant> firstTimes = new Recent<>(30_000);
    private final Sampler sampler = new Sampler();

    @Override
    public void process(Record<String, T> record) {
        if (isNeeded(record.value())) {
            context().forward(record);
        }
    }

    private boolean isNeeded(T value) {
        if (value instanceof VesselEvent.Described described) {
            return isFirst(described.id(), described.trace().time());
        }
        return value instanceof Seen seen ? sampler.admits(seen) : sent.isNews(value, true);
    }

    private boolean isFirst(Object step, Instant time) {
        return firstTimes
                .merge(step, time, BinaryOperator.minBy(Comparator.naturalOrder()))
                .equals(time);
    }
}

package org.rhinewatch.streams.gate;

import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.topic.Topics;

/** A task takes the record with the earliest stamp, so the backlog's are put off and live frames overtake them. */
public final class LiveFirst implements TimestampExtractor {
    private static final long PUT_OFF_MS = Duration.ofDays(3650).toMillis();

    @Override
    public long extract(ConsumerRecord<Object, Object> record, long partitionTime) {
        return record.timestamp() + delayMs(record.topic());
    }

    static long delayMs(@Nullable String topic) {
        return Topics.BACKLOG_FRAMES.equals(topic) ? PUT_OFF_MS : 0;
    }
}

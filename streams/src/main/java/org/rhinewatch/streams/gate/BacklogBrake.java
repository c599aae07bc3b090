package org.rhinewatch.streams.gate;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.streams.processor.internals.DefaultKafkaClientSupplier;
import org.rhinewatch.core.topic.Topics;

/**
 * Holds the backlog topic back while later steps have work waiting. Otherwise what comes of a week's spool would queue up in the
 * topics between the tasks and before the database, and live frames would wait behind it there.
 */
public final class BacklogBrake extends DefaultKafkaClientSupplier {
    private static final long MOST_WAITING = 1_000;

    private final BooleanSupplier storeIsBehind;

    public BacklogBrake(BooleanSupplier storeIsBehind) {
        this.storeIsBehind = storeIsBehind;
    }

    @Override
    public Consumer<byte[], byte[]> getConsumer(Map<String, Object> settings) {
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer()) {
            @Override
            public ConsumerRecords<byte[], byte[]> poll(Duration patience) {
                Set<TopicPartition> paused = paused();
                Set<TopicPartition> held = new HashSet<>();
                long waiting = 0;
                for (TopicPartition partition : assignment()) {
                    if (!partition.topic().equals(Topics.BACKLOG_FRAMES)) {
                        waiting += partition.topic().equals(Topics.REGISTER)
                                ? 0
                                : currentLag(partition).orElse(0);
                    } else if (!paused.contains(partition)) {
                        held.add(partition);
                    }
                }
                if (waiting <= MOST_WAITING && !storeIsBehind.getAsBoolean()) {
                    return super.poll(patience);
                }
                pause(held);
                try {
                    return super.poll(patience);
                } finally {
                    held.retainAll(assignment());
                    resume(held);
                }
            }
        };
    }
}

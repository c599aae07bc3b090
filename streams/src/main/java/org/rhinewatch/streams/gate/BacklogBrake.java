package org.rhinewatch.streams.gate;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.streams.processor.internals.DefaultKafkaClientSupplier;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;

/**
 * Holds the backlog topic back while live frames or later steps have work waiting. Otherwise what comes of a week's spool would
 * queue up in the topics between the tasks and before the database, and live frames would wait behind it there.
 */
public final class BacklogBrake extends DefaultKafkaClientSupplier implements AutoCloseable {
    private static final long MOST_WAITING = 3_000;
    private static final long LOOK_EVERY_MS = 250;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Admin admin;
    private volatile long resultsWaiting;

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is closed.
    public BacklogBrake(KafkaAccess kafka) {
        admin = Admin.create(kafka.settings());
        timer.scheduleWithFixedDelay(this::countResults, LOOK_EVERY_MS, LOOK_EVERY_MS, TimeUnit.MILLISECONDS);
    }

    @Override
    public Consumer<byte[], byte[]> getConsumer(Map<String, Object> settings) {
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer()) {
            @Override
            public ConsumerRecords<byte[], byte[]> poll(Duration patience) {
                Set<TopicPartition> held = new HashSet<>();
                long waiting = 0;
                for (TopicPartition partition : assignment()) {
                    if (partition.topic().equals(Topics.BACKLOG_FRAMES)) {
                        held.add(partition);
                    } else if (!partition.topic().equals(Topics.REGISTER)) {
                        waiting += currentLag(partition).orElse(0);
                    }
                }
                if (waiting <= MOST_WAITING && resultsWaiting <= MOST_WAITING) {
                    return super.poll(patience);
                }
                held.removeAll(paused());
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

    private void countResults() {
        try {
            Map<TopicPartition, OffsetAndMetadata> stored = admin.listConsumerGroupOffsets(Topics.RESULTS_GROUP)
                    .partitionsToOffsetAndMetadata()
                    .get();
            long written = admin
                    .listOffsets(stored.keySet().stream()
                            .collect(Collectors.toMap(part -> part, part -> OffsetSpec.latest())))
                    .all()
                    .get()
                    .values()
                    .stream()
                    .mapToLong(end -> end.offset())
                    .sum();
            resultsWaiting = written
                    - stored.values().stream()
                            .mapToLong(OffsetAndMetadata::offset)
                            .sum();
        } catch (ExecutionException | RuntimeException e) {
            resultsWaiting = 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        admin.close(Duration.ZERO);
    }
}

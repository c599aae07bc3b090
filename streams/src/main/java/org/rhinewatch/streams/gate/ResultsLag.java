package org.rhinewatch.streams.gate;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;

/** Watches how many results wait to be stored. */
public final class ResultsLag implements AutoCloseable {
    private static final long MOST_WAITING = 3_000;
    private static final long EVERY_MS = 250;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Admin admin;
    private volatile boolean behind;

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is closed.
    public ResultsLag(KafkaAccess kafka) {
        admin = Admin.create(kafka.settings());
        timer.scheduleWithFixedDelay(this::look, EVERY_MS, EVERY_MS, TimeUnit.MILLISECONDS);
    }

    public boolean isBehind() {
        return behind;
    }

    private void look() {
        try {
            Map<TopicPartition, OffsetAndMetadata> stored = admin.listConsumerGroupOffsets(Topics.RESULTS_GROUP)
                    .partitionsToOffsetAndMetadata()
                    .get();
            behind = admin
                            .listOffsets(stored.keySet().stream()
                                    .collect(Collectors.toMap(part -> part, part -> OffsetSpec.latest())))
                            .all()
                            .get()
                            .entrySet()
                            .stream()
                            .mapToLong(end -> end.getValue().offset()
                                    - Objects.requireNonNull(stored.get(end.getKey()))
                                            .offset())
                            .sum()
                    > MOST_WAITING;
        } catch (ExecutionException | RuntimeException e) {
            behind = false;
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

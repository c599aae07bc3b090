package org.rhinewatch.ingest;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.store.db.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads a batch and commits its offsets only after it is written, so that a failure repeats records and loses none. Beside
 * each offset stands how many more frames than records lie before it.
 */
public final class BatchReader implements Loop.Step {
    private static final Logger LOG = LoggerFactory.getLogger(BatchReader.class);
    private static final Duration COMMIT_INTERVAL = Duration.ofMillis(400);

    private final KafkaConsumer<String, byte[]> consumer;
    /** Writes the records, and tells {@code counted} of each that held another number of frames than one. */
    interface Writer {
        void write(
                List<ConsumerRecord<String, byte[]>> records, ObjIntConsumer<ConsumerRecord<String, byte[]>> counted);
    }

    private final Writer write;
    private final Consumer<Rejection> reject;
    private final Map<TopicPartition, OffsetAndMetadata> written = new HashMap<>();
    private Instant lastCommit = Instant.EPOCH;
    private boolean uncommitted;

    BatchReader(KafkaConsumer<String, byte[]> consumer, List<String> topics, Writer write, Consumer<Rejection> reject) {
        this.reject = reject;
        this.consumer = consumer;
        this.write = write;
        consumer.subscribe(topics, new ConsumerRebalanceListener() {
            @Override
            public void onPartitionsRevoked(Collection<TopicPartition> lost) {
                written.keySet().removeAll(lost);
            }

            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> gained) {
                consumer.committed(Set.copyOf(gained))
                        .forEach((part, offset) -> written.compute(part, (any, old) -> offset));
            }
        });
    }

    public static long framesBeyondRecords(@Nullable OffsetAndMetadata committed) {
        return committed == null || committed.metadata().isEmpty() ? 0 : Long.parseLong(committed.metadata());
    }

    @Override
    public boolean run() {
        ConsumerRecords<String, byte[]> batch = consumer.poll(Duration.ofMillis(250));
        if (!batch.isEmpty()) {
            try {
                Map<TopicPartition, Long> beyond = new HashMap<>();
                writeWhatCanBe(StreamSupport.stream(batch.spliterator(), false).toList(), beyond);
                batch.nextOffsets()
                        .forEach((part, next) -> written.put(
                                part,
                                new OffsetAndMetadata(
                                        next.offset(),
                                        String.valueOf(framesBeyondRecords(written.get(part))
                                                + beyond.getOrDefault(part, 0L)))));
                uncommitted = true;
            } catch (RuntimeException e) {
                batch.partitions()
                        .forEach(partition -> consumer.seek(
                                partition, batch.records(partition).get(0).offset()));
                throw e;
            }
        }
        if (uncommitted && lastCommit.plus(COMMIT_INTERVAL).isBefore(Instant.now())) {
            consumer.commitSync(Map.copyOf(written));
            lastCommit = Instant.now();
            uncommitted = false;
        }
        return consumer.groupMetadata().generationId() > 0;
    }

    /** Halves a batch that the database refuses until the record at fault is alone, so that it stops no other. */
    private void writeWhatCanBe(List<ConsumerRecord<String, byte[]>> records, Map<TopicPartition, Long> beyond) {
        try {
            Map<TopicPartition, Long> more = new HashMap<>();
            write.write(
                    records,
                    (record, frames) ->
                            more.merge(new TopicPartition(record.topic(), record.partition()), frames - 1L, Long::sum));
            more.forEach((part, frames) -> beyond.merge(part, frames, Long::sum));
        } catch (StoreException e) {
            if (!e.isCausedByData()) {
                throw e;
            }
            if (records.size() == 1) {
                ConsumerRecord<String, byte[]> record = records.get(0);
                if (record.topic().equals(Topics.REJECTED)) {
                    LOG.error("A rejected record cannot be stored: {}", e.getMessage());
                } else {
                    reject.accept(Rejection.of(
                            record.key(),
                            record.value(),
                            Instant.ofEpochMilli(record.timestamp()),
                            "it could not be stored: " + e.getMessage()));
                }
            } else {
                writeWhatCanBe(records.subList(0, records.size() / 2), beyond);
                writeWhatCanBe(records.subList(records.size() / 2, records.size()), beyond);
            }
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
    }
}

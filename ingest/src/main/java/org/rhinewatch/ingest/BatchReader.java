package org.rhinewatch.ingest;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.store.db.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a batch and commits its offsets only after it is written, so that a failure repeats records and loses none. */
final class BatchReader implements Loop.Step {
    private static final Logger LOG = LoggerFactory.getLogger(BatchReader.class);
    private static final Duration COMMIT_INTERVAL = Duration.ofMillis(400);

    private final KafkaConsumer<String, byte[]> consumer;
    private final Consumer<List<ConsumerRecord<String, byte[]>>> write;
    private final Consumer<Rejection> reject;
    private Instant lastCommit = Instant.EPOCH;
    private boolean uncommitted;

    BatchReader(
            KafkaConsumer<String, byte[]> consumer,
            List<String> topics,
            Consumer<List<ConsumerRecord<String, byte[]>>> write,
            Consumer<Rejection> reject) {
        this.reject = reject;
        this.consumer = consumer;
        this.write = write;
        consumer.subscribe(topics);
    }

    @Override
    public boolean run() {
        ConsumerRecords<String, byte[]> batch = consumer.poll(Duration.ofMillis(250));
        if (!batch.isEmpty()) {
            try {
                writeWhatCanBe(StreamSupport.stream(batch.spliterator(), false).toList());
                uncommitted = true;
            } catch (RuntimeException e) {
                batch.partitions()
                        .forEach(partition -> consumer.seek(
                                partition, batch.records(partition).get(0).offset()));
                throw e;
            }
        }
        if (uncommitted && lastCommit.plus(COMMIT_INTERVAL).isBefore(Instant.now())) {
            consumer.commitSync();
            lastCommit = Instant.now();
            uncommitted = false;
        }
        return consumer.groupMetadata().generationId() > 0;
    }

    /** Halves a batch that the database refuses until the record at fault is alone, so that it stops no other. */
    private void writeWhatCanBe(List<ConsumerRecord<String, byte[]>> records) {
        try {
            write.accept(records);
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
                writeWhatCanBe(records.subList(0, records.size() / 2));
                writeWhatCanBe(records.subList(records.size() / 2, records.size()));
            }
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
    }
}

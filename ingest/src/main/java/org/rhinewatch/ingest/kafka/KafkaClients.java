package org.rhinewatch.ingest.kafka;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;

/** Makes consumers, and sends through one shared producer. */
@Singleton
public class KafkaClients {
    private final KafkaAccess access;
    private final KafkaProducer<String, byte[]> producer;

    KafkaClients(@ConfigProperty(name = "rhinewatch.kafka-access") KafkaAccess access) {
        this.access = access;
        Properties settings = access.settings();
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 << 10);
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "zstd");
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 15_000);
        settings.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 15_000);
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 30_000);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /**
     * Returns when Kafka has them all.
     *
     * @throws KafkaException at the first that it did not take
     */
    public void sendAll(Stream<ProducerRecord<String, byte[]>> records) {
        Deque<Future<RecordMetadata>> pending = new ArrayDeque<>();
        records.forEachOrdered(record -> {
            pending.add(producer.send(record));
            while (!pending.isEmpty() && pending.getFirst().isDone()) {
                awaitSent(pending.removeFirst());
            }
        });
        pending.forEach(KafkaClients::awaitSent);
    }

    private static void awaitSent(Future<RecordMetadata> sent) {
        try {
            sent.get();
        } catch (ExecutionException e) {
            throw new KafkaException(e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KafkaException("interrupted", e);
        }
    }

    public KafkaConsumer<String, byte[]> consumer(String group, String instanceId) {
        Properties settings = access.settings();
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
        settings.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instanceId);
        settings.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 20_000);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        // Larger batches cost the database far less for each row.
        settings.put(ConsumerConfig.FETCH_MIN_BYTES_CONFIG, 256 << 10);
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 150);
        settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 5_000);
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** In no group, and without what came before. */
    public KafkaConsumer<String, byte[]> listener() {
        return new KafkaConsumer<>(access.settings(), new StringDeserializer(), new ByteArrayDeserializer());
    }

    public boolean isEmpty(TopicPartition partition) {
        try (KafkaConsumer<String, byte[]> consumer = listener()) {
            return consumer.endOffsets(List.of(partition)).containsValue(0L);
        }
    }

    /** How long the topics of frames and results keep a record. */
    public void keepFor(Duration time) {
        configure(
                TopicConfig.RETENTION_MS_CONFIG,
                "" + time.toMillis(),
                Topics.LIVE_FRAMES,
                Topics.BACKLOG_FRAMES,
                Topics.RESULTS,
                Topics.REJECTED,
                Topics.DISTRESS_SIGNALS,
                Topics.INCIDENTS);
    }

    /** So that its stamps can be compared with those of the frames. */
    public void stampByBroker(String topic) {
        configure(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime", topic);
    }

    private void configure(String name, String value, String... topics) {
        try (Admin admin = Admin.create(access.settings())) {
            admin.incrementalAlterConfigs(Stream.of(topics)
                            .collect(Collectors.toMap(
                                    topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic),
                                    topic -> List.of(new AlterConfigOp(
                                            new ConfigEntry(name, value), AlterConfigOp.OpType.SET)))))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(5));
    }
}

package org.rhinewatch.streams;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the topology in this process. */
public final class StreamsRole implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsRole.class);
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Properties settings = new Properties();
    private final Thread starter = new Thread(this::start, "streams-starter");
    private volatile boolean closed;
    private volatile @Nullable KafkaStreams streams;

    /** @param instanceId lasts across restarts, so that the group need not wait for this process's former self */
    public StreamsRole(String kafkaAddresses, Path stateFolder, String instanceId) {
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "rhinewatch-streams");
        settings.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, kafkaAddresses);
        settings.put(StreamsConfig.STATE_DIR_CONFIG, stateFolder.toString());
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), instanceId);
        settings.putAll(RhinewatchTopology.settings());
        settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 5_000);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 20);
        // No task depends on order, so none need wait for another topic's records.
        settings.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
        starter.setDaemon(true);
        starter.start();
    }

    public boolean isWorking() {
        KafkaStreams running = streams;
        return running != null && running.state() == KafkaStreams.State.RUNNING;
    }

    private void start() {
        Optional<SigningSecret> secret = awaitSecret();
        synchronized (this) {
            if (secret.isPresent() && !closed) {
                KafkaStreams created = new KafkaStreams(RhinewatchTopology.build(secret.get()), settings);
                created.setUncaughtExceptionHandler(problem -> {
                    LOG.error("A stream thread failed and is replaced", problem);
                    return StreamThreadExceptionResponse.REPLACE_THREAD;
                });
                created.start();
                streams = created;
            }
        }
    }

    /** Without the secret every frame would be rejected, so nothing is read until the ingest role has published it. */
    private Optional<SigningSecret> awaitSecret() {
        Properties reader = new Properties();
        reader.put(
                ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG, settings.getProperty(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG));
        reader.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(reader, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(new TopicPartition(Topics.SIGNING, 0)));
            String latest = null;
            while (!closed) {
                ConsumerRecords<String, String> records = consumer.poll(Duration.ofMillis(200));
                for (ConsumerRecord<String, String> record : records) {
                    latest = record.value();
                }
                if (latest != null && records.isEmpty()) {
                    return Optional.of(new SigningSecret(latest));
                }
            }
            return Optional.empty();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        KafkaStreams running = streams;
        if (running != null) {
            running.close(PATIENCE);
        }
    }
}

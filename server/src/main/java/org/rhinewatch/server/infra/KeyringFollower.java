package org.rhinewatch.server.infra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;

/** Keeps up with the signing topic, so that all who read frames go by the same keyring. */
public final class KeyringFollower implements KeyringSource, AutoCloseable {
    private static final TopicPartition PARTITION = new TopicPartition(Topics.SIGNING, 0);
    private static final Duration ROUND = Duration.ofMillis(150);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** @param askedNanos it holds all that the topic had at this time */
    private record Reading(Keyring keyring, long askedNanos) {}

    private final Map<Keyring.Revocation, Instant> published = new HashMap<>();
    private @Nullable SigningSecret secret;
    private volatile @Nullable Reading reading;
    private volatile boolean closed;

    public KeyringFollower(KafkaAccess kafka) {
        Thread thread = new Thread(() -> follow(kafka), "keyring");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public boolean isReady() {
        return reading != null;
    }

    @Override
    public Keyring latest() {
        return requireNonNull(reading).keyring;
    }

    @Override
    public Keyring complete() {
        long startNanos = System.nanoTime();
        while (System.nanoTime() - startNanos < PATIENCE.toNanos()) {
            Reading last = reading;
            if (last != null && startNanos - last.askedNanos < Keyring.NOTICE.toNanos()) {
                return last.keyring;
            }
            LockSupport.parkNanos(ROUND.toNanos() / 10);
        }
        throw new TimeoutException("The topic " + Topics.SIGNING + " could not be read.");
    }

    private void follow(KafkaAccess kafka) {
        Properties settings = kafka.settings();
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) ROUND.toMillis());
        while (!closed) {
            try (KafkaConsumer<String, byte[]> consumer =
                    new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
                consumer.assign(List.of(PARTITION));
                while (!closed) {
                    long askedNanos = System.nanoTime();
                    long end = requireNonNull(
                            consumer.endOffsets(List.of(PARTITION)).get(PARTITION));
                    do {
                        consumer.poll(ROUND).forEach(this::take);
                    } while (consumer.position(PARTITION) < end && !closed);
                    if (secret != null) {
                        reading = new Reading(
                                new Keyring(secret, List.copyOf(published.keySet()), Map.copyOf(published)),
                                askedNanos);
                    }
                }
            } catch (KafkaException e) {
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    private void take(ConsumerRecord<String, byte[]> record) {
        if (Topics.SECRET_KEY.equals(record.key())) {
            secret = new SigningSecret(new String(record.value(), UTF_8));
        } else {
            published.putIfAbsent(
                    Json.read(record.value(), Keyring.Revocation.class), Instant.ofEpochMilli(record.timestamp()));
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}

package org.rhinewatch.streams.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;

/** Keeps up with the signing topic, for those who have no database. */
public final class KeyringFollower implements AutoCloseable {
    private static final TopicPartition PARTITION = new TopicPartition(Topics.SIGNING, 0);

    private final CompletableFuture<Supplier<Keyring>> complete = new CompletableFuture<>();
    private final Set<Keyring.Revocation> revocations = new LinkedHashSet<>();
    private final AtomicReference<Keyring> latest = new AtomicReference<>();
    private @Nullable SigningSecret secret;
    private volatile boolean closed;

    public KeyringFollower(KafkaAccess kafka) {
        Thread thread = new Thread(() -> follow(kafka), "keyring");
        thread.setDaemon(true);
        thread.start();
    }

    /** Completes once the ingest role has published the secret, and all before it is read. */
    public CompletableFuture<Supplier<Keyring>> keyring() {
        return complete;
    }

    private void follow(KafkaAccess kafka) {
        Properties settings = kafka.settings();
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        while (!closed) {
            try (KafkaConsumer<String, byte[]> consumer =
                    new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
                consumer.assign(List.of(PARTITION));
                while (!closed) {
                    consumer.poll(Duration.ofMillis(200)).forEach(this::take);
                    if (secret != null && consumer.currentLag(PARTITION).orElse(1) == 0) {
                        latest.set(new Keyring(secret, List.copyOf(revocations)));
                        complete.complete(() -> Objects.requireNonNull(latest.get()));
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
            revocations.add(Json.read(record.value(), Keyring.Revocation.class));
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}

package org.rhinewatch.agent.publish;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.Address;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.core.topic.Topics;

/**
 * The server's Kafka.
 *
 * @param patience how long it may confirm nothing before it counts as unreachable
 */
public record Kafka(String addresses, Duration patience, Supplier<Producer<String, byte[]>> producers)
        implements Uplink {

    private static final int ANSWER_MS = 10_000;
    private static final int BUFFER_BYTES = 8 << 20;

    public static Kafka at(List<Address> brokers) {
        String addresses = brokers.stream().map(Address::toString).collect(joining(","));
        Properties config = new Properties();
        config.put(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, addresses);
        config.put(ProducerConfig.ACKS_CONFIG, "all");
        config.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
        // A site may be cut off for days; a frame that the client has taken is never given up.
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE);
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, ANSWER_MS);
        config.put(ProducerConfig.BUFFER_MEMORY_CONFIG, BUFFER_BYTES);
        config.put(ProducerConfig.LINGER_MS_CONFIG, 5);
        // Sites are often on mobile links, and gzip needs no native library.
        config.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "gzip");
        config.put(ProducerConfig.ENABLE_METRICS_PUSH_CONFIG, false);
        config.put(ProducerConfig.METRIC_REPORTER_CLASSES_CONFIG, "");
        return new Kafka(
                addresses,
                PATIENCE,
                () -> new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer()));
    }

    @Override
    public String name() {
        return "The server's Kafka at " + addresses;
    }

    @Override
    public Sender open(SiteKey key, Notices notices) {
        return new KafkaSender(this, key);
    }

    /** Asks for the live topic. */
    @Override
    public Optional<String> probe() {
        try {
            Producer<String, byte[]> producer = producers.get();
            try {
                producer.partitionsFor(Topics.LIVE_FRAMES);
                return Optional.empty();
            } finally {
                producer.close(Duration.ZERO);
            }
        } catch (KafkaException e) {
            return Optional.of(explain(e) + ".");
        }
    }

    /** A sentence without its full stop. */
    String explain(Exception trouble) {
        if (trouble instanceof TimeoutException) {
            return unreachable();
        }
        if (trouble.getCause() instanceof ConfigException) {
            return unreachable() + ": the host name is not known";
        }
        return name() + " refuses frames: " + Problem.reason(trouble);
    }
}

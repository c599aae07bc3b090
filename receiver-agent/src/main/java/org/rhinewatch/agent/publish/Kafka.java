package org.rhinewatch.agent.publish;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.Address;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.agent.settings.TextEncoding;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.core.topic.Topics;

/**
 * The server's Kafka.
 *
 * @param patience how long it may confirm nothing before it counts as unreachable
 */
public record Kafka(String addresses, Duration patience, Supplier<Producer<String, byte[]>> producers)
        implements Uplink {

    private static final Duration ANSWER = Duration.ofSeconds(10);
    private static final int BUFFER_BYTES = 8 << 20;

    static Kafka of(SiteFile site) {
        return of(site, ANSWER);
    }

    /** @param answer how long a new connection may take before it is reported */
    public static Kafka of(SiteFile site, Duration answer) {
        String addresses = addressesOf(site);
        Properties config = site.kafkaConfig() == null ? loginOf(site) : read(site.kafkaConfig());
        config.put(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, addresses);
        config.put(ProducerConfig.ACKS_CONFIG, "all");
        config.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
        // A site may be cut off for days; a frame that the client has taken is never given up.
        config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE);
        config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, answer.toMillis());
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

    /** The login never crosses a network in the clear. */
    public static Properties loginOf(SiteFile site) {
        String addresses = addressesOf(site);
        boolean local = site.certificate() == null && addresses.matches("((127\\.[\\d.]+|localhost|\\[::1]):\\d+,?)+");
        Properties config = new Properties();
        config.put(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, addresses);
        config.put("security.protocol", local ? "SASL_PLAINTEXT" : "SASL_SSL");
        config.put("sasl.mechanism", "PLAIN");
        config.put(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required username=\""
                        + site.key().user() + "\" password=\"" + site.key().password() + "\";");
        if (site.certificate() != null) {
            config.put("ssl.truststore.type", "PEM");
            config.put("ssl.truststore.certificates", site.certificate());
        }
        return config;
    }

    private static String addressesOf(SiteFile site) {
        return site.kafka().stream().map(Address::toString).collect(joining(","));
    }

    private static Properties read(Path file) {
        try {
            return new KafkaAccess(TextEncoding.decode(Files.readAllBytes(file))).settings();
        } catch (IOException e) {
            throw Problem.reading(file, e);
        } catch (IllegalArgumentException badEscape) {
            throw Problem.usage(file + " is not a properties file; write each backslash in it twice.");
        }
    }

    @Override
    public String name() {
        return "The server's Kafka at " + addresses;
    }

    @Override
    public Sender open(SiteKey key, Notices notices) {
        return new KafkaSender(this, key);
    }

    @Override
    public Optional<String> probe() {
        return trouble().map(trouble -> explain(trouble) + ".");
    }

    /** What a new client meets when it asks for the live topic. */
    Optional<KafkaException> trouble() {
        try {
            Producer<String, byte[]> producer = producers.get();
            try {
                producer.partitionsFor(Topics.LIVE_FRAMES);
                return Optional.empty();
            } finally {
                producer.close(Duration.ZERO);
            }
        } catch (KafkaException e) {
            return Optional.of(e);
        }
    }

    /** A sentence without its full stop. */
    String explain(Exception trouble) {
        if (trouble instanceof TimeoutException) {
            return unreachable();
        }
        if (trouble instanceof SaslAuthenticationException) {
            return name() + " refuses this site's key; it is revoked or from another server, so issue a new site file";
        }
        if (trouble instanceof AuthorizationException) {
            return name() + " no longer lets this site write; where its key is revoked, issue a new site file";
        }
        if (trouble.getCause() instanceof ConfigException) {
            return unreachable() + ": the host name is not known";
        }
        return name() + " refuses frames: " + Problem.reason(trouble);
    }
}

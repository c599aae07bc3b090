package org.rhinewatch.streams;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.gate.BacklogBrake;
import org.rhinewatch.streams.gate.KeyringFollower;
import org.rhinewatch.streams.gate.ResultsLag;
import org.rhinewatch.streams.state.Agenda;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the topology in this process. */
public final class StreamsRole implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsRole.class);
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Properties settings;
    private final KeyringFollower keys;
    private final ResultsLag resultsLag;
    private final KafkaProducer<String, byte[]> rejections;
    private boolean closed;
    private volatile @Nullable KafkaStreams streams;

    /** @param instanceId lasts across restarts, so that the group need not wait for this process's former self */
    @SuppressWarnings("FutureReturnValueIgnored") // Readiness tells whether it started.
    public StreamsRole(KafkaAccess kafka, int replicas, Path stateFolder, String instanceId) {
        rejections = new KafkaProducer<>(kafka.settings(), new StringSerializer(), new ByteArraySerializer());
        resultsLag = new ResultsLag(kafka);
        settings = kafka.settings();
        settings.putAll(RhinewatchTopology.settings());
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "rhinewatch-streams");
        settings.put(StreamsConfig.STATE_DIR_CONFIG, stateFolder.toString());
        settings.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, replicas);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), instanceId);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG), 20_000);
        settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 5_000);
        settings.put(Agenda.SLICE_MS_CONFIG, 30);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 50);
        // The embedded broker flushes each batch to disk, and a commit waits for all of them.
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 256 << 10);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.COMPRESSION_TYPE_CONFIG), "lz4");
        // A ledger that leaves the cache is written whole, so all of the present minutes and hours should fit.
        settings.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, 64L << 20);
        settings.put(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG, 250);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.FETCH_MIN_BYTES_CONFIG), 48 << 10);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 60);
        settings.put(
                StreamsConfig.NUM_STREAM_THREADS_CONFIG,
                Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)));
        // The client hands out all that it has fetched before it fetches again, and live frames would wait for that.
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG), 32 << 10);
        // No task depends on order, so none need wait for another topic's records.
        settings.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
        // So that state which has expired also leaves Kafka's disks.
        settings.put(
                StreamsConfig.topicPrefix(TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG),
                "" + Duration.ofDays(1).toMillis());
        settings.put(
                StreamsConfig.topicPrefix(TopicConfig.SEGMENT_MS_CONFIG),
                "" + Duration.ofDays(1).toMillis());
        settings.put(SkipBadRecord.OUTLET, (SkipBadRecord.Outlet) rejection ->
                rejections.send(new ProducerRecord<>(Topics.REJECTED, rejection.key(), Json.bytes(rejection))));
        // Without the secret every frame would be rejected, so nothing is read before.
        keys = new KeyringFollower(kafka);
        keys.keyring().thenAcceptAsync(this::start).exceptionally(problem -> {
            LOG.error("The stream processor did not start", problem);
            return null;
        });
    }

    public boolean isWorking() {
        KafkaStreams running = streams;
        return running != null && running.state() == KafkaStreams.State.RUNNING;
    }

    private synchronized void start(Supplier<Keyring> keyring) {
        if (!closed) {
            KafkaStreams created = new KafkaStreams(
                    RhinewatchTopology.build(keyring), settings, new BacklogBrake(resultsLag::isBehind));
            created.setUncaughtExceptionHandler(problem -> {
                LOG.warn("A stream thread failed and is replaced: {}", problem.toString());
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            });
            created.start();
            streams = created;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        keys.close();
        resultsLag.close();
        KafkaStreams running = streams;
        if (running != null) {
            running.close(PATIENCE);
        }
        rejections.close(Duration.ofSeconds(2));
    }
}

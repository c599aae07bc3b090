package org.rhinewatch.streams;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaClientSupplier;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.processor.internals.DefaultKafkaClientSupplier;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.gate.BacklogBrake;
import org.rhinewatch.streams.state.TaskFolders;
import org.rhinewatch.streams.state.TimeShare;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the distress lane and the main topology in this process. */
public final class StreamsRole implements AutoCloseable {
    public static final String MAIN_ID = "rhinewatch-streams";
    public static final String DISTRESS_ID = "rhinewatch-distress";

    private static final Logger LOG = LoggerFactory.getLogger(StreamsRole.class);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration BEFORE_ANOTHER_START = Duration.ofSeconds(5);

    private final KafkaAccess kafka;
    private final Path stateFolder;
    private final int partitions;
    private final Properties settings;
    private final KeyringSource keys;
    private final BacklogBrake brake;
    private final KafkaProducer<String, byte[]> producer;
    private final List<KafkaStreams> applications = new CopyOnWriteArrayList<>();
    private final ThreadProgress progress = new ThreadProgress();
    private volatile boolean closed;

    /** @param instanceId lasts across restarts, so that the groups need not wait for this process's former self */
    @SuppressWarnings("FutureReturnValueIgnored") // Readiness tells whether it started.
    public StreamsRole(
            KafkaAccess kafka, KeyringSource keys, int partitions, int replicas, Path stateFolder, String instanceId) {
        this.kafka = kafka;
        this.keys = keys;
        this.partitions = partitions;
        this.stateFolder = stateFolder;
        producer = new KafkaProducer<>(kafka.settings(), new StringSerializer(), new ByteArraySerializer());
        brake = new BacklogBrake(kafka);
        settings = kafka.settings();
        settings.putAll(RhinewatchTopology.settings());
        settings.put(StreamsConfig.STATE_DIR_CONFIG, stateFolder.toString());
        settings.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, replicas);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), instanceId);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG), 20_000);
        settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 5_000);
        settings.put(TimeShare.SLICE_MS_CONFIG, 30);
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
                producer.send(new ProducerRecord<>(Topics.REJECTED, rejection.key(), Json.bytes(rejection))));
        CompletableFuture.runAsync(this::start, work -> new Thread(work, "starting streams").start())
                .exceptionally(problem -> {
                    LOG.error("The stream processor did not start", problem);
                    return null;
                });
    }

    public boolean isWorking() {
        return applications.size() == 2
                && applications.stream().allMatch(running -> running.state() == KafkaStreams.State.RUNNING);
    }

    /** The names of the threads that have been at one step for so long. */
    public List<String> threadsBusyFor(Duration time) {
        return progress.standingFor(
                time,
                applications.stream()
                        .<Metric>flatMap(running -> running.metrics().values().stream())
                        .toList());
    }

    private Properties distressSettings() {
        Properties own = settingsOf(DISTRESS_ID);
        own.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 0);
        // It reads every frame, and one fetch for each would cost the broker more than the frames themselves.
        own.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.FETCH_MIN_BYTES_CONFIG), 48 << 10);
        own.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 60);
        own.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG), 256 << 10);
        return own;
    }

    private Properties mainSettings() {
        Properties own = settingsOf(MAIN_ID);
        own.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 50);
        // The embedded broker flushes each batch to disk, and a commit waits for all of them.
        own.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 256 << 10);
        own.put(StreamsConfig.producerPrefix(ProducerConfig.COMPRESSION_TYPE_CONFIG), "zstd");
        own.put(StreamsConfig.POLL_MS_CONFIG, 25);
        own.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.FETCH_MIN_BYTES_CONFIG), 48 << 10);
        own.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 60);
        own.put(
                StreamsConfig.NUM_STREAM_THREADS_CONFIG,
                Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)));
        // The client hands out all that it has fetched before it fetches again, and live frames would wait for that.
        own.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG), 64 << 10);
        return own;
    }

    private Properties settingsOf(String applicationId) {
        Properties own = new Properties();
        own.putAll(settings);
        own.put(StreamsConfig.APPLICATION_ID_CONFIG, applicationId);
        return own;
    }

    private void start() {
        Topology main = RhinewatchTopology.build(keys, partitions);
        try {
            // Without the secret every frame would be rejected, so nothing is read before.
            while (!keys.isReady() && !closed) {
                Thread.sleep(50);
            }
            takeOverOldState();
            run(DistressTopology.build(keys), distressSettings(), new DefaultKafkaClientSupplier());
            TaskFolders.dropUnlessFor(stateFolder.resolve(MAIN_ID), partitions);
            TaskFolders.renumber(stateFolder.resolve(MAIN_ID), main.describe());
            run(main, mainSettings(), brake);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void takeOverOldState() throws InterruptedException {
        while (!closed) {
            try {
                DistressHandover.runIfDue(kafka, producer);
                return;
            } catch (ExecutionException | KafkaException e) {
                LOG.warn("The stored distress could not be taken over yet: {}", e.toString());
                Thread.sleep(BEFORE_ANOTHER_START.toMillis());
            }
        }
    }

    private synchronized void run(Topology topology, Properties own, KafkaClientSupplier clients) {
        if (!closed) {
            KafkaStreams created = new KafkaStreams(topology, own, clients);
            created.setUncaughtExceptionHandler(problem -> {
                LOG.warn("A stream thread failed and is replaced", problem);
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            });
            created.start();
            applications.add(created);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        brake.close();
        applications.forEach(running -> running.close(PATIENCE));
        producer.close(Duration.ofSeconds(2));
    }
}

package org.rhinewatch.server;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.ingest.BatchReader;
import org.rhinewatch.server.infra.TopicSetup;
import org.rhinewatch.store.lead.LeadBacklog;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.store.site.SiteList;

/** The whole installation's figures for Prometheus, read from Kafka and the database, so one web process tells of all. */
final class Metrics implements AutoCloseable {
    private static final int EVERY_S = 10;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final MeterRegistry registry;
    private final Admin kafka;
    private final SiteList sites;
    private final LeadBacklog leads;
    private final Map<String, MultiGauge> gauges = new HashMap<>();
    private volatile long readS;

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is closed.
    Metrics(MeterRegistry registry, KafkaAccess access, SiteList sites, LeadBacklog leads) {
        this.leads = leads;
        this.registry = registry;
        this.sites = sites;
        kafka = TopicSetup.connect(access, Duration.ofSeconds(5));
        Gauge.builder("rhinewatch.read.timestamp.seconds", () -> readS)
                .description("When Kafka and the database last gave these figures")
                .register(registry);
        timer.scheduleWithFixedDelay(this::read, 0, EVERY_S, TimeUnit.SECONDS);
    }

    private void read() {
        try {
            readSites();
            readKafka();
            readS = Instant.now().getEpochSecond();
        } catch (ExecutionException | RuntimeException e) {
            // The timestamp stands still, and says so.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void readKafka() throws ExecutionException, InterruptedException {
        Map<String, Long> lag = new TreeMap<>();
        lag.put("candidates", leads.size());
        for (GroupListing group : kafka.listGroups().all().get()) {
            if (group.groupId().startsWith("rhinewatch-")) {
                Map<TopicPartition, OffsetAndMetadata> read = kafka.listConsumerGroupOffsets(group.groupId())
                        .partitionsToOffsetAndMetadata()
                        .get();
                ends(read.keySet())
                        .forEach((part, end) -> lag.merge(
                                group.groupId(),
                                end - Objects.requireNonNull(read.get(part)).offset(),
                                Long::sum));
            }
        }
        show("rhinewatch.lag.records", "Records that a consumer group has yet to work through", "group", lag);
        Map<TopicPartition, OffsetAndMetadata> stored = kafka.listConsumerGroupOffsets(Topics.FRAMES_GROUP)
                .partitionsToOffsetAndMetadata()
                .get();
        Map<String, Long> written = new TreeMap<>();
        ends(kafka
                        .describeTopics(List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES, Topics.REJECTED))
                        .allTopicNames()
                        .get()
                        .values()
                        .stream()
                        .flatMap(topic -> topic.partitions().stream()
                                .map(part -> new TopicPartition(topic.name(), part.partition())))
                        .toList())
                .forEach((part, end) -> written.merge(
                        part.topic().substring(part.topic().lastIndexOf('.') + 1),
                        end + BatchReader.framesBeyondRecords(stored.get(part)),
                        Long::sum));
        show("rhinewatch.frames", "Frames ever written: live, backlog and rejected", "topic", written);
    }

    private Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions)
            throws ExecutionException, InterruptedException {
        return kafka
                .listOffsets(partitions.stream().collect(Collectors.toMap(part -> part, part -> OffsetSpec.latest())))
                .all()
                .get()
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, end -> end.getValue().offset()));
    }

    private void readSites() {
        Instant now = Instant.now();
        List<SiteHealth> live = sites.health(null).stream()
                .filter(site -> site.state(now) != SiteHealth.State.IDLE)
                .toList();
        show(
                "rhinewatch.site.working",
                "1 while a site reports and all its receivers work",
                "site",
                each(live, site -> site.state(now) == SiteHealth.State.WORKING ? 1 : 0));
        show(
                "rhinewatch.site.spool.frames",
                "Frames waiting in a site's spool",
                "site",
                each(live, site -> Objects.requireNonNull(site.heartbeat()).spoolDepth()));
        show(
                "rhinewatch.site.dropped.frames",
                "Frames that a site has given up since its start",
                "site",
                each(live, site -> Objects.requireNonNull(site.heartbeat()).droppedFrames()));
    }

    private static Map<String, Long> each(List<SiteHealth> sites, ToLongFunction<SiteHealth> figure) {
        return sites.stream().collect(Collectors.toMap(site -> site.site().id().text(), figure::applyAsLong));
    }

    private void show(String name, String meaning, String label, Map<String, Long> values) {
        gauges.computeIfAbsent(
                        name,
                        any -> MultiGauge.builder(name).description(meaning).register(registry))
                .register(
                        values.entrySet().stream()
                                .<MultiGauge.Row<?>>map(
                                        value -> MultiGauge.Row.of(Tags.of(label, value.getKey()), value.getValue()))
                                .toList(),
                        true);
    }

    @Override
    public void close() {
        timer.shutdownNow();
        kafka.close(Duration.ZERO);
    }
}

package org.rhinewatch.streams.partition;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.UnknownMemberIdException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.StreamsRole;

/**
 * Gives the frame topics more partitions, and the tasks' topics as many. Each of those is copied aside, made anew and filled
 * again, so that a start which was broken off finishes the work the next time.
 */
public final class Partitions implements AutoCloseable {
    private static final List<String> FRAMES = List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES);
    private static final String ASIDE = ".moving";
    private static final String CHANGELOG = "-changelog";
    private static final String OWN = StreamsRole.MAIN_ID + "-";

    /** Longer than a stopped process stays in its groups. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private interface Placement {
        IntStream partitionsOf(ConsumerRecord<String, byte[]> record);
    }

    private final KafkaAccess kafka;
    private final Admin admin;

    public Partitions(KafkaAccess kafka) {
        this.kafka = kafka;
        admin = Admin.create(kafka.settings());
    }

    /**
     * Gives the number that there then is.
     *
     * @param wanted the least number
     * @throws IllegalStateException with a sentence for the user
     */
    public int growTo(int wanted, String instanceId) throws ExecutionException, InterruptedException {
        // Topics that were made a moment ago may not be listed yet.
        while (!counts().keySet().containsAll(FRAMES)) {
            Thread.sleep(50);
        }
        leaveGroups(instanceId);
        if (wanted > 1 && counts().keySet().stream().anyMatch(topic -> topic.endsWith(ASIDE))) {
            // A move that was broken off ends at its own number first.
            growTo(1, instanceId);
        }
        Map<String, Integer> counts = counts();
        int target = Math.max(
                wanted,
                FRAMES.stream()
                        .mapToInt(topic -> requireNonNull(counts.get(topic)))
                        .max()
                        .orElseThrow());
        Set<String> toMove = new TreeSet<>();
        counts.forEach((topic, count) -> {
            if (topic.endsWith(ASIDE)) {
                toMove.add(topic.substring(0, topic.length() - ASIDE.length()));
            } else if (isOfATask(topic) && count != target) {
                toMove.add(topic);
            }
        });
        if (!toMove.isEmpty()) {
            awaitAlone();
            System.out.println("Moving the stored state to " + target + " partitions.");
        }
        for (String topic : FRAMES) {
            if (requireNonNull(counts.get(topic)) < target) {
                admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(target)))
                        .all()
                        .get();
            }
        }
        if (!toMove.isEmpty() && (toMove.remove(Topics.RESULTS) || counts.getOrDefault(Topics.RESULTS, 0) < target)) {
            move(Topics.RESULTS, Topics.RESULTS_GROUP, counts.get(Topics.RESULTS), target);
        }
        for (String topic : toMove) {
            move(topic, StreamsRole.MAIN_ID, counts.get(topic), target);
        }
        return target;
    }

    /** Release 0.1.0 kept distress there too; that goes to the distress lane as it is. */
    private static boolean isOfATask(String topic) {
        return topic.startsWith(OWN) && !topic.startsWith(OWN + "distress-") && !topic.startsWith(OWN + "by-casualty");
    }

    /** A member that merely comes back causes no new assignment, so a store that a release has added would never be made. */
    private void leaveGroups(String instanceId) throws ExecutionException, InterruptedException {
        for (String group : List.of(StreamsRole.MAIN_ID, StreamsRole.DISTRESS_ID, Topics.RESULTS_GROUP)) {
            for (String member : membersOf(group)) {
                if (member.startsWith(instanceId)) {
                    MemberToRemove own = new MemberToRemove(member);
                    unless(
                            UnknownMemberIdException.class,
                            admin.removeMembersFromConsumerGroup(
                                            group, new RemoveMembersFromConsumerGroupOptions(List.of(own)))
                                    .memberResult(own));
                }
            }
        }
    }

    private void awaitAlone() throws ExecutionException, InterruptedException {
        long endNanos = System.nanoTime() + PATIENCE.toNanos();
        while (!membersOf(StreamsRole.MAIN_ID).isEmpty()
                || !membersOf(Topics.RESULTS_GROUP).isEmpty()) {
            if (System.nanoTime() > endNanos) {
                throw new IllegalStateException(
                        "Stop all other processes with the role streams or ingest before the number of partitions changes.");
            }
            Thread.sleep(500);
        }
    }

    private List<String> membersOf(String group) throws ExecutionException, InterruptedException {
        return unless(
                        GroupIdNotFoundException.class,
                        admin.describeConsumerGroups(List.of(group)).all())
                .stream()
                .flatMap(groups -> requireNonNull(groups.get(group)).members().stream())
                .map(member -> member.groupInstanceId().orElse(""))
                .toList();
    }

    /** Empty where it fails for that reason. */
    private static <T> Optional<T> unless(Class<? extends Exception> harmless, Future<T> answer)
            throws ExecutionException, InterruptedException {
        try {
            return Optional.ofNullable(answer.get());
        } catch (ExecutionException e) {
            if (!harmless.isInstance(e.getCause())) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** @param before null where the topic is missing */
    private void move(String topic, String group, @Nullable Integer before, int target)
            throws ExecutionException, InterruptedException {
        String aside = topic + ASIDE;
        if (before != null && before != target) {
            Map<TopicPartition, OffsetAndMetadata> read = admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            createLike(topic, aside, target);
            copy(topic, read, aside, placementIn(topic, before, target));
        }
        createLike(aside, topic, target);
        copy(aside, Map.of(), topic, record -> IntStream.of(record.partition()));
        if (!topic.endsWith(CHANGELOG)) {
            admin.alterConsumerGroupOffsets(
                            group,
                            IntStream.range(0, target)
                                    .boxed()
                                    .collect(Collectors.toMap(
                                            part -> new TopicPartition(topic, part), part -> new OffsetAndMetadata(0))))
                    .all()
                    .get();
        }
        delete(aside);
    }

    private static Placement placementIn(String topic, int before, int target) {
        if (!topic.endsWith(CHANGELOG)) {
            return record -> IntStream.of(StateKeys.partitionOf(record.key(), target));
        }
        String store = topic.substring(OWN.length(), topic.length() - CHANGELOG.length());
        return record -> {
            if (!StateKeys.isFedByFrames(store)
                    && StateKeys.partitionsOf(store, record.key(), before)
                            .anyMatch(part -> part != record.partition())) {
                throw new IllegalStateException(
                        "The store " + store + " cannot be moved: the task of '" + record.key() + "' is not known.");
            }
            return StateKeys.partitionsOf(store, record.key(), target);
        };
    }

    /** It replaces any topic of that name. */
    private void createLike(String model, String name, int partitions) throws ExecutionException, InterruptedException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, model);
        Map<String, String> settings =
                requireNonNull(admin.describeConfigs(List.of(resource))
                                .all()
                                .get()
                                .get(resource))
                        .entries()
                        .stream()
                        .filter(entry -> entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
                        .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value));
        int replicas = requireNonNull(admin.describeTopics(List.of(model))
                        .allTopicNames()
                        .get()
                        .get(model))
                .partitions()
                .get(0)
                .replicas()
                .size();
        delete(name);
        admin.createTopics(List.of(new NewTopic(name, partitions, (short) replicas).configs(settings)))
                .all()
                .get();
        while (counts().getOrDefault(name, 0) != partitions) {
            Thread.sleep(50);
        }
    }

    private void delete(String topic) throws ExecutionException, InterruptedException {
        if (counts().containsKey(topic)) {
            admin.deleteTopics(List.of(topic)).all().get();
        }
        while (counts().containsKey(topic)) {
            Thread.sleep(50);
        }
    }

    private void copy(String from, Map<TopicPartition, OffsetAndMetadata> read, String to, Placement placement)
            throws ExecutionException {
        Properties settings = kafka.settings();
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "zstd");
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 256 << 10);
        AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            WholeTopics.read(
                    kafka,
                    List.of(from),
                    read,
                    record -> placement
                            .partitionsOf(record)
                            .forEach(part -> send(
                                    producer,
                                    new ProducerRecord<>(to, part, record.timestamp(), record.key(), record.value()),
                                    failure)));
        }
        if (failure.get() != null) {
            throw new ExecutionException(failure.get());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps the failure.
    private static void send(
            KafkaProducer<String, byte[]> producer,
            ProducerRecord<String, byte[]> record,
            AtomicReference<@Nullable Exception> failure) {
        producer.send(record, (sent, problem) -> failure.compareAndSet(null, problem));
    }

    private Map<String, Integer> counts() throws ExecutionException, InterruptedException {
        List<String> names = admin.listTopics().names().get().stream()
                .filter(name -> name.startsWith("rhinewatch"))
                .toList();
        Map<String, Integer> counts = new HashMap<>();
        for (Future<TopicDescription> described :
                admin.describeTopics(names).topicNameValues().values()) {
            // One that was deleted a moment ago may still have been listed.
            unless(UnknownTopicOrPartitionException.class, described)
                    .ifPresent(
                            topic -> counts.put(topic.name(), topic.partitions().size()));
        }
        return counts;
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}

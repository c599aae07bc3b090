package org.rhinewatch.server.infra;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.partition.Partitions;

/** Creates the topics that a Kafka lacks. Those that an operator made are left as they are. */
public final class TopicSetup {
    private static final int REPLICAS = 3;

    private TopicSetup() {}

    public static Admin connect(KafkaAccess kafka, Duration patience) {
        Properties settings = kafka.settings();
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        return Admin.create(settings);
    }

    /**
     * Gives the number of replicas that a topic should have there.
     *
     * @param partitions the most threads that can share a task; each costs memory and time at a start
     */
    public static int createMissing(KafkaAccess kafka, int partitions) {
        String addresses = kafka.addresses();
        try (Admin admin = connect(kafka, Duration.ofSeconds(20))) {
            short replicas = (short)
                    Math.min(REPLICAS, admin.describeCluster().nodes().get().size());
            for (Future<Void> created :
                    admin.createTopics(topics(partitions, replicas)).values().values()) {
                try {
                    created.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw new StartException("Kafka at " + addresses + " refused a topic: " + e.getMessage(), e);
                    }
                }
            }
            return replicas;
        } catch (ExecutionException | KafkaException | InterruptedException e) {
            if (e.getCause() instanceof AuthenticationException || e.getCause() instanceof ConfigException) {
                throw new StartException(
                        "Kafka at " + addresses + " cannot be used: "
                                + e.getCause().getMessage() + ".",
                        e);
            }
            throw new StartException(
                    "Kafka does not answer at " + addresses + "; RHINEWATCH_KAFKA takes HOST:PORT[,HOST:PORT].", e);
        }
    }

    /** Gives the number of partitions that there then is. */
    public static int grow(KafkaAccess kafka, @Nullable Integer wanted, String instanceId) {
        try (Partitions partitions = new Partitions(kafka)) {
            int count = partitions.growTo(wanted == null ? 1 : wanted, instanceId);
            if (wanted != null && count > wanted) {
                throw new StartException("There are " + count + " partitions, and their number can only grow.");
            }
            return count;
        } catch (IllegalStateException e) {
            throw new StartException(String.valueOf(e.getMessage()), e);
        } catch (ExecutionException | KafkaException | InterruptedException e) {
            throw new StartException(
                    "Kafka's partitions could not be checked or changed: " + StartException.causeOf(e), e);
        }
    }

    private static List<NewTopic> topics(int partitions, short replicas) {
        // The broker's stamp is what a frame's date is checked against, and what keeps an old log from expiring at
        // once.
        Map<String, String> stamped = Map.of(
                TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG,
                "LogAppendTime",
                TopicConfig.SEGMENT_MS_CONFIG,
                days(1),
                TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG,
                replicas < REPLICAS ? "1" : "2");
        // A removal stays until the slowest reader has seen it, and no longer.
        Map<String, String> compacted = Map.of(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                TopicConfig.CLEANUP_POLICY_COMPACT,
                TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG,
                days(7),
                TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG,
                days(8));
        return List.of(
                new NewTopic(Topics.LIVE_FRAMES, partitions, replicas).configs(stamped),
                new NewTopic(Topics.BACKLOG_FRAMES, partitions, replicas).configs(stamped),
                new NewTopic(Topics.RESULTS, partitions, replicas).configs(stamped),
                new NewTopic(Topics.REJECTED, 1, replicas).configs(stamped),
                new NewTopic(Topics.DISTRESS_SIGNALS, 1, replicas).configs(stamped),
                new NewTopic(Topics.INCIDENTS, 1, replicas).configs(stamped),
                new NewTopic(Topics.SITES, 1, replicas).configs(compacted),
                new NewTopic(Topics.REGISTER, 1, replicas).configs(compacted),
                new NewTopic(Topics.RULES, 1, replicas).configs(compacted),
                new NewTopic(Topics.SIGNING, 1, replicas).configs(compacted));
    }

    private static String days(int count) {
        return String.valueOf(Duration.ofDays(count).toMillis());
    }
}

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
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.rhinewatch.core.topic.Topics;

/** Creates the topics that a Kafka lacks. Those that an operator made are left as they are. */
public final class TopicSetup {
    /** The most processes that can share a role's work. Both frame topics must have the same number. */
    private static final int PARTITIONS = 4;

    private static final int REPLICAS = 3;

    private TopicSetup() {}

    public static Admin connect(String addresses, Duration patience) {
        Properties settings = new Properties();
        settings.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, addresses);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        return Admin.create(settings);
    }

    public static void createMissing(String addresses) {
        try (Admin admin = connect(addresses, Duration.ofSeconds(20))) {
            short replicas = (short)
                    Math.min(REPLICAS, admin.describeCluster().nodes().get().size());
            for (Future<Void> created :
                    admin.createTopics(topics(replicas)).values().values()) {
                try {
                    created.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw new StartException("Kafka at " + addresses + " refused a topic: " + e.getMessage(), e);
                    }
                }
            }
        } catch (ExecutionException | KafkaException | InterruptedException e) {
            throw new StartException(
                    "Kafka does not answer at " + addresses + "; RHINEWATCH_KAFKA takes HOST:PORT[,HOST:PORT].", e);
        }
    }

    private static List<NewTopic> topics(short replicas) {
        // The broker's stamp is what a frame's date is checked against, and what keeps an old log from expiring at
        // once.
        Map<String, String> stamped = Map.of(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
        Map<String, String> compacted = Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
        return List.of(
                new NewTopic(Topics.LIVE_FRAMES, PARTITIONS, replicas).configs(stamped),
                new NewTopic(Topics.BACKLOG_FRAMES, PARTITIONS, replicas).configs(stamped),
                new NewTopic(Topics.RESULTS, PARTITIONS, replicas).configs(stamped),
                new NewTopic(Topics.REJECTED, 1, replicas).configs(stamped),
                new NewTopic(Topics.SITES, 1, replicas).configs(compacted),
                new NewTopic(Topics.REGISTER, 1, replicas).configs(compacted),
                new NewTopic(Topics.RULES, 1, replicas).configs(compacted),
                new NewTopic(Topics.SIGNING, 1, replicas).configs(compacted));
    }
}

package org.rhinewatch.server.infra;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.quota.ClientQuotaAlteration;
import org.apache.kafka.common.quota.ClientQuotaEntity;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;

/** All that a site may do in the embedded Kafka: write frames, at a bounded rate. */
final class SiteRights {
    private static final double BYTES_PER_SECOND = 10e6;

    private SiteRights() {}

    static void grant(KafkaAccess kafka, String serversUser) throws ExecutionException, InterruptedException {
        try (Admin admin = TopicSetup.connect(kafka, Duration.ofSeconds(60))) {
            admin.createAcls(Stream.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES)
                            .map(topic -> new AclBinding(
                                    new ResourcePattern(ResourceType.TOPIC, topic, PatternType.LITERAL),
                                    new AccessControlEntry("User:*", "*", AclOperation.WRITE, AclPermissionType.ALLOW)))
                            .toList())
                    .all()
                    .get();
            admin.alterClientQuotas(List.of(quota(null, BYTES_PER_SECOND), quota(serversUser, 1e12)))
                    .all()
                    .get();
        }
    }

    /** @param user null for each who has none of its own */
    private static ClientQuotaAlteration quota(@Nullable String user, double bytesPerSecond) {
        return new ClientQuotaAlteration(
                new ClientQuotaEntity(Collections.singletonMap(ClientQuotaEntity.USER, user)),
                List.of(new ClientQuotaAlteration.Op("producer_byte_rate", bytesPerSecond)));
    }
}

package org.rhinewatch.server;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import org.apache.kafka.clients.admin.Admin;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.server.infra.TopicSetup;

/** Ready means that Kafka answers and every role of this process is really working. */
@org.eclipse.microprofile.health.Readiness
@Singleton
class Readiness implements HealthCheck {
    private final ServerConfig config;
    private final Roles roles;
    private final Admin kafka;

    Readiness(ServerConfig config, Roles roles, @ConfigProperty(name = "rhinewatch.kafka-access") KafkaAccess access) {
        this.config = config;
        this.roles = roles;
        this.kafka = TopicSetup.connect(access, Duration.ofSeconds(3));
    }

    @Override
    public HealthCheckResponse call() {
        boolean ready = kafkaAnswers();
        HealthCheckResponseBuilder response = HealthCheckResponse.named("roles").withData("kafka", ready);
        for (Role role : config.roles()) {
            boolean working = roles.isWorking(role);
            response.withData(role.name().toLowerCase(Locale.ROOT), working);
            if (!roles.stuckThreads(role).isEmpty()) {
                response.withData(
                        role.name().toLowerCase(Locale.ROOT) + "_stuck", String.join(", ", roles.stuckThreads(role)));
            }
            ready &= working;
        }
        return response.status(ready).build();
    }

    private boolean kafkaAnswers() {
        return kafka.describeCluster()
                .nodes()
                .toCompletionStage()
                .handle((nodes, failure) -> failure == null)
                .toCompletableFuture()
                .join();
    }

    @jakarta.annotation.PreDestroy
    void close() {
        kafka.close(Duration.ZERO);
    }
}

package org.rhinewatch.server;

import static org.rhinewatch.server.Settings.set;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.Entrance;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.server.infra.Certificates;
import org.rhinewatch.server.infra.DataFolder;
import org.rhinewatch.server.infra.DatabaseAddress;
import org.rhinewatch.server.infra.EmbeddedKafka;
import org.rhinewatch.server.infra.EmbeddedPostgres;
import org.rhinewatch.server.infra.Exposure;
import org.rhinewatch.server.infra.Ports;
import org.rhinewatch.server.infra.StartException;
import org.rhinewatch.server.infra.TopicSetup;
import org.rhinewatch.store.access.Secrets;

/** Everything that must stand before Quarkus starts. */
final class Services implements AutoCloseable {
    private final Deque<Runnable> stops = new ArrayDeque<>();
    private volatile boolean cancelled;

    void start(ServeOptions options) {
        Settings.checkMailServer();
        DataFolder folder = lock(options.data);
        Ports.requireFree(options.bind, options.port, "choose another with --port");
        if (options.nmeaPort != null) {
            Ports.requireFree(options.nmeaBind, options.nmeaPort, "choose another with --nmea-port");
            set("rhinewatch.server.nmea-port", options.nmeaPort);
        }
        Exposure exposure = Exposure.of(folder, options.bind, options.port, options.address);
        Settings.listen(exposure, options.port);
        String instanceId = folder.remembered("instance-id", () -> Secrets.generate(12));
        boolean needsDatabase = !options.roles.equals(Set.of(Role.STREAMS));
        // PostgreSQL's first start is mostly waiting for the disk, so Kafka starts meanwhile.
        CompletableFuture<Optional<DatabaseAddress>> database = CompletableFuture.supplyAsync(
                () -> needsDatabase ? Optional.of(startDatabase(folder)) : Optional.empty());
        try {
            startKafka(folder, exposure, options, instanceId);
        } finally {
            database.exceptionally(failure -> Optional.empty()).join();
        }
        try {
            database.join().ifPresentOrElse(Settings::useDatabase, Settings::useNoDatabase);
        } catch (CompletionException e) {
            throw e.getCause() instanceof StartException reason ? reason : e;
        }
        String cookieKey = folder.remembered("cookie-key", () -> Secrets.generate(48));
        set("quarkus.http.auth.session.encryption-key", cookieKey);
        set("quarkus.oidc.token-state-manager.encryption-secret", cookieKey.substring(0, 32));
        set(
                "quarkus.oidc.tenant-enabled",
                Settings.variable("RHINEWATCH_OIDC_URL").isPresent());
        set("rhinewatch.server.roles", options.roles.stream().map(Role::name).collect(Collectors.joining(",")));
        set("rhinewatch.server.state-folder", folder.resolve("streams"));
        set("rhinewatch.server.instance-id", instanceId);
        set("rhinewatch.server.nmea-bind", options.nmeaBind);
    }

    DataFolder lock(Path data) {
        DataFolder folder = DataFolder.lock(data);
        onClose(folder::close);
        return folder;
    }

    private void startKafka(DataFolder folder, Exposure exposure, ServeOptions options, String instanceId) {
        KafkaAccess access = Settings.externalKafka().orElse(null);
        String forSites = null;
        int partitions = Objects.requireNonNullElse(options.partitions, access == null ? 2 : 4);
        if (access == null) {
            EmbeddedKafka kafka = EmbeddedKafka.start(folder, exposure);
            onClose(kafka::stop);
            access = kafka.access();
            forSites = exposure.isBehindAProxy() ? null : kafka.sitesAddress();
        }
        set("rhinewatch.server.replicas", TopicSetup.createMissing(access, partitions));
        set(
                "rhinewatch.server.partitions",
                options.roles.contains(Role.STREAMS) ? TopicSetup.grow(access, options.partitions, instanceId) : 0);
        set("rhinewatch.kafka-access", access.text());
        Certificates tls = exposure.tls();
        set(
                "rhinewatch.entrance",
                Json.text(new Entrance(
                        forSites, exposure.address().toString(), tls == null ? null : tls.authorityPem())));
    }

    DatabaseAddress startDatabase(DataFolder folder) {
        return Settings.externalDatabase().orElseGet(() -> {
            EmbeddedPostgres postgres = new EmbeddedPostgres(folder);
            DatabaseAddress address = postgres.start();
            onClose(postgres::stop);
            return address;
        });
    }

    private synchronized void onClose(Runnable stop) {
        stops.push(stop);
    }

    /** For a signal that comes before Quarkus is there to take it. */
    void cancelStart() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    @Override
    public synchronized void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}

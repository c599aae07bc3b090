package org.rhinewatch.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.server.infra.DataFolder;
import org.rhinewatch.server.infra.DatabaseAddress;
import org.rhinewatch.server.infra.EmbeddedKafka;
import org.rhinewatch.server.infra.EmbeddedPostgres;
import org.rhinewatch.server.infra.Ports;
import org.rhinewatch.server.infra.StartException;
import org.rhinewatch.server.infra.TopicSetup;
import org.rhinewatch.store.access.Secrets;

/** Everything that must stand before Quarkus starts. It hands over its findings as system properties. */
final class Services implements AutoCloseable {
    private final Deque<Runnable> stops = new ArrayDeque<>();
    private volatile boolean cancelled;

    void start(ServeOptions options) {
        DataFolder folder = DataFolder.lock(options.data);
        stops.push(folder::close);
        Ports.requireFree(options.bind, options.port, "choose another with --port");
        if (options.nmeaPort != null) {
            Ports.requireFree(options.nmeaBind, options.nmeaPort, "choose another with --nmea-port");
            set("rhinewatch.server.nmea-port", options.nmeaPort);
        }
        set("rhinewatch.server.nmea-bind", options.nmeaBind);
        boolean needsDatabase = !options.roles.equals(Set.of(Role.STREAMS));

        // PostgreSQL's first start is mostly waiting for the disk, so Kafka starts meanwhile.
        CompletableFuture<Optional<DatabaseAddress>> database = CompletableFuture.supplyAsync(
                () -> needsDatabase ? Optional.of(startDatabase(folder)) : Optional.empty());
        try {
            String kafka = setting("RHINEWATCH_KAFKA").orElseGet(() -> startKafka(folder));
            TopicSetup.createMissing(kafka);
            System.setProperty("rhinewatch.kafka", kafka);
        } finally {
            database.exceptionally(failure -> Optional.empty()).join();
        }
        try {
            database.join().ifPresentOrElse(Services::useDatabase, Services::useNoDatabase);
        } catch (CompletionException e) {
            throw e.getCause() instanceof StartException reason ? reason : e;
        }

        String host = options.bind.equals("0.0.0.0") ? "127.0.0.1" : options.bind;
        set("quarkus.http.host", options.bind);
        set("quarkus.http.port", options.port);
        set("quarkus.http.auth.session.encryption-key", folder.remembered("cookie-key", () -> Secrets.generate(48)));
        set("rhinewatch.server.roles", options.roles.stream().map(Role::name).collect(Collectors.joining(",")));
        set("rhinewatch.server.state-folder", folder.resolve("streams"));
        set("rhinewatch.server.instance-id", folder.remembered("instance-id", () -> Secrets.generate(12)));
        set(
                "rhinewatch.server.address",
                "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + options.port + "/");
    }

    private String startKafka(DataFolder folder) {
        EmbeddedKafka kafka = EmbeddedKafka.start(folder);
        onClose(kafka::stop);
        return kafka.address();
    }

    private DatabaseAddress startDatabase(DataFolder folder) {
        Optional<String> url = setting("RHINEWATCH_DB_URL");
        if (url.isPresent()) {
            DatabaseAddress address =
                    DatabaseAddress.parse(url.get(), setting("RHINEWATCH_DB_USER"), setting("RHINEWATCH_DB_PASSWORD"));
            address.requireReachable();
            return address;
        }
        EmbeddedPostgres postgres = new EmbeddedPostgres(folder);
        DatabaseAddress address = postgres.start();
        onClose(postgres::stop);
        return address;
    }

    private static void useDatabase(DatabaseAddress address) {
        set("quarkus.datasource.jdbc.url", "jdbc:" + address.url());
        set("quarkus.datasource.reactive.url", address.url());
        set("quarkus.datasource.username", address.user());
        set("quarkus.datasource.password", address.password());
    }

    private static void useNoDatabase() {
        Stream.of("datasource", "hibernate-orm", "flyway").forEach(part -> set("quarkus." + part + ".active", false));
    }

    /** Quarkus expands "${...}" in a value, and a password or folder may hold that. */
    private static void set(String property, Object value) {
        System.setProperty(property, value.toString().replace("${", "\\${"));
    }

    private static Optional<String> setting(String variable) {
        return Optional.ofNullable(System.getenv(variable)).filter(value -> !value.isBlank());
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

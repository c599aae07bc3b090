package org.rhinewatch.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.ingest.alert.MailServer;
import org.rhinewatch.server.infra.Certificates;
import org.rhinewatch.server.infra.DatabaseAddress;
import org.rhinewatch.server.infra.Exposure;
import org.rhinewatch.server.infra.StartException;

/** Reads the environment, and hands values to Quarkus as system properties. */
final class Settings {
    private Settings() {}

    static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }

    /** Quarkus expands "${...}" in a value, and a password or folder may hold that. */
    static void set(String property, Object value) {
        System.setProperty(property, value.toString().replace("${", "\\${"));
    }

    static void useDatabase(DatabaseAddress address) {
        set("quarkus.datasource.jdbc.url", "jdbc:" + address.url());
        set("quarkus.datasource.reactive.url", address.url());
        set("quarkus.datasource.username", address.user());
        set("quarkus.datasource.password", address.password());
    }

    static void useNoDatabase() {
        Stream.of("datasource", "hibernate-orm", "flyway").forEach(part -> set("quarkus." + part + ".active", false));
    }

    static void listen(Exposure exposure, int port) {
        set("quarkus.http.host", exposure.bind());
        set("quarkus.http.port", port);
        set("rhinewatch.server.address", exposure.address());
        Certificates tls = exposure.tls();
        if (exposure.isBehindAProxy()) {
            set("quarkus.http.proxy.proxy-address-forwarding", true);
            set("quarkus.http.proxy.allow-x-forwarded", true);
        }
        if (tls != null) {
            set("quarkus.http.ssl-port", port);
            set("quarkus.http.insecure-requests", "disabled");
            Optional<String> own = variable("RHINEWATCH_TLS_CERTIFICATE");
            if (own.isPresent()) {
                set("quarkus.http.ssl.certificate.files", readable("RHINEWATCH_TLS_CERTIFICATE"));
                set("quarkus.http.ssl.certificate.key-files", readable("RHINEWATCH_TLS_KEY"));
            } else {
                set("quarkus.http.ssl.certificate.key-store-file", tls.keyStore());
                set("quarkus.http.ssl.certificate.key-store-password", tls.password());
            }
        }
    }

    /** So that a slip shows at the start, and not with the first distress. */
    static void checkMailServer() {
        try {
            MailServer.fromEnvironment();
        } catch (IllegalArgumentException e) {
            throw new StartException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Empty for the embedded one. */
    static Optional<KafkaAccess> externalKafka() {
        Optional<String> addresses = variable("RHINEWATCH_KAFKA").map(list -> "\nbootstrap.servers=" + list.strip());
        if (variable("RHINEWATCH_KAFKA_CONFIG").isEmpty()) {
            if (addresses
                    .filter(list -> !list.matches("[^=]*=((127\\.[\\d.]+|localhost|\\[::1]):\\d+,?\\s*)+"))
                    .isPresent()) {
                System.err.println(
                        "Kafka is used without TLS or a login; unless its network is private, set both in RHINEWATCH_KAFKA_CONFIG.");
            }
            return addresses.map(KafkaAccess::new);
        }
        Path file = readable("RHINEWATCH_KAFKA_CONFIG");
        try {
            return Optional.of(new KafkaAccess(Files.readString(file) + addresses.orElse("")));
        } catch (IOException e) {
            throw new StartException("The file " + file + " is no text in UTF-8.", e);
        }
    }

    static Optional<DatabaseAddress> externalDatabase() {
        Optional<DatabaseAddress> address = variable("RHINEWATCH_DB_URL")
                .map(url ->
                        DatabaseAddress.parse(url, variable("RHINEWATCH_DB_USER"), variable("RHINEWATCH_DB_PASSWORD")));
        address.ifPresent(DatabaseAddress::requireReachable);
        return address;
    }

    private static Path readable(String name) {
        return variable(name)
                .map(Path::of)
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                .orElseThrow(() -> new StartException(name + " must name a file that can be read."))
                .toAbsolutePath();
    }
}

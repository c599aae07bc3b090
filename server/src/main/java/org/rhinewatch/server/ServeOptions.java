package org.rhinewatch.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.PortNumber;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The command line of {@code serve}. */
@Command(
        name = "rhinewatch serve",
        description =
                "Runs the server, with Kafka and PostgreSQL embedded under the data folder unless RHINEWATCH_KAFKA and RHINEWATCH_DB_URL name others.",
        footer = "%nExample: rhinewatch serve --data /srv/rhinewatch --port 8080",
        sortOptions = false,
        showDefaultValues = true)
final class ServeOptions implements Job {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder.")
    Path data = Path.of("rhinewatch-data");

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = Port.class,
            description = "The port of the pages and the API.")
    int port = 8080;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "The address that the ports are opened on. Off loopback, they use TLS.")
    String bind = "127.0.0.1";

    @Option(
            names = "--address",
            paramLabel = "URL",
            converter = Address.class,
            description = "Where people and sites reach this server, if not at the bound address.")
    @Nullable
    URI address;

    @Option(
            names = "--nmea-port",
            paramLabel = "N",
            converter = Port.class,
            description = "Serves live AIS as NMEA on this TCP port, without a login.")
    @Nullable
    Integer nmeaPort;

    @Option(names = "--nmea-bind", paramLabel = "ADDRESS", description = "The address that the NMEA port is opened on.")
    String nmeaBind = "127.0.0.1";

    @Option(
            names = "--roles",
            split = ",",
            paramLabel = "ROLE",
            converter = Role.Named.class,
            defaultValue = "streams,ingest,web",
            description = "The roles of this process.")
    Set<Role> roles = EnumSet.noneOf(Role.class);

    @Option(
            names = "--partitions",
            paramLabel = "N",
            converter = Count.class,
            description =
                    "How many threads can share a stream task. It can only grow, and the stored state is then moved.")
    @Nullable
    Integer partitions;

    @Override
    public Class<Roles> prepare(Services services) {
        services.start(this);
        return Roles.class;
    }

    static final class Address implements ITypeConverter<URI> {
        @Override
        public URI convert(String text) {
            if (!text.matches("https://([A-Za-z0-9][A-Za-z0-9.-]*|\\[[0-9a-fA-F:]+])(:\\d{1,5})?/?")
                    || URI.create(text).getHost() == null) {
                throw new TypeConversionException("'" + text + "' is not like https://watch.example.org:8443");
            }
            return URI.create(text.endsWith("/") ? text : text + "/");
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d?")) {
                throw new TypeConversionException("'" + text + "' is not a number from 1 to 99");
            }
            return Integer.valueOf(text);
        }
    }

    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return PortNumber.parse(text)
                    .orElseThrow(() -> new TypeConversionException("'" + text + "' is not a port from 1 to 65535"));
        }
    }
}

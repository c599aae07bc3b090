package org.rhinewatch.system;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A running {@code serve}. */
public final class Server extends Api implements AutoCloseable {
    public static final String TOKEN = "token-for-tests";
    static final String PASSWORD = "password for tests";

    final Command command;

    public Server(Path folder, Map<String, String> environment, String... options) throws IOException {
        this(folder, environment, Command.freePort(), options);
    }

    Server(Path folder, Map<String, String> environment, int port, String... options) throws IOException {
        this(
                ready(new Command(
                        folder,
                        environment,
                        Stream.concat(Stream.of("serve", "--port", port), Arrays.stream(options))
                                .toArray())),
                folder.resolve("rhinewatch-data/authority.pem"));
    }

    private Server(Command command, Path authority) throws IOException {
        super(command.awaitOutput("ready at (\\S+)/"), Files.exists(authority) ? Files.readString(authority) : null);
        this.command = command;
    }

    private static Command ready(Command command) throws IOException {
        try {
            command.awaitOutput("(ready) at");
            return command;
        } catch (RuntimeException | AssertionError e) {
            command.close();
            throw e;
        }
    }

    public static Map<String, String> credentials() {
        return new HashMap<>(Map.of("RHINEWATCH_ADMIN_TOKEN", TOKEN, "RHINEWATCH_ADMIN_PASSWORD", PASSWORD));
    }

    /** With the launcher's own JVM options, for measuring. */
    static Server asInUse(Path folder) throws IOException {
        Map<String, String> environment = credentials();
        environment.put("RHINEWATCH_JAVA_OPTS", "");
        return new Server(folder, environment);
    }

    /** On the services that {@link Engines} chooses. */
    static Server onChosenServices(Path folder) throws IOException {
        return onChosenServices(folder, credentials());
    }

    static Server onChosenServices(Path folder, Map<String, String> environment) throws IOException {
        environment.putAll(Engines.fresh());
        return new Server(folder, environment);
    }

    /** In the embedded database of the server that runs on this data folder. */
    static void execute(Path data, String sql) throws IOException, SQLException {
        try (Connection database = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:"
                                + Files.readAllLines(data.resolve("postgres/data/postmaster.pid"))
                                        .get(3) + "/postgres",
                        "rhinewatch",
                        Files.readString(data.resolve("postgres-password")));
                Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Whether nothing of an earlier release is left to convert. */
    boolean isConverted() {
        return request("GET", "/q/metrics", "", TOKEN, HttpResponse.BodyHandlers.ofString())
                .body()
                .contains("rhinewatch_unconverted_rows 0.0");
    }

    @Override
    String complaints() throws IOException {
        return command.err();
    }

    @Override
    public void close() {
        command.close();
    }
}

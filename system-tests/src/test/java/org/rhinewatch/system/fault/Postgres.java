package org.rhinewatch.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.server.infra.DataFolder;
import org.rhinewatch.server.infra.EmbeddedPostgres;

/** A PostgreSQL apart from any server. */
final class Postgres implements AutoCloseable {
    private final Path folder;
    private volatile int port;

    Postgres(Path folder) throws IOException {
        this.folder = folder;
        start();
    }

    /** Leaves it running. */
    public static void main(String[] arguments) {
        new EmbeddedPostgres(DataFolder.lock(Path.of("database"))).start();
    }

    void start() throws IOException {
        assertThat(Part.ofJava(folder, "database", Postgres.class.getName()).awaitExit())
                .isZero();
        port = Integer.parseInt(note().get(3));
    }

    int port() {
        return port;
    }

    String urlThrough(Wire wire) throws IOException {
        return "postgresql://rhinewatch:" + Files.readString(folder.resolve("database/postgres-password"))
                + "@127.0.0.1:" + wire.port() + "/postgres";
    }

    void kill() throws IOException {
        List<ProcessHandle> all = ProcessHandle.of(Long.parseLong(note().get(0))).stream()
                .flatMap(parent -> Stream.concat(Stream.of(parent), parent.descendants().toList().stream()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> all.stream()
                        .allMatch(process -> process.info().commandLine().isEmpty()));
    }

    private List<String> note() throws IOException {
        return Files.readAllLines(folder.resolve("database/postgres/data/postmaster.pid"));
    }

    @Override
    public void close() throws IOException {
        kill();
    }
}

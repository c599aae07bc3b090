package org.rhinewatch.benchmarks.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.rhinewatch.benchmarks.Footprint;

/** What a server and its PostgreSQL have used so far. */
record Usage(long serverUs, long databaseUs, long residentMb) {
    static Usage of(ProcessHandle server, Path data) throws IOException {
        Stream<ProcessHandle> postgres =
                ProcessHandle.of(Long.parseLong(Files.readAllLines(data.resolve("postgres/data/postmaster.pid"))
                                .get(0)))
                        .stream()
                        .flatMap(ProcessHandle::descendants);
        return new Usage(cpuUs(server), postgres.mapToLong(Usage::cpuUs).sum(), Footprint.residentMb(server.pid()));
    }

    static long databaseBytes(Path data) throws IOException {
        return bytesIn(data.resolve("postgres/data/base"));
    }

    /** Without the index files, which Kafka makes at their full length but empty. */
    static long kafkaBytes(Path data) throws IOException {
        return bytesIn(data.resolve("kafka"));
    }

    private static long bytesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !file.toString().endsWith("index"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private static long cpuUs(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1000;
    }
}

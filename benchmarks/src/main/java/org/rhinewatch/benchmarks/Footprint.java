package org.rhinewatch.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.rhinewatch.agent.notice.Problem;

/**
 * What a program took to run, sampled from outside. Memory is known on Linux only, and 0 elsewhere.
 *
 * @param midwayMb resident memory halfway through the run
 */
public record Footprint(double cpuS, long midwayMb, long peakMb) {
    private static final long POLL_MS = 10;

    /** @param log takes the program's output and messages */
    static Footprint of(List<String> command, Path log, Duration limit) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Instant deadline = Instant.now().plus(limit);
        Duration cpu = Duration.ZERO;
        List<Long> residentMb = new ArrayList<>(List.of(0L));
        try {
            while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
                cpu = process.info().totalCpuDuration().orElse(cpu);
                residentMb.add(residentMb(process.pid()));
                if (Instant.now().isAfter(deadline)) {
                    throw Problem.failure(command.get(0) + " did not end within " + limit.toSeconds() + " s.");
                }
            }
        } finally {
            process.destroyForcibly();
        }
        if (process.exitValue() != 0) {
            String said = Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                    .reduce("", (before, last) -> last);
            throw Problem.failure(command.get(0) + " ended with status " + process.exitValue() + ": " + said);
        }
        return new Footprint(cpu.toMillis() / 1e3, residentMb.get(residentMb.size() / 2), Collections.max(residentMb));
    }

    public static long residentMb(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}

package org.rhinewatch.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.CheapTuner;

/** A long recording in a temporary folder, on which whole programs are timed. */
record Bench(String launcher, Path folder, Path recording, double seconds) {
    /** Repeats the pattern for at least so long. */
    static Bench of(byte[] pattern, double patternS, double seconds) throws IOException {
        String launcher = DemoServer.launcher();
        Path folder = temporaryFolder();
        Path recording = folder.resolve("samples");
        int times = (int) Math.ceil(seconds / patternS);
        try (OutputStream file = Files.newOutputStream(recording)) {
            for (int i = 0; i < times; i++) {
                file.write(pattern);
            }
        }
        return new Bench(launcher, folder, recording, times * patternS);
    }

    /** It is removed when the JVM ends, after the programs that were started in it. */
    static Path temporaryFolder() throws IOException {
        Path folder = Files.createTempDirectory("rhinewatch-bench");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            List<ProcessHandle> children = ProcessHandle.current().children().toList();
            children.forEach(ProcessHandle::destroy);
            children.forEach(child -> child.onExit()
                    .completeOnTimeout(child, 40, TimeUnit.SECONDS)
                    .join());
            delete(folder);
        }));
        return folder;
    }

    static byte[] cu8(Airwaves air, int rateHz, int seconds) {
        byte[] bytes = new byte[2 * rateHz * seconds];
        float[] iq = new float[rateHz / 50];
        for (int at = 0; at < bytes.length; at += iq.length) {
            air.render(iq, iq.length / 2);
            for (int i = 0; i < iq.length; i++) {
                bytes[at + i] = (byte) CheapTuner.quantise(iq[i]);
            }
        }
        return bytes;
    }

    Duration limit() {
        return Duration.ofSeconds((long) (60 + 2 * seconds));
    }

    /** @param options words with spaces between them */
    Footprint decode(String options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher, "decode", recording.toString()));
        command.addAll(List.of(options.split(" ")));
        return Footprint.of(command, frames(), limit());
    }

    /** In the latest run of {@link #decode}. */
    long count(String type) throws IOException {
        try (Stream<String> lines = Files.lines(frames())) {
            return lines.filter(line -> line.contains("\"type\":\"" + type + "\""))
                    .count();
        }
    }

    static void heading(PrintWriter out) {
        out.printf("%-16s%8s%18s%12s%10s%n", "", "CPU s", "times real time", "MB halfway", "MB peak")
                .flush();
    }

    void row(PrintWriter out, String name, Footprint footprint) {
        out.printf(
                        Locale.ROOT,
                        "%-16s%8.2f%18.0f%12d%10d%n",
                        name,
                        footprint.cpuS(),
                        seconds / footprint.cpuS(),
                        footprint.midwayMb(),
                        footprint.peakMb())
                .flush();
    }

    private Path frames() {
        return folder.resolve("frames.jsonl");
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            System.err.println("The folder " + folder + " could not be removed.");
        }
    }
}

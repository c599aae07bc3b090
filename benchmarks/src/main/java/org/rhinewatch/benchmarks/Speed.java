package org.rhinewatch.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.CheapTuner;

/** CPU time and memory of the whole {@code decode} command on all 57 ship channels, start-up and compilation included. */
final class Speed {
    static final int RATE_HZ = 2_400_000;

    private static final int PATTERN_S = 15;
    private static final double ON_AIR = 4;
    private static final List<Channel> CHANNELS =
            Receivers.channels(new Tuning.Iq(WholeBand.CENTER_HZ, List.of()), RATE_HZ);

    private Speed() {}

    /** @param pattern cu8 samples to repeat; without them, traffic is made up */
    static void print(
            PrintWriter out, double minutes, @Nullable Path pattern, @Nullable Path peer, SplittableRandom random)
            throws IOException, InterruptedException {
        String launcher = System.getProperty("rhinewatch.launcher");
        if (launcher == null) {
            throw Problem.usage("The speed is measured on the real command, so run this as 'rhinewatch bench'.");
        }
        Path folder = Files.createTempDirectory("rhinewatch-bench");
        Thread cleaner = new Thread(() -> delete(folder));
        Runtime.getRuntime().addShutdownHook(cleaner);
        Path recording = folder.resolve("band.cu8");
        double seconds = repeat(pattern == null ? madeUp(random) : read(pattern), 60 * minutes, recording);
        Duration limit = Duration.ofSeconds((long) (60 + 2 * seconds));
        out.printf(Locale.ROOT, "%d channels at 2.4 MS/s, %.0f s of signal%n%n", CHANNELS.size(), seconds);
        out.printf("%-16s%8s%18s%12s%10s%n", "", "CPU s", "times real time", "MB halfway", "MB peak")
                .flush();
        Path frames = folder.resolve("frames.jsonl");
        Footprint ours = Footprint.of(
                List.of(
                        launcher,
                        "decode",
                        recording.toString(),
                        "--format",
                        "cu8",
                        "--rate",
                        Integer.toString(RATE_HZ),
                        "--center",
                        Long.toString(WholeBand.CENTER_HZ)),
                frames,
                limit);
        row(out, "Rhinewatch", ours, seconds);
        if (peer != null) {
            Footprint theirs = Airband.run(peer, recording, CHANNELS, folder, limit);
            row(out, "RTLSDR-Airband", theirs, seconds);
            out.printf(Locale.ROOT, "%nCPU time against the peer: %.2f%n", ours.cpuS() / theirs.cpuS());
        }
        List<String> lines = Files.readAllLines(frames);
        out.printf(
                Locale.ROOT,
                "Rhinewatch reported %d transmissions and %d ATIS codes meanwhile.%n",
                count(lines, "transmission"),
                count(lines, "atis"));
    }

    private static byte[] madeUp(SplittableRandom random) {
        // Traffic leaves the last seconds free, so more are on the air before them.
        Airwaves air = Traffic.random(CHANNELS, PATTERN_S, ON_AIR * 1.3, 0, random)
                .onAir(WholeBand.CENTER_HZ, RATE_HZ, random.nextLong());
        byte[] bytes = new byte[2 * RATE_HZ * PATTERN_S];
        float[] iq = new float[RATE_HZ / 50];
        for (int at = 0; at < bytes.length; at += iq.length) {
            air.render(iq, iq.length / 2);
            for (int i = 0; i < iq.length; i++) {
                bytes[at + i] = (byte) CheapTuner.quantise(iq[i]);
            }
        }
        return bytes;
    }

    /** At most the first seconds, in whole samples. */
    private static byte[] read(Path pattern) throws IOException {
        try (InputStream in = Files.newInputStream(pattern)) {
            byte[] bytes = in.readNBytes(2 * RATE_HZ * PATTERN_S);
            if (bytes.length < RATE_HZ) {
                throw Problem.usage(pattern + " holds less than half a second at 2.4 MS/s.");
            }
            return Arrays.copyOf(bytes, bytes.length / 2 * 2);
        }
    }

    private static double repeat(byte[] pattern, double seconds, Path recording) throws IOException {
        double patternS = pattern.length / 2.0 / RATE_HZ;
        int times = (int) Math.ceil(seconds / patternS);
        try (OutputStream file = Files.newOutputStream(recording)) {
            for (int i = 0; i < times; i++) {
                file.write(pattern);
            }
        }
        return times * patternS;
    }

    private static void row(PrintWriter out, String name, Footprint footprint, double seconds) {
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

    private static long count(List<String> frames, String type) {
        return frames.stream()
                .filter(line -> line.contains("\"type\":\"" + type + "\""))
                .count();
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

package org.rhinewatch.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.GmskKeyer;

/** CPU time and memory of the whole {@code decode} command on both AIS channels, start-up and compilation included. */
final class AisSpeed {
    private static final int RATE_HZ = 1_536_000;
    private static final long CENTER_HZ = 162_000_000;
    private static final int PATTERN_S = 20;
    private static final int BURSTS_A_SECOND = 18;

    private AisSpeed() {}

    static void print(PrintWriter out, double minutes, @Nullable Path peer, SplittableRandom random)
            throws IOException, InterruptedException {
        Bench bench = Bench.of(madeUp(random), PATTERN_S, 60 * minutes);
        out.printf(
                Locale.ROOT,
                "AIS 1 and 2 at 1.536 MS/s, %.0f s of signal, %.0f bursts%n%n",
                bench.seconds(),
                BURSTS_A_SECOND * bench.seconds());
        Bench.heading(out);
        Footprint ours = bench.decode(
                "--format cu8 --rate " + RATE_HZ + " --center " + CENTER_HZ + " --channel AIS1 --channel AIS2");
        bench.row(out, "Rhinewatch", ours);
        if (peer != null) {
            Path log = bench.folder().resolve("peer.log");
            // Without "-X off" it may upload what it decodes.
            List<String> command = List.of(
                    peer.toAbsolutePath().toString(),
                    "-X",
                    "off",
                    "-r",
                    "CU8",
                    bench.recording().toString(),
                    "-s",
                    Integer.toString(RATE_HZ),
                    "-m",
                    "11",
                    "-n");
            Footprint theirs = Footprint.of(command, log, bench.limit());
            bench.row(out, "AIS-catcher", theirs);
            out.printf(
                    Locale.ROOT,
                    "%nCPU time against the peer: %.2f%nThe peer read %d messages.%n",
                    ours.cpuS() / theirs.cpuS(),
                    Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                            .filter(line -> line.startsWith("!AIVDM"))
                            .count());
        }
        out.printf(Locale.ROOT, "Rhinewatch read %d messages.%n", bench.count("ais"));
    }

    private static byte[] madeUp(SplittableRandom random) {
        Airwaves air = new Airwaves(CENTER_HZ, RATE_HZ, -45, random.nextLong());
        random.ints(0, (int) (2 * PATTERN_S * Slots.PER_SECOND))
                .distinct()
                .limit(PATTERN_S * BURSTS_A_SECOND)
                .boxed()
                .toList()
                .forEach(place -> air.add(new DataEmission(
                        (place >> 1) / Slots.PER_SECOND,
                        (place % 2 == 0 ? Channel.AIS1 : Channel.AIS2).frequencyHz() + random.nextDouble(-500, 500),
                        random.nextDouble(3, 30),
                        GmskKeyer.STANDARD.send(AisMessages.position(random)))));
        return Bench.cu8(air, RATE_HZ, PATTERN_S);
    }
}

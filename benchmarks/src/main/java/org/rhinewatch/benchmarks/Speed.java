package org.rhinewatch.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.simulator.signal.Airwaves;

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
        byte[] bytes = pattern == null ? madeUp(random) : read(pattern);
        Bench bench = Bench.of(bytes, bytes.length / 2.0 / RATE_HZ, 60 * minutes);
        out.printf(Locale.ROOT, "%d channels at 2.4 MS/s, %.0f s of signal%n%n", CHANNELS.size(), bench.seconds());
        Bench.heading(out);
        Footprint ours = bench.decode("--format cu8 --rate " + RATE_HZ + " --center " + WholeBand.CENTER_HZ);
        bench.row(out, "Rhinewatch", ours);
        if (peer != null) {
            Footprint theirs = Airband.run(peer, bench.recording(), CHANNELS, bench.folder(), bench.limit());
            bench.row(out, "RTLSDR-Airband", theirs);
            out.printf(Locale.ROOT, "%nCPU time against the peer: %.2f%n", ours.cpuS() / theirs.cpuS());
        }
        out.printf(
                Locale.ROOT,
                "Rhinewatch reported %d transmissions and %d ATIS codes meanwhile.%n",
                bench.count("transmission"),
                bench.count("atis"));
    }

    private static byte[] madeUp(SplittableRandom random) {
        // Traffic leaves the last seconds free, so more are on the air before them.
        Airwaves air = Traffic.random(CHANNELS, PATTERN_S, ON_AIR * 1.3, 0, random)
                .onAir(WholeBand.CENTER_HZ, RATE_HZ, random.nextLong());
        return Bench.cu8(air, RATE_HZ, PATTERN_S);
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
}

package org.rhinewatch.benchmarks.load;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.demo.ServerApi;
import org.rhinewatch.simulator.river.Flood;
import org.rhinewatch.simulator.river.Station;

/** Posts the AIS of 40 sites of a {@link Flood} to a whole server, a million frames at a time, so that each round meets more history. */
public record Upload(PrintWriter out, String launcher, Path folder, int rounds) {
    private static final int SITES = 40;
    private static final int FRAMES_IN_A_ROUND = 1_000_000;
    private static final int FRAMES_IN_A_REQUEST = 20_000;

    public void print() throws IOException, InterruptedException {
        Flood flood = new Flood(SITES);
        Path data = folder.resolve("data");
        long epochS = Instant.now().getEpochSecond() - 86_400;
        try (DemoServer server = DemoServer.ready(launcher, data);
                Backlog backlog = new Backlog(server.kafka())) {
            for (Station station : flood.stations()) {
                server.api().declare(station);
            }
            long databaseBytes = Usage.databaseBytes(data);
            long kafkaBytes = Usage.kafkaBytes(data);
            long allFrames = 0;
            out.println("million  frames/s  server µs  PostgreSQL µs  resident MB  database B/frame  Kafka B/frame");
            for (int round = 1; round <= rounds; round++) {
                List<String> requests = new ArrayList<>();
                int frames = 0;
                while (frames < FRAMES_IN_A_ROUND) {
                    List<Frame> part = new ArrayList<>();
                    while (part.size() < FRAMES_IN_A_REQUEST) {
                        flood.at(epochS++).stream()
                                .filter(FrameRecords::isRoutine)
                                .forEach(part::add);
                    }
                    requests.add(ServerApi.linesOf(part));
                    frames += part.size();
                }
                Usage before = Usage.of(server.process(), data);
                long startNs = System.nanoTime();
                for (String request : requests) {
                    server.api().postLines(request);
                }
                double seconds = (backlog.awaitEnd() - startNs) / 1e9;
                Usage after = Usage.of(server.process(), data);
                allFrames += frames;
                out.printf(
                                Locale.ROOT,
                                "%7d%10.0f%11.1f%15.1f%13d%18d%15d%n",
                                round,
                                frames / seconds,
                                (double) (after.serverUs() - before.serverUs()) / frames,
                                (double) (after.databaseUs() - before.databaseUs()) / frames,
                                after.residentMb(),
                                (Usage.databaseBytes(data) - databaseBytes) / allFrames,
                                (Usage.kafkaBytes(data) - kafkaBytes) / allFrames)
                        .flush();
            }
        }
    }
}

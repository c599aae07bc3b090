package org.rhinewatch.benchmarks.load;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.river.Flood;

/** A whole server with its embedded services under a {@link Flood}: live, then with a backlog, then without its stream tasks. */
public record Throughput(PrintWriter out, String launcher, Path folder, int framesASecond, int seconds) {
    private static final int WARMING_FRAMES = 150_000;
    private static final int BACKLOG_FRAMES = 300_000;

    private static final int REPORT_EVERY_S = 120;

    public void print() throws IOException, InterruptedException {
        Flood flood = new Flood((int) Math.ceil(framesASecond / (Flood.FRAMES_A_SECOND_AND_SITE - 0.5)));
        say(
                "%d sites, %d vessels",
                flood.stations().size(), 100 * flood.stations().size());
        long pastS = Instant.now().getEpochSecond() - 86_400;
        try (DemoServer server = DemoServer.ready(launcher, folder.resolve("all"));
                Pump pump = new Pump(server, flood);
                Backlog backlog = new Backlog(server.kafka())) {
            pour(pump, backlog, pastS, WARMING_FRAMES);
            try (Probe probe = new Probe(server.api())) {
                long bytes = Usage.databaseBytes(folder.resolve("all"));
                long frames;
                try (Queries queries = new Queries(server.api())) {
                    frames = live(server, pump, backlog, probe, queries);
                }
                say(
                        "Database, all tables: %d bytes a frame",
                        (Usage.databaseBytes(folder.resolve("all")) - bytes) / frames);
                probe.take();
                say(
                        "Backlog: %.0f frames a second; meanwhile %s",
                        pour(pump, backlog, pastS + 40_000, BACKLOG_FRAMES), probe.take());
            }
        }
        try (DemoServer server = DemoServer.ready(launcher, folder.resolve("bare"), "--roles=ingest,web");
                Pump pump = new Pump(server, flood);
                Backlog backlog = new Backlog(server.kafka())) {
            pour(pump, backlog, pastS, WARMING_FRAMES);
            say("Kafka to table alone: %.0f frames a second", pour(pump, backlog, pastS + 40_000, BACKLOG_FRAMES));
        }
    }

    /** Gives the frames a second until all is stored and judged. */
    private double pour(Pump pump, Backlog backlog, long fromS, int about) throws InterruptedException {
        List<Pump.Batch> made = LongStream.range(fromS, fromS + about / framesASecond)
                .mapToObj(pump::make)
                .toList();
        long startNs = System.nanoTime();
        made.forEach(second -> pump.send(second.records()));
        pump.flush();
        backlog.awaitCaughtUp();
        return made.stream().mapToInt(Pump.Batch::frames).sum() * 1e9 / (System.nanoTime() - startNs);
    }

    private long live(DemoServer server, Pump pump, Backlog backlog, Probe probe, Queries queries)
            throws InterruptedException, IOException {
        long startS = Instant.now().getEpochSecond() + 1;
        sleepUntil(1000 * startS);
        probe.take();
        queries.take();
        long firstMs = System.currentTimeMillis();
        Usage before = Usage.of(server.process(), folder.resolve("all"));
        long frames = 0;
        long reported = 0;
        for (int second = 0; second < seconds; second++) {
            Pump.Batch batch = pump.make(startS + second);
            List<FrameRecords.Addressed> due = batch.records();
            for (int tenth = 0; tenth < 10; tenth++) {
                sleepUntil(firstMs + 1000L * second + 100L * tenth);
                pump.send(due.subList(due.size() * tenth / 10, due.size() * (tenth + 1) / 10));
            }
            frames += batch.frames();
            if ((second + 1) % REPORT_EVERY_S == 0 || second + 1 == seconds) {
                Usage now = Usage.of(server.process(), folder.resolve("all"));
                say(
                        "Until %d s: %d MB resident; %d records waiting; CPU a frame: server %d µs, PostgreSQL %d µs%n  %s%n  %s",
                        second + 1,
                        now.residentMb(),
                        backlog.unread(),
                        (now.serverUs() - before.serverUs()) / (frames - reported),
                        (now.databaseUs() - before.databaseUs()) / (frames - reported),
                        probe.take(),
                        queries.take());
                before = now;
                reported = frames;
            }
        }
        backlog.awaitCaughtUp();
        say(
                "Live: %d frames a second sent, %d done",
                frames / seconds, 1000 * frames / (System.currentTimeMillis() - firstMs));
        return frames;
    }

    private static void sleepUntil(long epochMs) throws InterruptedException {
        Thread.sleep(Math.max(0, epochMs - System.currentTimeMillis()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
    private void say(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}

package org.rhinewatch.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.publish.DiskSpool;
import org.rhinewatch.benchmarks.load.Backlog;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.simulator.river.Flood;
import org.rhinewatch.simulator.river.Station;
import org.rhinewatch.system.Api;
import org.rhinewatch.system.Command;
import org.rhinewatch.system.Server;
import org.rhinewatch.testing.FrameText;

/**
 * Agents send their spools while processes are killed and links are cut at random. The results must be those of a server that was
 * left in peace. The profile "faults" makes it long and gives it three brokers.
 */
class FaultIT {
    private static final int FRAMES = Integer.getInteger("fault.frames", 6_000);
    private static final int FAULTS = Integer.getInteger("fault.count", 6);
    private static final int BROKERS = Integer.getInteger("fault.brokers", 1);
    private static final int COPIES = Integer.getInteger("fault.copies", 1);
    private static final int SITES = Integer.getInteger("fault.sites", 2);
    private static final int PAUSE_S = Integer.getInteger("fault.pause", 2);
    private static final int BATCH = 10_000;

    private final Random random = new Random(Long.getLong("fault.seed", 1));
    private final Flood flood = new Flood(SITES);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    /** Each list as sorted lines; the frames as their number and a sum. */
    private record Outcome(String frames, List<String> findings, List<String> load) {}

    private interface Fault {
        void strike() throws IOException, InterruptedException;
    }

    @Test
    void framesFindingsAndLoadAreThoseOfAnUndisturbedRun() throws Exception {
        System.out.println("Logs are in " + folder);
        Outcome calm = undisturbed();
        assertThat(calm.findings).isNotEmpty();
        try (Installation river = new Installation(folder)) {
            river.start(BROKERS, COPIES);
            declare(river.api);
            for (int site = 0; site < SITES; site++) {
                river.startAgent(site, flood.stations().get(site).id(), FRAMES / SITES / (FAULTS * (PAUSE_S + 2L)));
            }
            disturb(river);
            river.speedUp();
            await().atMost(Duration.ofSeconds(300 + FRAMES / 500))
                    .pollInterval(Duration.ofSeconds(2 + FRAMES / 20_000))
                    .ignoreExceptions()
                    .conditionEvaluationListener(tried -> System.out.printf(
                            "%.1500s%n", tried.getDescription().replace('\n', ' ')))
                    .untilAsserted(() -> {
                        river.revive();
                        assertSame(linesOf(river.api, "/load?limit=10000", ""), calm.load);
                        Outcome stormy = outcomeOf(river.api);
                        assertSame(stormy.findings, calm.findings);
                        assertThat(stormy.frames).isEqualTo(calm.frames);
                    });
        }
        System.out.println(FAULTS + " faults: the same " + calm.frames + ", " + calm.findings.size() + " findings and "
                + calm.load.size() + " minutes of load");
    }

    /** Names a few lines that differ, rather than both lists. */
    private static void assertSame(List<String> these, List<String> those) {
        Set<String> one = new HashSet<>(these);
        Set<String> other = new HashSet<>(those);
        assertThat(Stream.concat(
                        these.stream().filter(line -> !other.contains(line)).limit(2),
                        those.stream().filter(line -> !one.contains(line)).limit(2)))
                .isEmpty();
        assertThat(these.size()).isEqualTo(those.size());
    }

    /** Fills the agents' spools on the way. */
    private Outcome undisturbed() throws Exception {
        Map<SiteId, DiskSpool> spools = flood.stations().stream()
                .collect(Collectors.toMap(
                        Station::id,
                        site -> DiskSpool.in(folder.resolve("spool/" + site.id()), 1L << 32, System.err::println)));
        try (Server server = new Server(folder, Server.credentials());
                Backlog backlog = new Backlog(
                        new KafkaAccess(Files.readString(folder.resolve("rhinewatch-data/kafka-client.properties"))))) {
            declare(server);
            long second = FrameText.MORNING.getEpochSecond();
            for (int sent = 0; sent < FRAMES; ) {
                List<Frame> batch = new ArrayList<>();
                while (batch.size() < Math.min(BATCH, FRAMES)) {
                    batch.addAll(flood.at(second++));
                }
                batch.forEach(frame -> spools.get(frame.site()).add(frame));
                server.post(batch.stream().map(FrameJson::write).toArray());
                sent += batch.size();
            }
            spools.values().forEach(DiskSpool::close);
            backlog.awaitEnd();
            return outcomeOf(server);
        }
    }

    /** Every kind of fault comes once before any comes again. */
    private void disturb(Installation river) throws IOException, InterruptedException {
        List<Fault> kinds = new ArrayList<>();
        for (String role : List.of("agent", "broker", "streams", "ingest")) {
            List<Part> parts = river.parts.stream()
                    .filter(part -> part.name.startsWith(role))
                    .toList();
            kinds.add(() -> {
                Part part = parts.get(random.nextInt(parts.size()));
                System.out.println(Instant.now() + " kill " + part.name);
                part.kill();
                Thread.sleep(random.nextInt(3_000));
            });
        }
        kinds.add(() -> {
            System.out.println(Instant.now() + " kill the database");
            river.database.kill();
            river.database.start();
        });
        kinds.add(() -> {
            Wire wire = river.wires.get(random.nextInt(river.wires.size()));
            System.out.println(Instant.now() + " cut link " + river.wires.indexOf(wire));
            wire.cut();
            Thread.sleep(1_000 + random.nextInt(5_000));
            wire.mend();
        });
        await().atMost(Command.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> !river.api.succeed("GET", "/load?limit=1", "").contains("[]"));
        for (int fault = 0; fault < FAULTS; fault++) {
            if (fault % kinds.size() == 0) {
                Collections.shuffle(kinds, random);
            }
            kinds.get(fault % kinds.size()).strike();
            river.revive();
            Thread.sleep(random.nextInt(2_000 * PAUSE_S));
        }
    }

    private void declare(Api api) {
        flood.stations()
                .forEach(site -> api.declare(
                        site.id().text(),
                        site.name(),
                        site.position().lat(),
                        site.position().lon()));
    }

    /** Up to a time that leaves out the running agents' own heartbeats, and without the alerts that those cause. */
    private static Outcome outcomeOf(Api api) {
        LongSummaryStatistics frames = new LongSummaryStatistics();
        api.forEach(
                "/frames?limit=10000&to=2026-06-01",
                frame -> frames.accept(frame.toString().hashCode()));
        return new Outcome(
                frames.getCount() + " frames (sum " + frames.getSum() + ")",
                linesOf(api, "/findings?status=open", "id rule kind time until count sites mmsi atis").stream()
                        .filter(line -> !line.contains("\"site-"))
                        .toList(),
                linesOf(api, "/load?limit=10000", ""));
    }

    private static List<String> linesOf(Api api, String route, String fields) {
        List<String> lines = new ArrayList<>();
        api.forEach(
                route,
                item -> lines.add(
                        (fields.isEmpty() ? item : ((ObjectNode) item).retain(fields.split(" "))).toString()));
        Collections.sort(lines);
        return lines;
    }
}

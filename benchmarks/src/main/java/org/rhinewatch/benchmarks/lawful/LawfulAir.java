package org.rhinewatch.benchmarks.lawful;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.benchmarks.load.Backlog;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.demo.ServerApi;
import org.rhinewatch.simulator.river.Station;

/** Puts drawn scenes through the real receivers and a real server, and counts who is accused. */
public record LawfulAir(PrintWriter out, int scenes, long seed) {
    private static final Instant FIRST = Instant.parse("2024-01-01T00:00:00Z");
    private static final int SITES = 20;

    /** So that no scene is excused by the one before it at its site, as a fixed transmitter would be. */
    private static final Duration APART = Duration.ofHours(2L * SITES);

    private static final int CONTROLS_PER_HUNDRED = 5;
    private static final String ROW = "%-30s%8s%12s%10s%n";

    private record Scene(Trouble trouble, int number) {
        Instant start() {
            return FIRST.plus(APART.multipliedBy(number).dividedBy(SITES));
        }
    }

    private record Raised(Finding.Kind kind, Instant time, String summary) {
        int scene() {
            return (int) Duration.between(FIRST, time).multipliedBy(SITES).dividedBy(APART);
        }
    }

    /** @param folder takes the server's data */
    public void print(String launcher, Path folder) throws IOException, InterruptedException {
        List<Scene> all = draw();
        List<Frame> frames = all.parallelStream()
                .flatMap(
                        scene -> scene
                                .trouble
                                .heardAt(station(scene.number % SITES).id(), scene.start(), seed << 32 | scene.number)
                                .stream())
                .filter(frame -> !(frame.body() instanceof Occupancy))
                .toList();
        List<Raised> raised = judge(frames, launcher, folder);
        out.printf(ROW, "Scene", "drawn", "violations", "possible");
        for (Trouble trouble : Trouble.values()) {
            Function<Finding.Kind, Long> count = kind -> raised.stream()
                    .filter(finding -> finding.kind == kind && all.get(finding.scene()).trouble == trouble)
                    .count();
            out.printf(
                    ROW,
                    trouble,
                    all.stream().filter(scene -> scene.trouble == trouble).count(),
                    count.apply(Finding.Kind.VIOLATION),
                    count.apply(Finding.Kind.POSSIBLE));
        }
        Map<Boolean, List<Raised>> violations = raised.stream()
                .filter(finding -> finding.kind == Finding.Kind.VIOLATION)
                .collect(Collectors.partitioningBy(
                        finding -> all.get(finding.scene()).trouble.isLawful()));
        List<Raised> wrong = violations.getOrDefault(true, List.of());
        out.printf("%nViolations against the innocent: %d in %d lawful scenes%n", wrong.size(), scenes);
        out.printf(
                "Offenders found: %d of %d%n",
                violations.getOrDefault(false, List.of()).size(), all.size() - scenes);
        wrong.forEach(finding ->
                out.printf("  scene %d, %s: %s%n", finding.scene(), all.get(finding.scene()).trouble, finding.summary));
        out.flush();
    }

    private List<Scene> draw() {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, scenes + Math.max(1, scenes * CONTROLS_PER_HUNDRED / 100))
                .mapToObj(number -> {
                    List<Trouble> kinds = Stream.of(Trouble.values())
                            .filter(kind -> kind.isLawful() == (number < scenes))
                            .toList();
                    return new Scene(kinds.get(random.nextInt(kinds.size())), number);
                })
                .toList();
    }

    private static List<Raised> judge(List<Frame> frames, String launcher, Path folder)
            throws IOException, InterruptedException {
        try (DemoServer server = DemoServer.ready(launcher, folder)) {
            ServerApi api = server.api();
            for (int site = 0; site < SITES; site++) {
                api.declare(station(site));
            }
            // A site that lost its standing would accuse nobody, whatever its receiver did.
            api.set(new RuleBook.Choice(Rule.SITE_WITNESS, "all", Settings.ENABLED.name(), "false"));
            try (Backlog backlog = new Backlog(server.kafka())) {
                api.post(frames);
                backlog.awaitEnd();
            }
            List<JsonNode> items = new ArrayList<>(api.list("findings?status=open"));
            items.addAll(api.list("findings?status=open&kind=possible"));
            return items.stream().map(item -> Json.read(item, Raised.class)).toList();
        }
    }

    private static Station station(int number) {
        return new Station(new SiteId("site-" + number), "Site " + number, new Position(50 + number / 100.0, 7.7));
    }
}

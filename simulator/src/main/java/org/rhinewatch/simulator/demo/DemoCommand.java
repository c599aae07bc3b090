package org.rhinewatch.simulator.demo;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.rhinewatch.agent.Agent;
import org.rhinewatch.agent.cli.Terminal;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Threads;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.publish.Kafka;
import org.rhinewatch.agent.publish.MemorySpool;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.simulator.river.Band;
import org.rhinewatch.simulator.river.River;
import org.rhinewatch.simulator.river.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rhinewatch demo}. */
@Command(
        name = "demo",
        footer = {"", "Example: rhinewatch demo --port 8090"},
        description = "Runs a server, and simulated sites on the Lower Rhine and the coast that feed it.")
public final class DemoCommand implements Callable<Integer> {
    private static final long SEED = 1;
    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration WINDING_DOWN = Duration.ofSeconds(2);

    /** The sites start on the cores that are taking in the past week, where a slow answer is no outage. */
    private static final Duration FIRST_ANSWER = Duration.ofMinutes(2);

    private final Terminal terminal;
    private Stop stop = new Stop();

    @Option(names = "--port", paramLabel = "N", description = "The port of the pages and the API (default: 8080)")
    private int port = 8080;

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: rhinewatch-demo)")
    private Path data = Path.of("rhinewatch-demo");

    public DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        String launcher = DemoServer.launcher();
        stop = terminal.signals().heed();
        try (DemoServer server = new DemoServer(launcher, data, port)) {
            ServerApi api = server.api();
            List<Station> stations = Stream.concat(Station.ON_THE_RIVER.stream(), Stream.of(Station.COAST))
                    .toList();
            // Made while the server starts.
            Optional<History> history = server.isNew()
                    ? Optional.of(History.before(Instant.now().minusSeconds(60), stations, SEED))
                    : Optional.empty();
            if (!server.awaitReady(stop)) {
                return stop.isRequested() ? 0 : Problem.FAILED;
            }
            Map<Station, SiteFile> sites = new LinkedHashMap<>();
            for (Station station : stations) {
                sites.put(station, api.declare(station));
            }
            if (history.isPresent()) {
                history.get().send(api);
            }
            terminal.out()
                    .printf(
                            """
                    The Rhinewatch demo is at %s
                    Log in as admin with password %s
                    API token %s
                    All its traffic is simulated, and so is its past week%s. Ctrl-C stops it.
                    """,
                            server.address(),
                            server.password(),
                            server.token(),
                            history.isPresent() ? ", which fills in within a minute" : "");
            terminal.out().flush();
            sail(sites, server);
            return 0;
        }
    }

    private void sail(Map<Station, SiteFile> sites, DemoServer server) {
        River river = new River(Instant.now().truncatedTo(ChronoUnit.MILLIS), SEED);
        Stop ending = new Stop();

        List<Thread> agents = new ArrayList<>();
        sites.forEach((station, file) ->
                agents.add(Threads.start(station.name(), () -> runSite(river, station, file, ending))));
        while (server.isAlive() && !ending.isRequested() && !stop.isRequested()) {
            stop.pause(TICK);
        }
        // Ctrl-C may reach the server first.
        boolean unasked = stop.pause(TICK);
        ending.request();

        agents.forEach(agent -> Threads.await(agent, WINDING_DOWN));
        if (unasked) {
            throw Problem.failure(
                    "The demo ends, because " + (server.isAlive() ? "a site" : "its server") + " has stopped.");
        }
    }

    private static List<Input> inputs(River river, Station station) {
        if (station.equals(Station.COAST)) {
            return List.of(new SimulatedCoast(river.start(), new Vitals("simulated MF/HF")));
        }
        return Arrays.stream(Band.values())
                .<Input>map(band -> new SimulatedRadio(river, station, band, new Vitals("simulated " + band + " band")))
                .toList();
    }

    private void runSite(River river, Station station, SiteFile file, Stop ending) {
        List<Input> inputs = inputs(river, station);
        Notices notices = sentence -> {
            if (!stop.isRequested()) {
                terminal.notices().say(station.name() + ": " + sentence);
            }
        };
        try {
            new Agent(file.key(), Kafka.of(file, FIRST_ANSWER), new MemorySpool(), new MachineClock(0), inputs, notices)
                    .run(ending);
        } catch (Problem problem) {
            notices.say(problem.sentence());
        } finally {
            ending.request();
        }
    }
}

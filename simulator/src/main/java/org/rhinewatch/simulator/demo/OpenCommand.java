package org.rhinewatch.simulator.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.cli.Terminal;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rhinewatch open}. */
@Command(
        name = "open",
        description = "Decodes recordings or logs, and shows them on the map of a server of their own.",
        modelTransformer = OpenCommand.PassesOptionsOn.class,
        footer = {
            "",
            "Examples:",
            "  rhinewatch open harbour.nmea",
            "  rhinewatch open morning.wav --channel 10 --at 51.85,6.10"
        })
public final class OpenCommand implements Callable<Integer> {
    private static final SiteId SITE = new SiteId("recording");
    private static final int FRAMES_AT_ONCE = 5_000;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files, and any options of 'decode'")
    private List<String> forDecode = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "LAT,LON",
            description = "Where it was recorded (default: amid its AIS positions)")
    private @Nullable String at;

    @Option(names = "--zone", paramLabel = "ZONE", description = "inland, mixed or maritime (default: inland)")
    private Zone zone = Zone.INLAND;

    @Option(names = "--port", paramLabel = "N", description = "The port of the pages (default: 8080)")
    private int port = 8080;

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: rhinewatch-recordings)")
    private Path data = Path.of("rhinewatch-recordings");

    public OpenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static final class PassesOptionsOn implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<Position> given = Optional.ofNullable(at).map(OpenCommand::positionOf);
        String launcher = DemoServer.launcher();
        Stop stop = terminal.signals().heed();
        Path frames = Files.createTempFile("rhinewatch", ".jsonl");
        try {
            int status = new ProcessBuilder(
                            Stream.concat(Stream.of(launcher, "decode", "--site", SITE.text()), forDecode.stream())
                                    .toList())
                    .inheritIO()
                    .redirectOutput(frames.toFile())
                    .start()
                    .waitFor();
            if (status != 0) {
                return status;
            }
            if (Files.size(frames) == 0) {
                throw Problem.failure("Nothing was found in it to show.");
            }
            try (DemoServer server = new DemoServer(launcher, data, port)) {
                if (server.awaitReady(stop)) {
                    show(server, frames, given);
                    while (server.isAlive() && !stop.isRequested()) {
                        stop.pause(Duration.ofMillis(250));
                    }
                }
                return stop.isRequested() ? 0 : Problem.FAILED;
            }
        } finally {
            Files.delete(frames);
        }
    }

    private void show(DemoServer server, Path file, Optional<Position> given) throws IOException, InterruptedException {
        ServerApi api = server.api();
        Optional<Position> place = given;
        try (Stream<String> lines = Files.lines(file)) {
            List<Frame> batch = new ArrayList<>();
            for (Iterator<String> rest = lines.iterator(); rest.hasNext(); ) {
                batch.add(FrameJson.read(rest.next()));
                if (batch.size() == FRAMES_AT_ONCE || !rest.hasNext()) {
                    place = place.isPresent() ? place : amid(batch);
                    api.post(batch);
                    batch.clear();
                }
            }
        }
        if (place.isPresent()) {
            api.declare(
                    SITE,
                    new ServerApi.Declaration(
                            "Recording", place.get().lat(), place.get().lon(), zone, false));
        } else {
            terminal.notices().say("No rule is applied, since the place is unknown; give it with --at.");
        }
        terminal.out()
                .printf(
                        "The recording is at %s%nLog in as admin with password %s%nCtrl-C stops the server.%n",
                        server.address(), server.password())
                .flush();
    }

    /** The position of the middle latitude, so that a stray one does not count. */
    private static Optional<Position> amid(List<Frame> frames) {
        List<Position> heard = frames.stream()
                .flatMap(frame -> frame.body() instanceof Ais ais ? ais.position().stream() : Stream.empty())
                .map(AisPosition::position)
                .sorted(Comparator.comparingDouble(Position::lat))
                .toList();
        return heard.stream().skip(heard.size() / 2).findFirst();
    }

    private static Position positionOf(String text) {
        String[] parts = text.strip().split("\\s*,\\s*", -1);
        try {
            if (parts.length == 2) {
                return new Position(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
            }
        } catch (IllegalArgumentException e) {
            // Refused below.
        }
        throw Problem.usage("--at is wrong: '" + text + "' is not a latitude and longitude like 51.85,6.10.");
    }
}

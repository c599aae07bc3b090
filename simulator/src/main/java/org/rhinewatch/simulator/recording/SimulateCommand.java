package org.rhinewatch.simulator.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.cli.Terminal;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.simulator.river.AisLog;
import org.rhinewatch.simulator.river.Antenna;
import org.rhinewatch.simulator.river.River;
import org.rhinewatch.simulator.river.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rhinewatch simulate}. */
@Command(
        name = "simulate",
        description = "Writes the demo's traffic: for each site IQ as SigMF and AIS as NMEA, and who spoke when.")
public final class SimulateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder to write to")
    private Path folder = Path.of("");

    @Option(names = "--seconds", paramLabel = "N", description = "The length; a second takes 4 MB (default: 30)")
    private int seconds = 30;

    @Option(
            names = "--start",
            paramLabel = "ISO-TIME",
            description = "The time of the first sample (default: so as to end now)")
    private @Nullable String start;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the ships and their talk (default: 1)")
    private long seed = 1;

    public SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (seconds < 1) {
            throw Problem.usage("--seconds is wrong: it must be at least 1.");
        }
        River river = new River(startTime(), seed);
        try {
            Files.createDirectories(folder);
            for (Station station : Station.ALL) {
                writeSamples(river, station);
                writeLog(new AisLog(river, station));
            }
            writeTalks(river);
        } catch (IOException e) {
            throw Problem.failure(folder + " cannot be written to: " + Problem.reason(e) + ".");
        }
        Path example = folder.resolve(Station.ALL.get(0).id() + ".sigmf-meta");
        terminal.out().println("Try: rhinewatch decode --output table " + example);
        return 0;
    }

    private Instant startTime() {
        return start == null
                ? Instant.now().minusSeconds(seconds).truncatedTo(ChronoUnit.SECONDS)
                : Settings.ofCommandLine()
                        .put(Keys.START, List.of(start))
                        .get(Keys.START)
                        .orElseThrow();
    }

    private void writeSamples(River river, Station station) throws IOException {
        Files.writeString(
                folder.resolve(station.id() + ".sigmf-meta"),
                String.format(Locale.ROOT, """
            {"global": {"core:datatype": "ci16_le", "core:sample_rate": %d, "core:version": "1.2.0",
                        "core:description": "Simulated by Rhinewatch"},
             "captures": [{"core:sample_start": 0, "core:frequency": %d, "core:datetime": "%s"}],
             "annotations": []}
            """, Antenna.RATE_HZ, Antenna.TUNING.centerHz(), river.start()));
        Antenna antenna = new Antenna(river, station);
        float[] iq = new float[2 * Antenna.RATE_HZ];
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * iq.length).order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = Files.newOutputStream(folder.resolve(station.id() + ".sigmf-data"))) {
            for (int second = 0; second < seconds; second++) {

                antenna.render(iq);
                bytes.clear();
                for (float value : iq) {
                    bytes.putShort((short) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, value))));
                }
                out.write(bytes.array());
            }
        }
    }

    private void writeLog(AisLog log) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(log.station().id() + ".nmea"))) {
            for (int second = 0; second < seconds; second++) {
                for (String line : log.linesOf(second)) {
                    out.write(line + "\n");
                }
            }
        }
    }

    private void writeTalks(River river) throws IOException {
        Instant end = river.start().plusSeconds(seconds);
        try (Writer out = Files.newBufferedWriter(folder.resolve("talks.jsonl"))) {
            for (long number = 0; river.talk(number).time().isBefore(end); number++) {
                out.write(Json.text(river.talk(number)) + "\n");
            }
        }
    }
}

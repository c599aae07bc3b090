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
import org.rhinewatch.simulator.river.Band;
import org.rhinewatch.simulator.river.River;
import org.rhinewatch.simulator.river.Shipping;
import org.rhinewatch.simulator.river.Station;
import org.rhinewatch.simulator.tdma.Sending;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rhinewatch simulate}. */
@Command(
        name = "simulate",
        footer = {"", "Example: rhinewatch simulate scenario --seconds 10"},
        description = "Writes the demo's traffic: for each site IQ as SigMF and AIS as NMEA, and who sent what when.")
public final class SimulateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder to write to")
    private Path folder = Path.of("");

    @Option(names = "--seconds", paramLabel = "N", description = "The length; a second takes 7 MB (default: 30)")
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
            List<Sending> bursts = new Shipping(river).until(river.start().plusSeconds(seconds));
            for (Station station : Station.ON_THE_RIVER) {
                for (Band band : Band.values()) {
                    writeSamples(river, station, band);
                }
                Files.write(folder.resolve(station.id() + ".nmea"), AisLog.lines(station, bursts));
            }
            Files.write(
                    folder.resolve("bursts.jsonl"),
                    bursts.stream().map(Json::text).toList());
            writeTalks(river);
        } catch (IOException e) {
            throw Problem.failure(folder + " cannot be written to: " + Problem.reason(e) + ".");
        }
        Path example = folder.resolve(Station.ON_THE_RIVER.get(0).id() + ".sigmf-meta");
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

    private void writeSamples(River river, Station station, Band band) throws IOException {
        String name = band == Band.VOICE ? station.id().text() : station.id() + "-" + band;
        Files.writeString(
                folder.resolve(name + ".sigmf-meta"),
                String.format(Locale.ROOT, """
            {"global": {"core:datatype": "ci16_le", "core:sample_rate": %d, "core:version": "1.2.0",
                        "core:description": "Simulated by Rhinewatch"},
             "captures": [{"core:sample_start": 0, "core:frequency": %d, "core:datetime": "%s"}],
             "annotations": []}
            """, band.rateHz(), band.tuning().centerHz(), river.start()));
        Antenna antenna = new Antenna(river, station, band);
        float[] iq = new float[2 * band.rateHz()];
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * iq.length).order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".sigmf-data"))) {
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

    private void writeTalks(River river) throws IOException {
        Instant end = river.start().plusSeconds(seconds);
        try (Writer out = Files.newBufferedWriter(folder.resolve("talks.jsonl"))) {
            for (long number = 0; river.talk(number).time().isBefore(end); number++) {
                out.write(Json.text(river.talk(number)) + "\n");
            }
        }
    }
}

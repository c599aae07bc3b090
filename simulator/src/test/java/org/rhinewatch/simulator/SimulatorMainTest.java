package org.rhinewatch.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.AgentMain;
import org.rhinewatch.agent.cli.Terminal;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.simulator.river.Station;
import org.rhinewatch.simulator.river.Talk;

class SimulatorMainTest {
    private final StringWriter out = new StringWriter();
    private final Terminal terminal =
            new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(out), false);

    @Test
    void decodingTheRecordingsGivesWhatWasSaidAndEveryShip(@TempDir Path folder) throws IOException {
        assertThat(SimulatorMain.run(
                        terminal, "simulate", folder.toString(), "--seconds=14", "--start=2026-05-01T08:00:00Z"))
                .isZero();
        List<String> arguments = new ArrayList<>(List.of("decode"));
        for (Station station : Station.ALL) {
            arguments.add(folder.resolve(station.id() + ".sigmf-meta").toString());
            arguments.add(folder.resolve(station.id() + ".nmea").toString());
        }
        out.getBuffer().setLength(0);

        assertThat(AgentMain.run(terminal, arguments.toArray(String[]::new))).isZero();

        List<Frame> frames = out.toString().lines().map(FrameJson::read).toList();
        List<String> said = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("talks.jsonl"))) {
            Talk talk = Json.mapper().readValue(line, Talk.class);
            said.add(talk.channel() + " " + Stream.ofNullable(talk.atis()).toList());
        }
        assertThat(frames.stream()
                        .filter(frame -> frame.body() instanceof Transmission)
                        .map(SimulatorMainTest::heard))
                .hasSameElementsAs(said);
        assertThat(bodies(frames, Ais.class)
                        .map(ais -> ais.particulars().eni())
                        .filter(Objects::nonNull)
                        .distinct())
                .hasSize(24);
    }

    private static String heard(Frame frame) {
        Transmission transmission = (Transmission) frame.body();
        return frame.reception().channel() + " " + transmission.atis();
    }

    private static <T extends Body> Stream<T> bodies(List<Frame> frames, Class<T> type) {
        return frames.stream().map(Frame::body).filter(type::isInstance).map(type::cast);
    }
}

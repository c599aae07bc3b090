package org.rhinewatch.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.SlotUser;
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
        for (Station station : Station.ON_THE_RIVER) {
            arguments.add(folder.resolve(station.id() + ".sigmf-meta").toString());
            arguments.add(folder.resolve(station.id() + "-data.sigmf-meta").toString());
            arguments.add(
                    folder.resolve(station.id() + "-long-range.sigmf-meta").toString());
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
        List<String> sent = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("bursts.jsonl"))) {
            JsonNode burst = Json.mapper().readTree(line);
            sent.add(burst.get("channel").asText() + " "
                    + burst.get("slot") + " "
                    + burst.get("mmsi").asText());
        }
        assertThat(frames.stream()
                        .filter(frame -> frame.body() instanceof SlotUser)
                        .map(SimulatorMainTest::placed))
                .hasSameElementsAs(sent)
                .anyMatch(burst -> burst.startsWith("ASM"))
                .anyMatch(burst -> burst.startsWith("7"));

        out.getBuffer().setLength(0);
        assertThat(AgentMain.run(
                        terminal, "decode", folder.resolve("demo-wesel.nmea").toString()))
                .isZero();
        assertThat(bodies(out.toString().lines().map(FrameJson::read).toList(), Ais.class)
                        .map(Ais::message))
                .hasSameElementsAs(frames.stream()
                        .filter(frame ->
                                String.valueOf(frame.source()).contains("wesel") && frame.body() instanceof Ais)
                        .map(frame -> ((Ais) frame.body()).message())
                        .toList());
    }

    private static String placed(Frame frame) {
        SlotUser burst = (SlotUser) frame.body();
        return frame.reception().channel() + " " + Slots.indexAt(frame.time().plusMillis(1)) + " " + burst.mmsi();
    }

    private static String heard(Frame frame) {
        Transmission transmission = (Transmission) frame.body();
        return frame.reception().channel() + " " + transmission.atis();
    }

    private static <T extends Body> Stream<T> bodies(List<Frame> frames, Class<T> type) {
        return frames.stream().map(Frame::body).filter(type::isInstance).map(type::cast);
    }
}

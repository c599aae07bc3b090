package org.rhinewatch.core.dsc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.nmea.NmeaReader;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.testing.SharedData;

/** Other decoders' readings of calls heard on the air, and of radios' sentences. */
class DscVectorsTest {
    @Test
    void soundCallsAreReadAsAnotherDecoderReadsThem() throws IOException {
        int checked = 0;
        for (String line : Files.readAllLines(SharedData.file("dsc-vectors/hf-symbols.jsonl"))) {
            JsonNode vector = Json.mapper().readTree(line);
            if (vector.get("ecc_valid").asBoolean()) {
                List<Integer> symbols = new ArrayList<>();
                for (int i = 1; i < 3 || !Set.of(117, 122, 127).contains(symbols.get(i - 2)); i++) {
                    symbols.add(vector.get("symbols").get(i).asInt());
                }
                DscCall call = DscCall.parse(symbols).orElseThrow();
                vector.get("expected")
                        .properties()
                        .forEach(field -> assertThat(field.getValue().asText().toUpperCase(Locale.ROOT))
                                .as(field.getKey() + " of " + line)
                                .contains(ours(call, field.getKey())));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(26);
    }

    /** A part of what the other decoder should print. */
    private static String ours(DscCall call, String field) {
        DscCall.GeneralCall general = call instanceof DscCall.GeneralCall found ? found : null;
        return switch (field) {
            case "From", "FROM" -> call.caller().digits();
            case "To", "TO" ->
                call.to().area() == null
                        ? Objects.toString(call.to().address(), "ALL SHIPS")
                        : String.format(
                                Locale.ROOT,
                                "%.0f°, %.0f°, VERTICAL SIDE: %d°, HORIZONTAL SIDE: %d°",
                                call.to().area().northWest().lat(),
                                call.to().area().northWest().lon(),
                                call.to().area().southwardDeg(),
                                call.to().area().eastwardDeg());
            case "Category", "CAT" -> call.category().name().substring(0, 3);
            case "TC1" ->
                general.telecommand() == Telecommand.NONE
                        ? "NOINF"
                        : general.telecommand().name();
            case "Nature" -> ((DscCall.OfDistress) call).distress().nature().name();
            case "EOS" ->
                general == null || general.ending() == Ending.PLAIN
                        ? "OTHER"
                        : general.ending() == Ending.ANSWER ? "ACK" : "Q";
            case "Frequency" ->
                general.proposal().tunings().stream()
                        .map(tuning -> String.format(Locale.ROOT, "%07.1f", tuning.frequencyHz() / 1000.0))
                        .collect(Collectors.joining("/"));
            case "Position" ->
                call.callerPosition()
                        .orElseThrow()
                        .inMinutes()
                        .replaceAll("(\\d+)°", "00$1.")
                        .replaceAll("0*(\\d{3}\\.)", "$1")
                        .replace("'", "");
            default -> "";
        };
    }

    @Test
    void radiosSentencesAreReadWithTheirQuirks() throws IOException {
        List<Dsc> calls = new ArrayList<>();
        List<Long> badLines = new ArrayList<>();
        NmeaReader reader =
                new NmeaReader(message -> calls.add(message.dsc().orElseThrow()), bad -> badLines.add(bad.number()));
        try (Stream<Path> files =
                Files.list(SharedData.file("dsc-vectors/hf-symbols.jsonl").getParent())) {
            Path table = files.filter(file -> file.toString().endsWith(".tsv"))
                    .findFirst()
                    .orElseThrow();
            Files.readAllLines(table).stream()
                    .skip(1)
                    .forEach(line -> reader.accept(line.substring(0, line.indexOf('\t'))));
        }
        reader.finish();
        assertThat(calls)
                .map(dsc -> dsc.call().orElseThrow())
                .map(DscCall::kind)
                .containsExactly(
                        "distress-alert",
                        "distress-cancel",
                        "position-reply",
                        "distress-alert",
                        "distress-alert",
                        "position-reply",
                        "distress-relay",
                        "distress-relay",
                        "position-reply",
                        "position-reply",
                        "position-reply",
                        "distress-alert",
                        "position-reply",
                        "general-call");
        assertThat(calls.get(0).call().orElseThrow().callerPosition()).contains(new Position(42.524315, -83.20749));
        assertThat(calls.get(4).sentence()).contains("(sinking) at 38°08'S 144°28'E");
        assertThat(calls.get(6).sentence()).contains("from 235076393", "about 503110520 (sinking)");
        assertThat(calls.get(7).sentence()).contains("about 316200911 (EPIRB)");
        assertThat(calls.get(13).sentence()).endsWith("on channel 72.");
        // These two expansions stand after another station's call.
        assertThat(badLines).containsExactly(16L, 19L);
    }
}

package org.rhinewatch.core.dsc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.testing.SharedData;

class DscCallTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            112 24 41 23 45 60 105 5 15 10 5 52 13 7 100 127 | Distress alert from 244123456 (sinking).
            116 112 24 41 23 45 60 110 24 41 23 45 60 107 9 99 99 99 99 88 88 100 127 | 244123456 cancels its own distress alert.
            116 112 0 24 42 0 0 110 24 41 23 45 60 100 99 99 99 99 99 88 88 100 127 | 002442000 acknowledges the distress alert of 244123456 (fire).
            116 112 21 10 0 0 10 112 126 126 126 126 126 110 5 15 10 5 52 13 7 100 127 | Distress relay from 211000001 to all ships about an unknown station (man overboard).
            120 0 24 42 0 0 108 21 10 0 0 10 118 126 126 126 126 126 126 126 117 | Test call from 211000001 to 002442000.
            120 24 41 23 45 60 100 21 10 0 0 10 100 126 90 0 72 126 126 126 122 | Routine call answered, from 211000001 to 244123456, channel 72.
            120 24 41 23 45 60 108 21 10 0 0 10 121 126 5 15 10 5 52 126 13 7 122 | Position reply from 211000001 to 244123456.
            123 0 24 42 0 0 100 21 10 0 0 10 101 126 90 0 26 106 12 34 56 117 | Routine call from 211000001 to 002442000, channel 26.
            """)
    void callIsToldInOneSentence(String symbols, String sentence) {
        assertThat(DscCall.parse(symbols(symbols)).orElseThrow().sentence()).isEqualTo(sentence);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "112 24 41 23 45 60 111 5 15 10 5 52 13 7 100 127",
                "112 24 41 23 45 60 105 45 15 10 5 52 13 7 100 127",
                "120 0 24 42 0 0 109 21 10 0 0 10 118 126 126 126 126 126 126 126 117",
                "120 0 24 42 0 0 108 21 10 0 126 10 118 126 126 126 126 126 126 126 117",
                "120 0 24 42 0 0 108 21 10 0 0 10 118 126 126 12 126 126 126 126 117",
                "120 0 24 42 0 0 108 21 10 0 0 10 118 126 126 126 126 126 126 117",
                "121 92 44 3 80 75 127"
            })
    void impossibleLayoutIsNoCall(String symbols) {
        assertThat(DscCall.parse(symbols(symbols))).isEmpty();
    }

    @Test
    void everySoundCallOfAnotherDecoderFitsAndNamesTheSameCaller() throws IOException {
        int checked = 0;
        for (String line : Files.readAllLines(SharedData.file("dsc-vectors/hf-symbols.jsonl"))) {
            JsonNode vector = Json.mapper().readTree(line);
            if (vector.get("ecc_valid").asBoolean() && vector.get("expected").has("From")) {
                List<Integer> symbols = new ArrayList<>();
                for (int i = 1; i < 3 || !Set.of(117, 122, 127).contains(symbols.get(i - 2)); i++) {
                    symbols.add(vector.get("symbols").get(i).asInt());
                }
                assertThat(DscCall.parse(symbols).map(call -> call.caller().digits()))
                        .as(line)
                        .contains(vector.get("expected").get("From").asText());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(15);
    }

    @Test
    void parsedFieldsAreWrittenButOnlySymbolsAreRead() {
        Dsc call = new Dsc(symbols("120 0 24 42 0 0 108 21 10 0 0 10 118 126 126 126 126 126 126 126 117"), null);

        String json = Json.text(call);

        assertThat(json)
                .contains(
                        "\"format\":\"individual\"",
                        "\"category\":\"safety\"",
                        "\"caller\":\"211000001\"",
                        "\"address\":\"002442000\"");
        byte[] forged = json.replace("\"211000001\"", "\"999999999\"").getBytes(StandardCharsets.UTF_8);
        assertThat(Json.read(forged, Dsc.class)).isEqualTo(call);
    }

    private static List<Integer> symbols(String text) {
        return Arrays.stream(text.split(" ")).map(Integer::valueOf).toList();
    }
}

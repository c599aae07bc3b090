package org.rhinewatch.core.dsc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.json.Json;

class DscCallTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            112 24 41 23 45 60 105 5 15 10 5 52 13 7 100 127 | Distress alert from 244123456 (sinking) at 51°51'N 5°52'E, 13:07 UTC.
            116 112 24 41 23 45 60 110 24 41 23 45 60 107 9 99 99 99 99 88 88 100 127 | 244123456 cancels its own distress alert.
            116 112 0 24 42 0 0 110 24 41 23 45 60 100 99 99 99 99 99 88 88 100 127 | 002442000 acknowledges the distress alert of 244123456 (fire).
            116 112 21 10 0 0 10 112 126 126 126 126 126 110 5 15 10 5 52 13 7 100 127 | Distress relay from 211000001 to all ships about an unknown station (man overboard) at 51°51'N 5°52'E, 13:07 UTC.
            120 0 24 42 0 0 108 21 10 0 0 10 118 126 126 126 126 126 126 126 117 | Test call from 211000001 to 002442000.
            120 24 41 23 45 60 100 21 10 0 0 10 100 126 90 0 72 126 126 126 122 | 211000001 answers the routine call of 244123456: FM telephony on channel 72.
            120 24 41 23 45 60 108 21 10 0 0 10 121 126 5 15 10 5 52 126 13 7 122 | 211000001 tells 244123456 its position: 51°51'N 5°52'E, 13:07 UTC.
            123 0 24 42 0 0 100 21 10 0 0 10 101 126 90 0 26 106 12 34 56 117 | Automatic service call from 211000001 to 002442000 for number 123456: duplex FM telephony on channel 26.
            123 21 10 0 0 10 100 0 24 42 0 0 105 126 0 3 25 105 1 23 45 122 | Automatic service answer from 002442000 to 211000001 for number 12345: ended after 205 s.
            120 24 41 23 45 60 108 21 10 0 0 10 121 126 126 126 126 126 126 126 126 126 122 | 211000001 gives 244123456 no position.
            120 24 41 23 45 60 108 21 10 0 0 10 121 126 126 126 126 126 126 126 117 | Position request from 211000001 to 244123456.
            102 14 40 3 5 8 108 0 22 75 40 0 109 126 2 18 20 2 18 20 127 | Safety call from 002275400 to ships within 5° south and 8° east of 44°00'N 3°00'W: J3E telephony on 2182 kHz.
            114 2 44 12 34 50 110 24 41 23 45 60 100 111 90 20 20 126 126 126 127 | Urgency call from 244123456 to group 024412345 (medical transport): FM telephony on channel 2020.
            120 21 10 0 0 10 100 24 41 23 45 60 106 126 40 83 76 55 126 126 126 126 117 | Routine call from 244123456 to 211000001: data on 8376.55 kHz.
            120 21 10 0 0 10 106 24 41 23 45 60 109 122 8 29 40 8 29 40 117 | ACS call from 244123456 to 211000001, 2 more to follow: J3E telephony on 8294 kHz.
            120 0 21 10 0 0 106 24 41 23 45 60 113 120 55 5 15 10 5 52 117 | ACS call from 244123456 to 002110000, the last: FEC telex, from 51°51'N 5°52'E.
            120 24 41 23 45 60 106 0 21 10 0 0 109 126 30 8 2 126 126 126 122 | 002110000 accepts the ACS call of 244123456: J3E telephony on HF channel 802.
            120 24 41 23 45 60 106 0 21 10 0 0 104 102 126 126 126 126 126 126 122 | 002110000 cannot comply with the call of 244123456 (busy).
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
    void expansionRefinesThePositionAndAddsItsData() {
        Dsc alert = new Dsc(
                symbols("112 24 41 23 45 60 105 35 15 10 5 52 13 7 100 127"),
                symbols("100 30 0 60 0 102 1 25 103 27 5 104 19 25 24 11 106 0 12 127"));
        assertThat(Json.text(alert))
                .contains(
                        "\"position\":{\"lat\":-51.855,\"lon\":-5.8766667}",
                        "\"position_time\":\"13:07:00\"",
                        "\"speed_kn\":12.5",
                        "\"course_deg\":270.5",
                        "\"name\":\"IONA\"",
                        "\"persons_aboard\":12",
                        "\"call\":\"distress-alert\"",
                        "\"casualty\":\"244123456\"",
                        "\"nature\":\"sinking\"",
                        "\"category\":\"distress\"");
        assertThat(Expansion.of(symbols("100 126 0 0 0 127"))).isEqualTo(Expansion.of(List.of()));
    }

    @Test
    void everyLayoutGivesASentenceWhateverItsSymbols() {
        Random random = new Random(1);
        for (Layout layout : Layouts.CALLS) {
            for (int i = 0; i < 100; i++) {
                List<Integer> symbols = layout.places().stream()
                        .map(place -> random.ints(0, 128)
                                .filter(place::contains)
                                .findFirst()
                                .orElseThrow())
                        .toList();
                assertThat(Json.text(new Dsc(symbols, null)))
                        .contains("\"caller\"")
                        .doesNotContain(" null");
            }
        }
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

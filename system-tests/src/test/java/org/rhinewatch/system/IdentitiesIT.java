package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.system.AisFrames.eni;
import static org.rhinewatch.system.AisFrames.particulars;
import static org.rhinewatch.testing.FrameText.dsc;
import static org.rhinewatch.testing.FrameText.speech;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;

/** The register and the search. The tests share one server, so each has vessels of its own. */
class IdentitiesIT extends OnOneServer {
    private static final double YEAR_S = 365 * 86_400;

    @BeforeAll
    static void fillRegister() {
        register("", """
                name,callsign,mmsi,eni
                MS Cœur d'Île-Verte,FM5501,227005501,00185501
                Stella Maris,PD5502,244665502,02335502
                Stella Maris II,PD5503,244665503,02335503""");
    }

    private static JsonNode register(String options, String csv) {
        return Server.json(server.succeed("POST", "/register" + options, csv));
    }

    private static String counts(JsonNode receipt) {
        return List.of("added", "updated", "unchanged", "removed").stream()
                .map(field -> receipt.get(field).asText())
                .collect(Collectors.joining(" "));
    }

    private static String search(String text) {
        return "/identities?q=" + URLEncoder.encode(text, UTF_8);
    }

    private static String wholeRegister() {
        return server.succeed("GET", "/register?format=csv", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            coeur d’ile verte | FM5501 exact
            MS Cœur           | FM5501 start
            ile-verte         | FM5501 part
            185501            | FM5501 exact
            MMSI 227 005 501  | FM5501 exact
            9 228 13 5501     | FM5501 exact
            135501            | FM5501 part
            fm 5510           | FM5501 typo
            227005511         | FM5501 typo
            227135501         | FM5501 typo
            stella maris      | PD5502 exact, PD5503 start
            stela maris       | PD5502 typo
            """)
    void vesselIsFoundHoweverSheIsTyped(String typed, String found) {
        server.expect(search(typed), "callsign match", found.split(", "));
    }

    @Test
    void codeThatNobodyHasIsExplained() {
        server.expect(search("9211187654"), "callsign country name match", "DR7654 DE null derived");
        server.expect(search("9219876543"), "mmsi country links/0/basis", "219876543 DK derived");
        assertThat(server.items(search("9999999999")).get(0).at("/remarks/0").asText())
                .contains("no valid code");
    }

    @Test
    void editedCountryRuleHoldsAtOnce() {
        register("", "name,callsign\nDunav,LZ4321");
        server.expect(search("dunav"), "atis country", "[] null");
        String rules = server.succeed("GET", "/country-rules", "");
        server.succeed(
                "PUT",
                "/country-rules",
                rules.replaceFirst(
                        "\\[",
                        "[{\"country\":\"BG\",\"mids\":[\"207\"],\"prefixes\":[\"LZ\"],\"coded_letters\":[2]},"));
        server.expect(search("9207264321"), "name atis country", "Dunav [9207264321] BG");
    }

    @Test
    void previewChangesNothingAndTellsWhatAnImportThenDoes() {
        register("", "name,callsign,owner\nKept,OT6001,Aa\nSold,OT6002,Bb");
        String before = wholeRegister();
        String file = "name,callsign,owner\nKept,OT6001,\nRenamed,OT6002,Cc\nNew,OT6003,Dd";
        JsonNode preview = register("?preview=true", file);
        assertThat(counts(preview)).isEqualTo("1 1 1 0");
        assertThat(preview.at("/changes/0").findValuesAsText("owner")).containsExactly("Bb", "Cc");
        assertThat(server.api("POST", "/register", file + "\nBad,?x?y,").statusCode())
                .isEqualTo(400);
        assertThat(server.api("POST", "/register?preview=yes", file).statusCode())
                .isEqualTo(400);
        assertThat(wholeRegister()).isEqualTo(before);

        assertThat(register("", file).get("changes")).isEqualTo(preview.get("changes"));
        assertThat(counts(register("", file))).isEqualTo("0 0 3 0");
        server.expect(search("OT600"), "name owner", "Kept Aa", "Renamed Cc", "New Dd");
        server.expect(search("sold"), "name");
    }

    @Test
    void removedRowNamesNobodyAnyMore() {
        server.declare("lobith", "Lobith", 51.85, 6.1);
        String others = wholeRegister();
        String row = "name,callsign,mmsi\nListed,PF7001,244777001";
        register("", row);
        server.post(speech("lobith", "70", 0, 3).withAtis("9244067001"));
        server.expect("/findings?site=lobith", "mmsi", "244777001");

        JsonNode replaced = register("?replace=true", others);
        assertThat(counts(replaced)).matches("0 0 \\d+ 1");
        server.expect("/findings?site=lobith", "mmsi", "null");
        server.expect(search("PF7001"), "name atis match", "null [9244067001] derived");

        String id = register("", row).at("/changes/0/after/id").asText();
        server.expect("/findings?site=lobith", "mmsi", "244777001");
        server.succeed("DELETE", "/register/" + id, "");
        server.expect("/findings?site=lobith", "mmsi", "null");
        assertThat(server.api("DELETE", "/register/" + id, "").statusCode()).isEqualTo(404);
    }

    @Test
    void reissuedMmsiIsTwoShipsAndEachFindingKeepsItsOwn() {
        server.declare("emmerich", "Emmerich", 51.83, 6.24);
        server.post(
                particulars("emmerich", -4 * YEAR_S, "211888001", "EARLIER", "DB8001"),
                speech("emmerich", "70", -4 * YEAR_S, -4 * YEAR_S + 3).withAtis("9211028001"),
                particulars("emmerich", 0, "211888001", "LATER", "DB8002"),
                speech("emmerich", "70", 0, 3).withAtis("9211028002"));
        server.expect(search("211888001"), "name callsign", "LATER DB8002", "EARLIER DB8001");
        server.expect(search("211888001") + "&to=2024-01-01", "name", "EARLIER");
        server.expect("/findings?site=emmerich&rule=channel-70-misuse", "vessel/name", "EARLIER", "LATER");
    }

    @Test
    void shipsThatShareAnMmsiInOneMinuteStayApart() {
        server.post(
                particulars("shared", 0, "123456789", "ALPHA", "PG9001"),
                particulars("shared", 1, "123456789", "BRAVO", "PG9002"),
                particulars("shared", 2, "244999003", "CHARLIE", "PG9003"),
                particulars("shared", 3, "244999003", "DELTA", "PG9004"));
        server.expect(
                search("PG900"), "name callsign", "ALPHA PG9001", "BRAVO PG9002", "CHARLIE PG9003", "DELTA PG9004");
        assertThat(server.items("/identities?site=shared")).hasSize(4);
    }

    @Test
    void findingBorrowsNothingFromAnotherShipWithItsMmsi() {
        server.declare("mixed-up", "Mixed up", 10, 10);
        server.post(
                // Two ships at once.
                particulars("mixed-up", 0, "244999101", "ECHO", "PG8101"),
                particulars("mixed-up", 100, "244999101", "FOXTROT", "PG8102"),
                callOf("244999101", 200),
                // One after the other, and the second sends neither call sign nor ENI.
                particulars("mixed-up", -YEAR_S, "244999102", "GOLF", "PG8103"),
                eni("mixed-up", -YEAR_S, "244999102", "02398103"),
                particulars("mixed-up", 0, "244999102", "HOTEL", ""),
                callOf("244999102", 300),
                // One ship with a new name.
                particulars("mixed-up", -900, "244999103", "INDIA", "PG8104"),
                eni("mixed-up", -900, "244999103", "02398104"),
                particulars("mixed-up", 0, "244999103", "JULIETT", "PG8104"),
                callOf("244999103", 400));
        server.expect(
                "/findings?site=mixed-up&rule=dsc-inland",
                "vessel/name vessel/callsign vessel/eni",
                "HOTEL null null",
                "JULIETT PG8104 02398104");
        server.expect("/findings?site=mixed-up&rule=dsc-inland&kind=possible", "mmsi vessel", "244999101 null");
    }

    private static FrameText callOf(String mmsi, double startS) {
        return Calls.individual(mmsi, "211000999", 100, 100).onVhf("mixed-up", startS);
    }

    @Test
    void codeThatTrailsACallIsTheCallers() {
        server.declare("dordrecht", "Dordrecht", 51.82, 4.67);
        server.post(
                dsc("dordrecht", "70", 0.1),
                speech("dordrecht", "70", 0, 1).with("content", "data").withAtis("9244083333"));
        server.expect(search("9244083333"), "mmsi atis/0", "244123450 9244083333");
        assertThat(server.items(search("244123450")).get(0).get("links"))
                .anyMatch(link -> link.get("value").asText().equals("9244083333")
                        && link.get("basis").asText().equals("dsc"));
    }

    @Test
    void pagesOfAnySizeListEachVesselOnce() {
        register(
                "",
                IntStream.range(1_000, 1_600)
                        .mapToObj(number -> "Fleet " + number + " Fleet,HE" + number + ",26900" + number)
                        .collect(Collectors.joining("\n", "name,callsign,mmsi\n", "")));
        server.post(IntStream.range(1_000, 1_300)
                .mapToObj(number -> particulars("fleet", 0, "26900" + number, "THE FLEET " + number, "HE" + number))
                .toArray());
        server.expect(search("THE FLEET 1299"), "name", "Fleet 1299 Fleet");
        for (String route : List.of(search("fleet") + "&limit=170", search("fleet"), "/identities?limit=333")) {
            assertThat(server.items(route))
                    .map(item -> item.get("callsign").asText())
                    .filteredOn(callSign -> callSign.startsWith("HE"))
                    .hasSize(600)
                    .doesNotHaveDuplicates();
        }
    }
}

package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.testing.FrameText.atis;
import static org.rhinewatch.testing.FrameText.occupancy;
import static org.rhinewatch.testing.FrameText.speech;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.testing.FrameText;

/** The API's contract. The tests share one server, so each has sites, codes and vessels of its own. */
class ApiIT extends OnOneServer {

    private static HttpResponse<String> asStranger(String method, String path, String token) {
        return server.request(method, path, "", token, HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void everyDescribedRouteNeedsAToken() {
        JsonNode paths =
                Server.json(server.succeed("GET", "/openapi?format=json", "")).get("paths");
        assertThat(paths.size()).isGreaterThanOrEqualTo(10);
        paths.properties()
                .forEach(route -> route.getValue().fieldNames().forEachRemaining(method -> {
                    for (String token : Arrays.asList(null, "wrong")) {
                        HttpResponse<String> response = asStranger(
                                method.toUpperCase(Locale.ROOT), route.getKey().replaceAll("\\{\\w+}", "kaub"), token);
                        assertThat(response.statusCode())
                                .as("%s %s", method, route.getKey())
                                .isEqualTo(401);
                        assertThat(response.headers().firstValue("Content-Type"))
                                .hasValue("application/problem+json");
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "/,302",
        "/map/basemap.json,302",
        "/style/watch.css,302",
        "/q/metrics,401",
        "/?v-r=init,401",
        "/VAADIN/push,401",
        "/api/v1/openapi,401",
        "/q/health,401",
        "/login,200",
        "/q/health/live,200",
        "/q/health/ready,200"
    })
    void onlyLoginAndHealthAreOpen(String path, int status) {
        assertThat(asStranger("GET", path, null).statusCode()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET    | /frames?limit=10001      | `` | 400 | limit: '10001' is not a number from 1 to 10000
            GET    | /frames?type=song        | `` | 400 | type: 'song' is not a frame type
            GET    | /frames?cursor=x         | `` | 400 | cursor: not the 'next'
            GET    | /findings?from=yesterday | `` | 400 | from: 'yesterday' is not a time
            GET    | /findings?kind=bad       | `` | 400 | violation, alert, possible
            GET    | /load?step=PT30S         | `` | 400 | step: 'PT30S' is not a whole number of minutes
            GET    | /nothing                 | `` | 404 | no such route
            DELETE | /load                    | `` | 405 | ``
            POST   | /sites/nobody/site-file  | `` | 404 | No site 'nobody' is declared
            PUT    | /sites/a                 | {"name":"A","lon":7,"zone":"inland"}          | 400 | lat is missing
            PUT    | /sites/a                 | {"name":"A","lat":91,"lon":7,"zone":"inland"} | 400 | lat must lie within
            PUT    | /sites/a                 | {"name":"A","lat":50,"lon":7,"zone":"lake"}   | 400 | inland, mixed, maritime
            PUT    | /sites/a                 | {"name":                                      | 400 | not valid JSON
            POST   | /register                | nothing known                                 | 400 | No row is a header
            """)
    void mistakeGetsAProblemThatNamesIt(String method, String route, String body, int status, String detail) {
        HttpResponse<String> response = server.api(method, route, body);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
        assertThat(Server.json(response.body()).get("detail").asText()).contains(detail);
    }

    @Test
    void badLinesAreListedAndTheGoodOnesKeptOnceAsReceived() {
        FrameText good = atis("lines", "10", 0, "9219000001").with("from_a_newer_agent", 7);
        JsonNode receipt = server.post(
                good, "{oops", "", atis("lines", "10", 1, "92"), good, atis("lines", "10", 2, "9219000001"));
        assertThat(receipt.get("accepted").asInt()).isEqualTo(3);
        assertThat(receipt.get("bad_lines").findValuesAsText("line")).containsExactly("2", "4");
        server.expect("/frames?site=lines&limit=1", "time", "2026-05-01T08:00:00Z", "2026-05-01T08:00:02Z");
        assertThat(server.items("/frames?site=lines&to=2026-05-01T08:00:02Z"))
                .containsExactly(Server.json(good.toString()));
    }

    @Test
    void frameFromTheFutureIsSetAsideAndRaisesAnAlert() {
        server.post(
                atis("ahead", "10", 0, "9219000002").with("time", Instant.now().plusSeconds(3_600)),
                atis("ahead", "10", 0, "9219000002"));
        server.expect("/frames/rejected?site=ahead", "reason", "dated more than 5 minutes ahead");
        server.expect("/findings?site=ahead", "rule kind", "site-clock alert");
        server.expect("/frames?site=ahead", "time", "2026-05-01T08:00:00Z");
    }

    @Test
    void findingIsRaisedOnDeclarationMergedAcrossSitesAndWithdrawnByLateAtis() {
        server.post(speech("worms", "10", 0, 3));
        server.expect("/transmissions?site=worms", "content", "voice");
        server.expect("/findings?site=worms", "rule");
        server.declare("worms", "Worms", 49.63, 8.38);
        server.declare("speyer", "Speyer", 49.32, 8.45);
        server.declare("mannheim", "Mannheim", 49.48, 8.45);
        server.expect("/findings?site=worms", "rule status", "atis-missing open");
        server.post(speech("speyer", "10", 0.05, 3.05));
        server.expect("/findings?site=worms", "sites status", "[speyer,worms] open");
        server.post(atis("mannheim", "10", 2.7, "9219000003"));
        server.expect("/findings?site=worms&status=open", "id");
        server.expect("/findings?site=worms", "status withdrawn_reason", "withdrawn A site heard its ATIS.");
        server.expect("/transmissions?site=worms", "sites atis", "[mannheim,speyer,worms] [9219000003]");
    }

    @Test
    void possibleViolationsComeOnlyWhenAskedFor() {
        server.declare("basel", "Basel", 47.56, 7.59);
        server.post(speech("basel", "11", 0, 3));
        server.expect("/findings?site=basel&kind=possible&rule=atis-missing", "channel", "11");
        server.expect("/findings?site=basel", "channel");
    }

    @Test
    void findingNamesTheShipInRangeAndNobodyWhileTwoFit() {
        server.declare("tiel", "Tiel", 51.88, 5.44);
        server.post(
                speech("tiel", "70", 0, 3).withAtis("9244020002"),
                AisFrames.particulars("tiel", 0, "244000011", "NEAR", "PB0002"),
                AisFrames.particulars("tiel", 0, "244000012", "FAR", "PB0002"));
        server.expect("/findings?site=tiel", "atis mmsi candidates/1/mmsi", "9244020002 null 244000012");
        server.post(
                AisFrames.position("tiel", 60, "244000011", 51.88, 5.5),
                AisFrames.position("tiel", 60, "244000012", 50, 8));
        server.expect("/findings?site=tiel", "mmsi candidates", "244000011 []");
        server.succeed("POST", "/register", "name,atis,mmsi\nListed,9244020002,244000013");
        server.expect("/findings?site=tiel", "mmsi speaker/vessel/basis", "244000013 register");
    }

    @Test
    void registerAndAisMakeOneIdentityThatAnyIdentifierFinds() {
        String csv = "name,callsign,eni,owner\nGroße Möwe,DC 0042,4000042,Kies AG";
        assertThat(Server.json(server.succeed("POST", "/register", csv))
                        .get("added")
                        .asInt())
                .isEqualTo(1);
        assertThat(Server.json(server.succeed("POST", "/register", csv))
                        .get("unchanged")
                        .asInt())
                .isEqualTo(1);
        server.post(AisFrames.particulars("search", 0, "211000042", "GR MOEWE", "DC0042"));
        for (String typed :
                List.of("211000042", "dc-0042", "9211030042", "04000042", "4000042", "grosse mowe", "moewe")) {
            server.expect(
                    "/identities?q=" + URLEncoder.encode(typed, UTF_8),
                    "mmsi callsign atis eni name",
                    "211000042 DC0042 [9211030042] 04000042 Große Möwe");
        }
        server.expect("/identities?q=%25", "mmsi");
    }

    @Test
    void codeGoesToTheCallSignBeforeTheShipWhoseMmsiSpellsIt() {
        server.post(AisFrames.particulars("search", 0, "244057777", "SPELT", "PG0001"));
        server.expect(
                "/identities?q=9244057777",
                "mmsi callsign atis",
                "null PE7777 [9244057777]",
                "244057777 PG0001 [9244070001]");
        server.post(AisFrames.particulars("search", 0, "244999999", "OWNER", "PE7777"));
        server.expect("/identities?q=9244057777", "name", "OWNER", "SPELT");
    }

    @Test
    void oldNameAndPositionThatArriveLateReplaceNothing() {
        server.post(
                AisFrames.particulars("late", 600, "205000077", "NEW NAME", "OT7700"),
                AisFrames.position("late", 600, "205000077", 51, 4));
        server.expect("/identities?site=late", "name position/lat", "NEW NAME 51.0");
        server.post(
                AisFrames.position("late", 0, "205000077", 50, 4),
                AisFrames.particulars("late", 0, "205000077", "OLD NAME", "OT7700"));
        server.expect(
                "/identities?site=late&q=old+name",
                "name position/lat links/1/kind links/1/first",
                "NEW NAME 51.0 mmsi 2026-05-01T08:00:00Z");
    }

    @Test
    void loadHasGapsNotZerosAndSumsByTimeObserved() {
        server.post(
                occupancy("load", "10", 0, 60, 30),
                occupancy("load", "10", 180, 20, 0),
                occupancy("load", "13", 60, 10, 1));
        server.expect(
                "/load?site=load&limit=2",
                "time channel observed_s load",
                "2026-05-01T08:00:00Z 10 60.0 0.5",
                "2026-05-01T08:01:00Z 10 0.0 null",
                "2026-05-01T08:01:00Z 13 10.0 0.1",
                "2026-05-01T08:02:00Z 10 0.0 null",
                "2026-05-01T08:03:00Z 10 20.0 0.0");
        server.expect("/load?site=load&channel=10&step=PT15M", "observed_s load", "80.0 0.375");
        assertThat(server.succeed("GET", "/load?site=load&channel=10&format=csv&limit=1", "")
                        .lines())
                .hasSize(5)
                .startsWith(
                        "time,site,channel,observed_s,busy_s,load,threshold_db,time_guessed,slots_used,slots_garbled,slots_announced,slots_reserved,slots_binary,binary_share,lower_bound,feed_stations",
                        "2026-05-01T08:00:00Z,load,10,60,30,0.5,6,false,,,,,,,false,",
                        "2026-05-01T08:01:00Z,load,10,0,,,,false,,,,,,,false,");
    }

    @Test
    void slotsAddUpByStepAndStationHoweverOftenAndLateFramesCome() {
        List<FrameText> frames = new ArrayList<>();
        for (int minute : List.of(1500, 61, 0, 59, 60)) {
            frames.add(AisFrames.particulars("slots", 60 * minute + 20, "211000051", "HEAVY", "DA0051")
                    .with("slot", 750));
            frames.add(AisFrames.position("slots", 60 * minute + 40, "211000052", 50, 7));
        }
        server.post(frames.toArray());
        server.expect("/load?site=slots&step=P1D", "observed_s slots_used lower_bound", "240.0 12 true", "60.0 3 true");
        frames.add(AisFrames.position("slots", 50, "211000052", 50, 7));
        frames.add(occupancy("slots", "AIS1", 3600, 60, 0)
                .with("first_slot", 0)
                .with("slots", "g".repeat(223) + ".".repeat(2027)));
        server.post(frames.toArray());

        String day = "/load?site=slots&to=2026-05-02";
        server.expect(day + "&step=PT1H", "observed_s slots_used slots_garbled", "120.0 7 0", "120.0 228 223");
        server.expect(day + "&step=P1D&from=2026-05-01T08:00:01Z", "observed_s slots_used", "180.0 231");
        server.expect("/load?site=slots&from=2026-05-01T09:00Z&to=2026-05-01T09:01Z", "load lower_bound", "0.1 false");
        server.expect("/slot-users?site=slots&limit=1", "name slots share", "HEAVY 10 0.625", "null 6 0.375");
        server.expect(
                "/slot-users?site=slots&by=message_type&from=2026-05-01T08:59Z", "message_type bursts", "5 4", "1 4");
        server.expect("/slot-maps?site=slots&to=2026-05-01T08:01Z", "owners", "[{mmsi:211000051,slots:[750,751]}]");
    }

    @Test
    void textNeverBecomesAFormula() throws IOException {
        server.declare("formula", "=1+1", -10, 7);
        assertThat(server.succeed("GET", "/sites?site=formula&format=csv", "")).contains("formula,'=1+1,-10,7,inland");
        InputStream xlsx = server.request(
                        "GET",
                        "/api/v1/sites?site=formula&format=xlsx",
                        "",
                        Server.TOKEN,
                        HttpResponse.BodyHandlers.ofInputStream())
                .body();
        try (ReadableWorkbook book = new ReadableWorkbook(xlsx)) {
            Row row = book.getFirstSheet().read().get(1);
            assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(1)).isEqualTo("=1+1");
            assertThat(row.getCell(2).asNumber()).isEqualByComparingTo("-10");
        }
    }
}

package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.system.AisFrames.particulars;
import static org.rhinewatch.system.AisFrames.position;
import static org.rhinewatch.testing.FrameText.atis;
import static org.rhinewatch.testing.FrameText.speech;

import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;

/** From frames to incidents, sessions, candidates and cases. The tests share one server, so each has a region of its own. */
class FindingsIT extends OnOneServer {

    private static String first(String route, String field) {
        return server.items(route).get(0).get(field).asText();
    }

    private static FrameText heard(FrameText frame, double levelDbfs, double offsetHz) {
        return frame.with("level_dbfs", levelDbfs).with("offset_hz", offsetHz);
    }

    @Test
    void distressIsOneIncidentOfTheCasualtyAndPastIfItCameLate() {
        Instant now = Instant.now();
        server.post(
                particulars("rescue", 0, "244000101", "ANNA", "PA0101"),
                Calls.relay("002442000", "244000101", Calls.NIJMEGEN).on(2187.5, "far", 30));
        server.expect(
                "/incidents?mmsi=244000101",
                "casualty vessel/name past escalated relayed_by",
                "244000101 ANNA true true [002442000]");
        server.post(
                Calls.alert("244000101", Calls.NIJMEGEN).onVhf("rescue", -70),
                Calls.acknowledgement("002442000", "244000101").onVhf("rescue", 60),
                Calls.alert("244000102", Calls.NOWHERE).onVhf("rescue", 0).with("time", now));
        server.expect(
                "/incidents?site=rescue",
                "casualty state past position/lat sites",
                "244000101 acknowledged true 51.85 [far,rescue]",
                "244000102 unacknowledged false  [rescue]");
        server.expect("/findings?rule=distress&site=far", "mmsi kind", "244000101 alert");
    }

    @Test
    void acsCallsAndTheirAnswerAreOneSessionAndCountByHour() {
        server.post(
                Calls.acs("431000001", "431000002", 1, Calls.simplex(12356)).on(12520, "okinawa", 0),
                Calls.acs("431000001", "431000002", 0, Calls.simplex(8294)).on(8376.5, "okinawa", 9));
        server.expect(
                "/acs-sessions?site=okinawa",
                "caller called bands_mhz outcome working_frequency_hz",
                "431000001 431000002 [8,12] unanswered null");
        server.post(Calls.acsAnswer("431000002", "431000001", Calls.J3E, 126, Calls.simplex(8294))
                .on(8376.5, "tokyo", 20));
        server.expect(
                "/acs-sessions?mmsi=431000002&outcome=connected",
                "answer_band_mhz working_frequency_hz sites",
                "8 8294000 [okinawa,tokyo]");
        server.expect(
                "/acs-bands?site=okinawa&time_zone=Asia/Tokyo",
                "hour bands_mhz calls_8_mhz calls_4_mhz working_frequencies_hz",
                "17 [8,12] 1 0 [8294000]");
    }

    @Test
    void candidatesNarrowFromSiteToSiteAndOneRadioIsOneCase() {
        server.declare("up", "Upper", 40, 7);
        server.declare("down", "Lower", 40.5, 7);
        server.post(
                heard(position("up", 0, "211000201", 40.02, 7), -50, 0),
                heard(position("up", 0, "211000202", 40.03, 7), -51, 0),
                heard(position("up", 0, "211000203", 40.2, 7), -85, 0),
                heard(position("up", 0, "211000204", 42, 7), -51, 0),
                heard(position("up", 0, "211000205", 40.03, 7), -51, 0),
                particulars("up", 0, "211000205", "LAWFUL", "DA0205"),
                speech("up", "13", 300, 303).withAtis("9211010205"),
                particulars("up", 0, "211000201", "MUTE", "DA0201"),
                heard(speech("up", "10", 30, 33), -52, 420));
        server.expect(
                "/findings?site=up",
                "mmsi candidates/0/mmsi candidates/1/mmsi candidates/2/mmsi candidates/3/mmsi candidates/4",
                "null 211000202 211000201 211000203 211000205 ");

        server.post(
                heard(position("down", 9000, "211000201", 40.48, 7), -40, 0),
                heard(position("down", 9000, "211000206", 40.48, 7), -41, 0),
                heard(speech("down", "10", 9030, 9033), -41, 430),
                heard(speech("up", "10", 40, 43), -52, 425),
                heard(speech("up", "10", 60, 63), -52, -300));
        server.expect("/cases?site=down", "status mmsi findings sites candidates/0/name", "open null 3 [down,up] MUTE");
        server.expect("/cases?site=up", "findings", "3", "1");
        assertThat(server.items("/findings?site=down")
                        .get(0)
                        .at("/candidates/0/reasons")
                        .toString())
                .contains("2.2 km from Lower", "fits that of her AIS", "3 of this radio's 3");

        server.succeed("PUT", "/rules/atis-missing/settings/candidates?scope=site:down", "{\"value\": false}");
        server.expect("/findings?site=down", "candidates", "[]");
    }

    @Test
    void codeThatKeepsBeingHeardAlongAnotherShipsTrackNamesHerAsACandidateOnly() {
        server.declare("buyer", "Buyer", 30, 7);
        server.declare("seller", "Seller", 33, 7);
        List<FrameText> frames = new ArrayList<>(List.of(particulars("seller", 0, "244000301", "SELLER", "PB0301")));
        for (int s = 0; s < 3000; s += 500) {
            frames.addAll(List.of(
                    position("seller", s, "244000301", 33, 7.01),
                    position("seller", s + 60, "244000301", 33, 7.02),
                    position("buyer", s, "244000302", 30, 7.01),
                    speech("buyer", "10", s, s + 3).withAtis("9244020301")));
        }
        frames.add(particulars("seller", 360, "244000301", "SELLER", "PB0301"));
        frames.add(position("buyer", 0, "244000303", 30, 7));
        server.post(frames.toArray());
        server.expect(
                "/findings?site=buyer",
                "rule mmsi atis count candidates/0/mmsi candidates/1",
                "atis-position null 9244020301 6 244000302 ");
    }

    @Test
    void decisionOutlastsAMergeAndTheHistoryTellsWhy() {
        server.declare("b-bank", "B", 20, 7);
        server.declare("a-bank", "A", 20.1, 7);
        server.post(speech("b-bank", "10", 0.05, 3));
        server.expect("/findings?site=b-bank", "status", "open");
        String id = first("/findings?site=b-bank", "id");
        assertThat(server.succeed(
                        "POST",
                        "/decisions",
                        "{\"findings\": [\"" + id + "\", \"none\"], \"status\": \"confirmed\", \"note\": \"Seen\"}"))
                .contains("\"skipped\":[\"none\"]");

        server.post(speech("a-bank", "10", 0, 3.05));
        server.expect("/findings?site=b-bank", "sites status decision/note", "[a-bank,b-bank] confirmed Seen");
        assertThat(Server.json(server.succeed("GET", "/findings/" + id, "")).get("sites"))
                .hasSize(2);

        server.post(atis("b-bank", "10", 2.7, "9219000401"));
        server.expect("/findings?site=b-bank", "status", "withdrawn");
        assertThat(server.items("/findings/" + first("/findings?site=b-bank", "id") + "/history"))
                .map(change -> change.get("change").asText() + ": "
                        + change.get("reason").asText())
                .contains("confirmed: Seen")
                .endsWith("withdrawn: A site heard its ATIS.");
    }

    @Test
    void caseIsWarnedFixedReopenedAndDismissedInBulk() {
        server.declare("case", "Case", 10, 7);
        server.succeed("POST", "/register", "name,callsign,mmsi\nTalker,DA0501,211000501");
        server.post(
                speech("case", "70", 0, 3).withAtis("9211010501"),
                speech("case", "70", 100, 103).withAtis("9211010501"));
        server.expect("/cases?site=case", "id vessel/name findings status", "mmsi-211000501 Talker 2 open");

        server.succeed(
                "POST",
                "/cases/mmsi-211000501/entries",
                "{\"status\": \"warned\", \"assignee\": \"Koblenz\", \"note\": \"=1+1\"}");
        server.expect("/cases?assignee=Koblenz", "status repeats repeats_since_warning", "warned 2 0");
        server.succeed("POST", "/cases/mmsi-211000501/entries", "{\"status\": \"fixed\"}");
        Instant later = Instant.now().plusSeconds(5);
        server.post(speech("case", "70", 0, 3)
                .withAtis("9211010501")
                .with("time", later)
                .with("end", later.plusSeconds(3)));
        server.expect("/cases?site=case", "status reopened repeats repeats_since_warning", "open true 3 1");
        server.expect(
                "/cases/mmsi-211000501/entries",
                "kind value",
                "status warned",
                "assignee Koblenz",
                "note =1+1",
                "status fixed");

        server.succeed(
                "PUT",
                "/exemptions/trial",
                "{\"mmsi\": \"211000501\", \"valid_to\": \"2026-05-01\", \"reason\": \"Sea trial\"}");
        server.expect(
                "/findings?case_id=mmsi-211000501",
                "status exemption",
                "dismissed trial",
                "dismissed trial",
                "open null");
        server.succeed("POST", "/decisions", "{\"case_id\": \"mmsi-211000501\", \"status\": \"dismissed\"}");
        server.expect("/cases?site=case", "status findings", "dismissed 0");
    }

    @Test
    void findingKeepsTheShipOfItsDayWhenHerMmsiIsReissued() {
        server.declare("eras", "Eras", 0, 7);
        server.succeed(
                "POST",
                "/register",
                "name,callsign,mmsi,valid_from,valid_to\nOld,DA0601,211000601,,2026-05-01\nNew,DA0602,211000601,2026-05-02,");
        server.post(
                Calls.individual("211000601", "211000999", 100, 100).onVhf("eras", 0),
                Calls.individual("211000601", "211000999", 100, 100).onVhf("eras", 90_000));
        server.expect(
                "/findings?site=eras",
                "rule vessel/name case_id",
                "dsc-inland Old mmsi-211000601-before-2026-05-02",
                "dsc-inland New mmsi-211000601");
    }

    @Test
    void markedShoreStationAndDrawnZoneWithdrawFindings() {
        server.declare("lock", "Lock", -10, 7);
        server.post(
                heard(speech("lock", "10", 0, 3), -40, 100),
                heard(speech("lock", "10", 60, 63), -41, 110),
                heard(speech("lock", "10", 90, 93), -60, 110),
                position("lock", 200, "211000701", -10.1, 7),
                Calls.individual("211000701", "211000999", 100, 100).onVhf("lock", 200));
        server.expect("/findings?site=lock", "status", "open", "open", "open", "open");
        server.succeed(
                "PUT",
                "/shore-stations/lock",
                "{\"name\": \"Lock\", \"transmission\": \"" + first("/transmissions?site=lock", "id") + "\"}");
        server.succeed("PUT", "/zones/bay", """
                {"name": "Bay", "zone": "maritime", "outline": [{"lat": -10.05, "lon": 6.9}, {"lat": -10.05, "lon": 7.1}, {"lat": -10.2, "lon": 7}]}""");
        server.expect("/findings?site=lock", "status", "withdrawn", "withdrawn", "withdrawn");
        server.expect("/findings?site=lock&kind=possible", "detail", "near-maritime");
    }

    @Test
    void coverageIgnoresAStrayPositionAndAnHourOfDucting() {
        server.declare("reach", "Reach", -20, 7);
        List<FrameText> frames = new ArrayList<>();
        for (int hour = 0; hour < 5; hour++) {
            frames.add(position("reach", 3600 * hour, "211000800", -12, 7.1));
            for (int ship = 1; ship <= 4; ship++) {
                frames.add(
                        position("reach", 3600 * hour, "21100080" + ship, -20 + (hour == 2 ? 2 : 0.045 * ship), 7.001));
            }
        }
        server.post(frames.toArray());
        server.expect("/sites/reach/coverage", "from_deg range_km hours", "0 20.0 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PUT  | /rules/atis-missing/settings/min_cn_db | {"value": "loud"}                  | 'loud' is not a number from 0 to 60
            PUT  | /rules/atis-missing/settings/volume    | {"value": 1}                       | 'volume' is not one of the settings
            PUT  | /zones/z                               | {"name":"Z","zone":"inland","outline":[]} | 3 to 1000 corners
            PUT  | /exemptions/e                          | {"mmsi":"211000001","reason":"r"}  | valid_to is missing
            PUT  | /shore-stations/s                      | {"name":"S","transmission":"x"}    | there is no transmission 'x'
            PUT  | /country-rules                         | [{"country":"NL"}]                 | mids must be
            POST | /decisions                             | {"findings":["x"],"status":"withdrawn"} | only evidence withdraws
            GET  | /acs-bands?time_zone=Mars              | ``                                 | not a time zone
            """)
    void mistakeIsNamed(String method, String route, String body, String detail) {
        HttpResponse<String> response = server.api(method, route, body);
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains(detail);
    }
}

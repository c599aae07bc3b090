package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.testing.FrameText.speech;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rhinewatch.testing.FrameText;
import org.rhinewatch.testing.SharedData;

/** From samples to the page: a violation needs proof, and shows it. */
class ProofIT extends OnOneServer {
    private static void decode(String site, double startS, String file, String options) throws IOException {
        List<Object> arguments = new ArrayList<>(
                List.of("decode", SharedData.file(file), "--site", site, "--start", FrameText.at(startS)));
        arguments.addAll(List.of(options.split(" ")));
        try (Command decode = new Command(folder, Map.of(), arguments.toArray())) {
            assertThat(decode.exitStatus()).as(decode.err()).isZero();
            assertThat(server.post(decode.out()).get("rejected").asInt()).isZero();
        }
    }

    private static String firstId(String query) {
        return server.items("/findings?" + query).get(0).get("id").asText();
    }

    @Test
    void hardAirAccusesNobodyAndAnOffenderIsShownBesideALawfulShip() throws IOException {
        server.declare("hard", "Hard", 51.85, 6.1);
        List<String> scenes = List.of(
                "blocked",
                "noise-burst",
                "shadowed",
                "intermodulation-70",
                "intermodulation-10-13",
                "birdie",
                "mistuned");
        for (String scene : scenes) {
            decode("hard", 60 * scenes.indexOf(scene), "hard-air/" + scene + ".cu8", "--rate 240k --center 156562500");
        }
        decode("hard", 600, "hard-air/spike.cu8", "--rate 48k --center 156525000");
        decode("hard", 660, "hard-air/starts-in-speech.wav", "--channel 10");
        decode("hard", 900, "generated/channels-10-and-70.cu8", "--rate 192k --center 156500000");
        server.expect(
                "/findings?site=hard&from=" + FrameText.at(900),
                "rule kind",
                "channel-70-misuse violation",
                "atis-missing violation",
                "dsc-inland violation");
        server.expect("/findings?site=hard&to=" + FrameText.at(900), "summary");

        try (Browser browser = new Browser(server.address)) {
            browser.logIn(Server.PASSWORD);
            browser.page.waitForSelector(".parts");
            browser.open("/findings/" + firstId("site=hard&rule=atis-missing"));
            browser.expect("#proof .badge.good", "The sender switched off");
            browser.expect("#proof figure:has(canvas)", "This transmission");
            browser.expect("#proof figure:has(canvas)", "The nearest that ended in ATIS");
            browser.expect("#witnesses", "Its word counts");
            browser.screenshot("proof");
            browser.open("/findings/" + firstId("site=hard&kind=possible"));
            browser.expect("#proof .badge.warning", "Not proven: The sender switched off");
            browser.expect("#proof figure:has(canvas)", "This transmission");
            browser.screenshot("proof-blocked");
            assertThat(browser.complaints).isEmpty();
        }
    }

    @Test
    void contradictedSiteIsNoWitnessAndItsPageSaysSo() {
        server.declare("deaf", "Deaf", 49, 8.3);
        server.declare("sound", "Sound", 49.1, 8.3);
        server.post(speech("deaf", "10", 0, 4));
        server.expect("/findings?site=deaf", "rule kind", "atis-missing violation");
        for (int ship = 0; ship < 10; ship++) {
            FrameText heard = speech("deaf", "13", 100 + 10 * ship, 104 + 10 * ship);
            server.post(
                    ship < 4 ? heard : heard.withAtis("9244041234"),
                    speech("sound", "13", 100 + 10 * ship, 104 + 10 * ship).withAtis("9244041234"));
        }
        server.expect("/sites/deaf/witness", "day checked contradicted fault", "2026-05-01 10 4 contradicted");
        server.expect("/findings?site=deaf&status=open", "rule kind", "site-witness alert");
        server.expect("/findings?site=deaf&kind=possible&status=open", "detail", "no-standing");

        try (Browser browser = new Browser(server.address)) {
            browser.logIn(Server.PASSWORD);
            browser.page.waitForSelector(".parts");
            browser.open("/findings/" + firstId("site=deaf&kind=possible&status=open"));
            browser.expect("#witnesses", "Contradicted in 4 of 10");
            browser.open("/sites/deaf");
            browser.expect("#witness", "Contradicted in 4 of 10");
            browser.expect("#witness .badge", "No witness");
            browser.screenshot("witness");
        }
    }

    @Test
    void fixedTransmitterAndSpurAreEachMarkedOnce() {
        server.declare("bridge", "Bridge", 47.6, 7.6);
        for (int over = 0; over < 3; over++) {
            server.post(speech("bridge", "13", 600 * over, 600 * over + 4)
                    .with("level_dbfs", -40)
                    .with("offset_hz", 120));
        }
        server.post(speech("bridge", "8", 0, 400)
                .with("content", "carrier")
                .with("level_dbfs", -50)
                .with("offset_hz", 900));
        server.expect(
                "/findings?site=bridge&kind=possible",
                "detail",
                "fixed-transmitter",
                "fixed-transmitter",
                "fixed-transmitter");
        server.expect("/findings?site=bridge&status=open", "rule", "stuck-transmitter");
        assertThat(server.api(
                                "PUT",
                                "/spurs/x",
                                "{\"name\": \"X\", \"finding\": \"" + firstId("site=bridge&kind=possible") + "\"}")
                        .body())
                .contains("is not the id of a stuck-transmitter alert");

        try (Browser browser = new Browser(server.address)) {
            browser.logIn(Server.PASSWORD);
            browser.page.waitForSelector(".parts");
            browser.open("/sites/bridge");
            browser.follow("Mark as a shore station");
            browser.expect(".lead", "never moves");
            browser.page.getByLabel("Name").fill("Rail bridge");
            browser.screenshot("fixed-transmitter");
            browser.press("Mark as a shore station");
            server.expect("/findings?site=bridge&kind=possible&status=open", "detail");

            browser.open("/findings/" + firstId("site=bridge&rule=stuck-transmitter"));
            browser.page.getByLabel("Name").fill("Router");
            browser.screenshot("spur");
            browser.press("Mark as a spur");
            server.expect("/spurs", "name site channel", "Router bridge 8");
            server.expect("/findings?site=bridge&status=open", "rule");
        }
        assertThat(server.api(
                                "DELETE",
                                "/spurs/"
                                        + server.items("/spurs")
                                                .get(0)
                                                .get("id")
                                                .asText(),
                                "")
                        .statusCode())
                .isEqualTo(204);
        server.expect("/findings?site=bridge&status=open", "rule", "stuck-transmitter");
    }
}

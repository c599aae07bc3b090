package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;
import org.rhinewatch.testing.SharedData;

/** Real recordings through agent, Kafka, Streams and PostgreSQL to the API and a browser. */
class RecordingsToMapIT {
    @TempDir
    Path folder;

    @Test
    void recordingsShowInTheApiAndOnTheMap() throws IOException {
        Browser.require();
        String receivers = """
                receivers:
                  - {file: "%s", format: cu8, rate: 192000, center: 156500000, start: "2026-05-01T08:00:00Z"}
                  - {file: "%s", channel: 10, start: "2026-05-01T07:00:00Z"}
                  - {file: "%s"}
                """.formatted(
                        SharedData.file("generated/channels-10-and-70.cu8"),
                        SharedData.file("generated/atis-after-speech.wav"),
                        SharedData.file("nmea/rhine.nmea"));
        List<JsonNode> clips = Files.readAllLines(SharedData.file("dsc-offair/expected.jsonl")).stream()
                .map(Server::json)
                .filter(clip -> !clip.get("calls").isEmpty() && !clip.has("frequency_hz"))
                .toList();
        try (Server server = Server.onChosenServices(folder)) {
            server.declare("lobith", "Lobith", 51.85, 6.10);
            server.declare("hoek", "Hoek van Holland", 51.98, 4.12);
            runAgent(server, "lobith", receivers);
            runAgent(server, "hoek", clipReceivers(clips));

            server.expect(
                    "/findings?site=lobith&to=2026-05-02",
                    "rule channel status",
                    "channel-70-misuse 70 open",
                    "atis-missing 10 open",
                    "dsc-inland 70 open");
            await().atMost(Command.PATIENCE).untilAsserted(() -> {
                assertThat(server.items("/frames?type=ais&limit=10000")).hasSize(3408);
                assertThat(server.items("/frames?type=atis")).hasSize(12);
                assertThat(server.items("/frames?type=dsc&site=hoek")).hasSizeGreaterThanOrEqualTo(155);
                assertThat(server.items("/transmissions?from=2026-05-01T08:00:00Z"))
                        .hasSize(6);
                // Three transmissions of 3.845 s in all, in a recording of 7.5 s.
                assertThat(server.items("/load?channel=10&from=2026-05-01T08:00:00Z"))
                        .singleElement()
                        .satisfies(step -> {
                            assertThat(step.get("observed_s").asDouble()).isCloseTo(7.5, within(0.05));
                            assertThat(step.get("load").asDouble()).isCloseTo(3.845 / 7.5, within(0.02));
                        });
            });
            watch(server);
            assertThat(server.command.err()).isEmpty();
        }
    }

    private static String clipReceivers(List<JsonNode> clips) {
        return IntStream.range(0, clips.size())
                .mapToObj(n -> "  - {file: \"%s\", channel: 70, start: \"%s\"}\n"
                        .formatted(
                                SharedData.file(
                                        "dsc-offair/" + clips.get(n).get("file").asText()),
                                FrameText.at(-7_200 - 60.0 * n)))
                .collect(Collectors.joining("", "receivers:\n", ""));
    }

    private void runAgent(Server server, String site, String receivers) throws IOException {
        Path siteFile = Files.writeString(
                folder.resolve(site + ".yaml"),
                server.succeed("POST", "/sites/" + site + "/site-file", "") + receivers);
        try (Command agent = new Command(folder, Map.of(), "agent", siteFile.getFileName())) {
            assertThat(agent.exitStatus()).as(agent.err()).isZero();
        }
    }

    private static void watch(Server server) {
        JsonNode ship = server.items("/identities").stream()
                .filter(vessel -> vessel.get("callsign").asText().matches("PD\\d{4}")
                        && vessel.hasNonNull("name")
                        && vessel.hasNonNull("position"))
                .findFirst()
                .orElseThrow();
        String code = "924404" + ship.get("callsign").asText().substring(2);
        long located = server.items("/frames?type=ais&limit=10000").stream()
                .filter(frame -> frame.hasNonNull("lat") && frame.hasNonNull("lon"))
                .map(frame -> frame.get("mmsi"))
                .distinct()
                .count();
        assertThat(located).isGreaterThan(250);
        try (Browser browser = new Browser(server.address)) {
            browser.logIn("wrong");
            browser.expect("[role=alert]", "wrong");
            browser.screenshot("login");
            browser.logIn(Server.PASSWORD);
            browser.expectOnMap("vessels.size === " + located);
            browser.expectPainted(Browser.RIVER);

            browser.expect(".leaflet-tooltip.site", "Lobith");
            browser.expect("#findings li", "DSC on inland waters");

            browser.expect("#transmissions li", "ATIS 9244043864");
            browser.expect("#transmissions li", "DSC call");

            assertThat(browser.page.locator(".simulated").isVisible()).isFalse();

            browser.page.locator("#search").fill(code);
            browser.page.keyboard().press("Enter");
            browser.expect("#results .identity:first-child", ship.get("mmsi").asText());
            browser.expect("#results .identity:first-child", "from her AIS call sign");
            browser.screenshot("recordings");

            browser.open("/incidents");
            browser.expect("#incidents td", "Past");
            browser.open("/");
            followLive(server, browser);
            browser.page.locator(".menu summary").click();
            browser.page.getByText("Log out").click();
            browser.expect("label", "Password");
            browser.page.navigate(server.address);
            browser.expect("label", "Password");
            assertThat(browser.complaints).isEmpty();
        }
    }

    /** A ship whose name is markup appears, moves and speaks while the page is open. */
    private static void followLive(Server server, Browser browser) {
        String name = "<IMG SRC=X>";
        Instant now = Instant.now();
        server.post(
                AisFrames.particulars("lobith", 0, "244000001", name, "PA0001").with("time", now),
                AisFrames.position("lobith", 0, "244000001", 51.85, 6.0).with("time", now.minusSeconds(30)));
        browser.expectOnMap("vessels.get('244000001')?.lon === 6");
        server.post(AisFrames.position("lobith", 0, "244000001", 51.85, 6.05).with("time", now));
        browser.expectOnMap("vessels.get('244000001').lon === 6.05");
        server.post(FrameText.atis("lobith", "10", 0, "9244010001").with("time", Instant.now()));
        browser.expect(".leaflet-tooltip.speaking", name + " · Ch 10");
        browser.expect("#transmissions li:first-child", name);
    }
}

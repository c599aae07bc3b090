package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.TimeoutError;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's first command, as its first user sees it. */
@Tag("long")
class DemoIT {
    @TempDir
    Path folder;

    @Test
    void simulatedShipsSailTalkAndOffend() throws IOException {
        Browser.require();
        String live = "&from=" + Instant.now();
        Command demo = new Command(folder, Map.of(), "demo", "--port", Command.freePort());
        try (demo;
                Browser browser = new Browser(demo.awaitOutput("(http://\\S+)"))) {
            browser.logIn(demo.awaitOutput("with password (\\S+)"));
            browser.expect(".simulated", "Simulated traffic");
            browser.expectOnMap("vessels.size > 10");
            browser.expectOnMap(
                    "(window.start ??= [...vessels.values()]).some(old => old.lon !== vessels.get(old.mmsi).lon)");
            browser.expect("#findings li", "ATIS missing");
            browser.expect("#findings li", "Channel 70 misuse");
            browser.expect("#transmissions li", "from her AIS call sign");
            browser.expect(".leaflet-tooltip.speaking", "Ch ");
            expectInApi(demo, "frames?type=asm" + live, "\"profile\":\"m2092\"", "\"profile\":\"draft\"");
            expectInApi(demo, "frames?type=ais&limit=10000" + live, "\"message_type\":4,", "\"message_type\":27,");
            expectInApi(demo, "frames?type=dsc" + live, "demo-coast");
            expectInApi(
                    demo,
                    "frames?type=occupancy&limit=1&to=" + Instant.now().minus(Duration.ofHours(167)),
                    "demo-duisburg");
            browser.screenshot("demo");
            assertThat(browser.complaints).isEmpty();
        } catch (TimeoutError e) {
            throw new AssertionError("The demo's complaints: " + demo.err(), e);
        }
        assertThat(demo.exitStatus()).isZero();
        assertThat(demo.err()).isEmpty();
        assertThat(folder.resolve("rhinewatch-demo/postgres/data")).isDirectoryNotContaining("glob:**/postmaster.pid");
    }

    private static void expectInApi(Command demo, String route, String... texts) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(demo.awaitOutput("(http://\\S+)") + "api/v1/" + route))
                .header("Authorization", "Bearer " + demo.awaitOutput("API token (\\S+)"))
                .build();
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        await().atMost(Command.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> assertThat(
                                client.send(request, BodyHandlers.ofString()).body())
                        .contains(texts));
    }
}

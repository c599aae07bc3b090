package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.rhinewatch.system.DistressFrames.FIRE;
import static org.rhinewatch.system.DistressFrames.SINKING;
import static org.rhinewatch.system.DistressFrames.alert;
import static org.rhinewatch.system.DistressFrames.beacon;
import static org.rhinewatch.system.DistressFrames.secondsAgo;
import static org.rhinewatch.testing.FrameText.speech;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;

/** Nothing hides a distress or a transmission: no acknowledgement, flood, backlog or clock. Each test has its own sites and ships. */
class DistressIT {
    @TempDir
    static Path folder;

    @AutoClose
    private static Server server;

    private static HttpServer hook;
    private static final List<JsonNode> TOLD = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void start() throws IOException {
        server = new Server(folder, Server.credentials());
        hook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        hook.createContext("/", call -> {
            TOLD.add(Api.json(new String(call.getRequestBody().readAllBytes(), UTF_8)));
            call.sendResponseHeaders(204, -1);
        });
        hook.start();
    }

    @AfterAll
    static void stop() {
        hook.stop(0);
    }

    private static JsonNode decide(String status, List<JsonNode> findings) {
        String ids =
                findings.stream().map(finding -> finding.get("id").toString()).collect(Collectors.joining(","));
        return Api.json(
                server.succeed("POST", "/decisions", "{\"status\": \"" + status + "\", \"findings\": [" + ids + "]}"));
    }

    private static void acknowledgeAllOf(String casualty) {
        server.items("/incidents?mmsi=" + casualty).forEach(incident -> decide("confirmed", List.of(incident)));
    }

    @Test
    void newNatureMoveOrPauseAlarmsAgainAndARepeatDoesNot() {
        String ship = "244000201";
        String list = "/incidents?mmsi=" + ship;
        double start = secondsAgo(3000);
        server.post(alert("a", start, ship, SINKING, 20));
        server.expect(list, "nature status", "sinking open");
        acknowledgeAllOf(ship);

        server.post(alert("a", start + 240, ship, SINKING, 21));
        server.expect(list, "position/lat status", "51.35 confirmed");

        server.post(alert("a", start + 300, ship, FIRE, 21));
        server.expect(list, "nature status", "sinking confirmed", "fire open");
        acknowledgeAllOf(ship);

        server.post(alert("a", start + 310, ship, FIRE, 30));
        server.expect(list, "position/lat status", "51.35 confirmed", "51.35 confirmed", "51.5 open");
        acknowledgeAllOf(ship);

        server.post(alert("a", start + 1500, ship, FIRE, 30));
        server.expect(list, "status", "confirmed", "confirmed", "confirmed", "open");
    }

    @Test
    void alertThatArrivesLateDoesNotInheritTheAcknowledgementOfALaterOne() {
        String ship = "244000202";
        double minute = 60 * Math.floor(secondsAgo(300) / 60);
        server.post(alert("a", minute + 40, ship, FIRE, 20));
        server.expect("/incidents?mmsi=" + ship, "nature", "fire");
        acknowledgeAllOf(ship);

        server.post(alert("b", minute + 10, ship, SINKING, 20));
        server.expect("/incidents?mmsi=" + ship, "nature status", "sinking open", "fire confirmed");
    }

    @Test
    void beaconIsNamedAndAlarmsAgainFromAnotherPlace() {
        server.post(beacon("a", secondsAgo(600), "970000203", 52));
        server.expect("/incidents?mmsi=970000203", "beacon", "sart");
        assertThat(server.items("/incidents?mmsi=970000203")
                        .get(0)
                        .get("summary")
                        .asText())
                .contains("AIS-SART 970000203");
        acknowledgeAllOf("970000203");

        server.post(beacon("a", secondsAgo(0), "970000203", 52.54));
        server.expect("/incidents?mmsi=970000203", "position/lat status", "52.0 confirmed", "52.54 open");
    }

    @Test
    void decisionOnAListOfFindingsSkipsItsDistress() {
        server.declare("sweep", "Sweep", 45, 5);
        server.post(alert("sweep", secondsAgo(9), "244000204", FIRE, 20), speech("sweep", "10", 0, 3));
        server.expect("/findings?site=sweep", "rule", "atis-missing", "distress");

        assertThat(decide("dismissed", server.items("/findings?site=sweep")).get("skipped"))
                .hasSize(1);
        server.expect("/findings?site=sweep", "status", "dismissed", "open");
    }

    @Test
    void backlogThatReachesThePresentIsToldAsAPresentDistress() throws IOException, SQLException {
        // Recipients have no route of their own.
        Server.execute(
                folder.resolve("rhinewatch-data"),
                "INSERT INTO recipient (target, topics) VALUES ('http://127.0.0.1:"
                        + hook.getAddress().getPort() + "/', '{DISTRESS}')");
        double now = secondsAgo(0);
        IntFunction<FrameText> minutesAgo = minutes -> beacon("a", now - 60 * minutes, "974000205", 52);
        server.post(IntStream.range(120, 1400).mapToObj(minutesAgo).toArray());
        server.expect("/incidents?mmsi=974000205", "past", "true");

        server.post(IntStream.range(1, 120).mapToObj(minutesAgo).toArray());
        server.expect("/incidents?mmsi=974000205", "past", "false");
        await().atMost(Command.PATIENCE)
                .untilAsserted(() -> assertThat(TOLD.stream()
                                .flatMap(message -> message.get("items").findValuesAsText("text").stream()))
                        .filteredOn(text -> text.startsWith("The EPIRB 974000205 is active"))
                        .hasSize(1));
    }

    @Test
    void floodOnOneChannelIsJoinedUpToTheRateAndSetAsideBeyondIt() {
        List<Object> flood = new ArrayList<>();
        for (int site = 0; site < 3; site++) {
            server.declare("flood-" + site, "Flood " + site, 40 + 0.05 * site, 5);
            for (int i = 0; i < 2_000; i++) {
                flood.add(
                        speech("flood-" + site, "12", 0.03 * i, 0.03 * i + 0.02).with("content", "carrier"));
            }
        }
        flood.add(beacon("elsewhere", secondsAgo(0), "972000206", 52));
        server.post(flood.toArray());

        server.expect("/incidents?mmsi=972000206", "beacon", "mob");
        server.expect("/transmissions?site=flood-0", "sites", times(1_000, "[flood-0,flood-1,flood-2]"));
        server.expect(
                "/frames/rejected?site=flood-2",
                "reason",
                times(1_000, "not judged: its site sent over 1000 frames of this type for one minute of this channel"));
    }

    @Test
    void badClockIsMeasuredAndTheGoodSiteKeepsEveryTransmission() {
        server.declare("good", "Good", 42, 5);
        server.declare("bad", "Bad", 42.1, 5);
        List<Object> frames = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            List<String> codes = i % 10 == 0 ? List.of() : List.of("924401000" + i % 7);
            frames.add(speech("good", "10", 6 * i, 6 * i + 3).with("atis", codes));
            frames.add(speech("bad", "10", 6 * i + 23, 6 * i + 26.05)
                    .with("atis", codes)
                    .with("time_uncertainty_ms", 30_000));
        }
        Collections.shuffle(frames, new Random(1));
        server.post(frames.toArray());

        server.expect(
                "/transmissions?site=bad",
                "time end sites",
                IntStream.range(0, 300)
                        .mapToObj(i -> FrameText.at(6 * i) + " " + FrameText.at(6 * i + 3) + " [bad,good]")
                        .toArray(String[]::new));
        server.expect("/findings?site=good&rule=atis-missing&status=open", "kind", times(30, "violation"));
        server.expect(
                "/findings?site=bad&rule=site-clock&status=open",
                "summary",
                "Site bad has a clock that is 23 s fast, by the transmissions that it shares with its neighbours.");
    }

    @Test
    void clockThatWasNeverSetRaisesAnAlertStartsNoStatisticsAndHidesNoDistress() {
        server.declare("pi", "Pi", 44, 5);
        double boot = Duration.between(FrameText.MORNING, Instant.EPOCH).toSeconds() + 60;
        server.post(
                FrameText.occupancy("pi", "10", boot, 60, 5),
                alert("pi", boot, "244000207", FIRE, 20),
                alert("pi", secondsAgo(-86_400), "244000208", SINKING, 20),
                FrameText.occupancy("pi", "10", 0, 60, 5));

        server.expect("/findings?site=pi&rule=site-clock", "detail", "ahead never-set");
        server.expect("/load?site=pi", "time", FrameText.MORNING.toString());
        server.expect("/frames?site=pi", "time", FrameText.MORNING.toString());
        server.expect("/incidents?mmsi=244000207", "past", "false");
        server.expect("/incidents?mmsi=244000208", "past", "false");
    }

    @Test
    @Tag("long")
    void stuckRoleSaysSoAndDistressPassesIt() throws Exception {
        Path data = folder.resolve("rhinewatch-data");
        Future<Void> lock = ForkJoinPool.commonPool().submit(() -> {
            // It holds the lock until the test tells it to let go.
            Server.execute(data, """
                    DO $$ BEGIN
                        LOCK TABLE transmission IN SHARE MODE;
                        WHILE NOT EXISTS (SELECT FROM fleet_member WHERE fleet = 'let go') LOOP PERFORM pg_sleep(0.2); END LOOP;
                    END $$""");
            return null;
        });
        try {
            AtomicInteger minute = new AtomicInteger();
            await().atMost(Command.PATIENCE).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
                server.post(speech("stuck", "14", 60 * minute.incrementAndGet(), 60 * minute.get() + 3));
                assertThat(readiness()).contains("DOWN", "ingest_stuck");
            });
            assertThat(server.command.err()).contains("The role ingest is stuck", "\tat ");

            server.declare("stuck", "Stuck", 46, 5);
            server.post(alert("stuck", secondsAgo(0), "244000209", FIRE, 20));
            server.expect("/incidents?mmsi=244000209", "nature", "fire");
        } finally {
            Server.execute(data, "INSERT INTO fleet_member VALUES ('let go', '')");
            lock.get();
        }
        await().atMost(Command.PATIENCE)
                .untilAsserted(() -> assertThat(readiness()).doesNotContain("DOWN"));
    }

    private static String readiness() {
        return server.request("GET", "/q/health/ready", "", null, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private static String[] times(int count, String item) {
        return Collections.nCopies(count, item).toArray(String[]::new);
    }
}

package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.core.site.Entrance;
import org.rhinewatch.core.site.SiteFileText;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.testing.FrameText;

/** Starting, stopping, crashing and sharing services. */
@Tag("long")
class LifecycleIT {
    @TempDir
    Path folder;

    private void assertRefused(int status, String sentence, Map<String, String> environment, Object... arguments)
            throws IOException {
        try (Command command = new Command(folder, environment, arguments)) {
            assertThat(command.exitStatus()).isEqualTo(status);
            assertThat(command.err().lines()).singleElement().asString().contains(sentence);
        }
    }

    private Optional<ProcessHandle> postgres(String data) throws IOException {
        return ProcessHandle.of(Long.parseLong(postgresNote(data).get(0)));
    }

    private List<String> postgresNote(String data) throws IOException {
        return Files.readAllLines(folder.resolve(data).resolve("postgres/data/postmaster.pid"));
    }

    @Test
    void mistakesGetOneSentence() throws IOException {
        assertRefused(2, "'fly' is not a command", Map.of(), "fly");
        assertRefused(2, "Unknown option: '--colour'", Map.of(), "serve", "--colour");
        assertRefused(2, "'cook' is not streams, ingest or web", Map.of(), "serve", "--roles", "web,cook");
        assertRefused(
                1,
                "RHINEWATCH_SMTP_PORT must be from 1 to 65535, not '70000'",
                Map.of("RHINEWATCH_SMTP_HOST", "127.0.0.1", "RHINEWATCH_SMTP_PORT", "70000"),
                "serve");
        assertRefused(1, "missing.wav", Map.of(), "decode", "missing.wav", "--channel", "10");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused(
                    1,
                    "Port " + taken.getLocalPort() + " is in use",
                    Map.of(),
                    "serve",
                    "--port",
                    taken.getLocalPort());
        }
        String nobodyThere = "postgresql://127.0.0.1:" + Command.freePort() + "/river";
        assertRefused(
                1,
                "The database at " + nobodyThere + " cannot be used",
                Map.of("RHINEWATCH_DB_URL", nobodyThere),
                "serve",
                "--port",
                Command.freePort());
    }

    @Test
    void fileNamesMayHaveAccentsInThePlainLocale() throws IOException {
        SiteKey key = new SigningSecret("none").keyOf(new SiteId("koeln"), "1");
        Files.writeString(
                folder.resolve("site.yaml"),
                SiteFileText.of(key, new Entrance("127.0.0.1:" + Command.freePort(), "", null))
                        + "receivers: [{file: Köln.nmea}]");
        assertRefused(1, "Köln.nmea does not exist", Map.of("LC_ALL", "C"), "agent", "site.yaml");
    }

    @Test
    void acknowledgedFramesAndTheFirstLoginSurviveAKill() throws IOException {
        String data = "my data";
        String token;
        try (Server first = new Server(folder, Map.of("RHINEWATCH_ADMIN_TOKEN", ""), "--data", data)) {
            assertThat(first.command.awaitOutput("with password (\\w+)")).hasSize(16);
            token = first.command.awaitOutput("API token (\\w+)");
            assertRefused(
                    1,
                    "The data folder my data is in use",
                    Map.of(),
                    "serve",
                    "--data",
                    data,
                    "--port",
                    Command.freePort());
            String frame = FrameText.speech("kaub", "10", 0, 3).toString();
            assertThat(first.request("POST", "/api/v1/frames", frame, token, HttpResponse.BodyHandlers.ofString())
                            .statusCode())
                    .isEqualTo(200);
            first.command.kill();
        }
        ProcessHandle orphan = postgres(data).orElseThrow();
        Server second = new Server(folder, Map.of("RHINEWATCH_ADMIN_TOKEN", Server.TOKEN), "--data", data);
        try (second) {
            assertThat(postgres(data).orElseThrow().pid()).isNotEqualTo(orphan.pid());
            assertThat(second.command.out()).doesNotContain("password");
            assertThat(second.request("GET", "/api/v1/sites", "", token, HttpResponse.BodyHandlers.ofString())
                            .statusCode())
                    .isEqualTo(200);
            second.declare("kaub", "Kaub", 50.09, 7.77);
            second.expect("/findings", "rule", "atis-missing");
            second.expect("/frames", "type", "transmission");
        }
        assertThat(second.command.exitStatus()).isZero();
        assertThat(second.command.err()).isEmpty();
        assertThat(folder.resolve(data).resolve("postgres/data/postmaster.pid")).doesNotExist();
        assertThat(folder.resolve(data).resolve("kafka/.kafka_cleanshutdown")).exists();
    }

    @Test
    void rolesRunApartOnTheServicesNamedInTheEnvironment() throws IOException {
        try (Server host = new Server(folder, Map.of(), "--data", "host", "--roles", "ingest")) {
            Map<String, String> shared = Server.credentials();
            shared.put("RHINEWATCH_KAFKA_CONFIG", "host/kafka-client.properties");
            shared.put(
                    "RHINEWATCH_DB_URL",
                    "postgresql://rhinewatch:" + Files.readString(folder.resolve("host/postgres-password"))
                            + "@127.0.0.1:" + postgresNote("host").get(3) + "/postgres");
            try (Server streams = new Server(folder, shared, "--data", "streams", "--roles", "streams");
                    Server web = new Server(folder, shared, "--data", "web", "--roles", "web")) {
                web.declare("kaub", "Kaub", 50.09, 7.77);
                web.post(FrameText.speech("kaub", "70", 0, 3));
                web.expect("/findings", "rule", "channel-70-misuse");
                assertThat(streams.api("GET", "/findings", "").statusCode()).isEqualTo(404);
                assertThat(host.request("GET", "/q/health/ready", "", null, HttpResponse.BodyHandlers.ofString())
                                .statusCode())
                        .isEqualTo(200);
                assertThat(folder.resolve("web/kafka")).doesNotExist();
                assertThat(folder.resolve("web/postgres")).doesNotExist();
            }
        }
    }
}

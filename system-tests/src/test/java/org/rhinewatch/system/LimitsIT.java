package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;

/** Past each stated limit comes a refusal that names it, and the server goes on. */
@Tag("long")
class LimitsIT {
    private static final int MB = 1 << 20;

    @TempDir
    static Path folder;

    @AutoClose
    private static Server server;

    @BeforeAll
    static void start() throws IOException {
        server = new Server(folder, Server.credentials());
    }

    private static Socket send(String requests) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.address).getPort());
        socket.setSoTimeout((int) Command.PATIENCE.toMillis());
        socket.getOutputStream().write(requests.getBytes(UTF_8));
        return socket;
    }

    private static String request(String method, String route, String header) {
        return method + " /api/v1" + route + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + Server.TOKEN
                + "\r\n" + header + "\r\n\r\n";
    }

    private static Socket announceUpload(int megabytes) throws IOException {
        return send(request("POST", "/frames", "Content-Length: " + megabytes * MB));
    }

    @Test
    void oversizedUploadIsRefusedBeforeItIsSent() throws IOException {
        try (Socket upload = announceUpload(65)) {
            assertThat(new String(upload.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 413 ", "64 MB");
        }
    }

    @Test
    void uploadsShareTheirMemoryAndGiveItBackWhenCutOff() throws IOException {
        String blankLines = "\n".repeat(21 * MB);
        List<Socket> uploads = List.of(announceUpload(60), announceUpload(60), announceUpload(60));
        await().atMost(Command.PATIENCE)
                .untilAsserted(() -> assertThat(
                                server.api("POST", "/frames", blankLines).body())
                        .contains("Other uploads are under way"));
        for (Socket upload : uploads) {
            upload.close();
        }
        await().atMost(Command.PATIENCE).untilAsserted(() -> server.succeed("POST", "/frames", blankLines));
    }

    @Test
    void pagesThatCloseWhileTheyConnectLeaveLiveUpdatesOpenToTheNext() throws IOException {
        // An issued token is looked up in the database, as a login is, and the page closes meanwhile.
        String token = server.issueToken("hasty", "watch").path("token").asText();
        String handshake = "GET /VAADIN/push?v-r=push HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + token
                + "\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: "
                + "A".repeat(22) + "==\r\n\r\n";
        for (int page = 0; page < 20; page++) {
            send(handshake).close();
            try (Socket next = send(handshake)) {
                assertThat(new String(next.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 101");
            }
        }
    }

    @Test
    void overlongAndDeepLinesAreListedAndTheGoodOneCounts() {
        JsonNode receipt = server.post(
                "x".repeat(200_001),
                "{\"v\":" + "[".repeat(2_000) + "]".repeat(2_000) + "}",
                FrameText.speech("kaub", "10", 0, 3));
        assertThat(receipt.path("accepted").asInt()).isEqualTo(1);
        assertThat(receipt.findValuesAsText("reason"))
                .containsExactly("longer than 200000 characters", "nested more than 1000 deep");
    }

    @Test
    void overlongRegisterIsRefusedWhole() {
        String rows = IntStream.rangeClosed(0, 500_000)
                .mapToObj(row -> String.valueOf(211_000_001 + row))
                .collect(Collectors.joining("\n", "mmsi\n", ""));
        assertThat(server.api("POST", "/register", rows).body()).containsPattern("500,?000");
        assertThat(server.items("/identities?q=211000001")).isEmpty();
    }

    @Test
    void dayTooBusyForMemoryIsRankedInPartsAndEachStillHasItsCandidates() throws IOException, SQLException {
        server.declare("busy", "Busy", 40, 7);
        server.post(
                AisFrames.position("busy", 0, "211900001", 40.02, 7), FrameText.speech("busy", "13", 30, 33),
                AisFrames.position("busy", 9000, "211900002", 40.02, 7), FrameText.speech("busy", "13", 9030, 9033));
        server.expect("/findings?site=busy", "candidates/0/mmsi", "211900001", "211900002");

        Server.execute(folder.resolve("rhinewatch-data"), """
   UPDATE lead SET paths = 400000, candidates = '[]';
   INSERT INTO stale_minute (minute) SELECT date_trunc('minute', time) FROM lead""");

        server.expect("/findings?site=busy", "candidates/0/mmsi", "211900001", "211900002");
    }
}

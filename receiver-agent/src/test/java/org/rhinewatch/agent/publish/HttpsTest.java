package org.rhinewatch.agent.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.Run;
import org.rhinewatch.agent.settings.SiteFile;

/** Against a stand-in on loopback, with a certificate of its own. */
@Timeout(60)
class HttpsTest {
    private static final String PASSWORD = "only-for-tests";
    private static final List<String> BODIES = new CopyOnWriteArrayList<>();

    /** Each a status and a body; after them it accepts all. */
    private static final Queue<String> ANSWERS = new ConcurrentLinkedQueue<>();

    @TempDir
    private static Path folder;

    private static HttpsServer server;

    @BeforeAll
    static void serve() throws IOException, InterruptedException, GeneralSecurityException {
        Path keys = folder.resolve("keys.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        PASSWORD)
                .start()
                .waitFor();
        KeyStore store = KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray());
        Files.writeString(
                folder.resolve("server.pem"),
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(store.getCertificate("mykey").getEncoded())
                        + "\n-----END CERTIFICATE-----\n");
        KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
        managers.init(store, PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/api/v1/frames", HttpsTest::answer);
        server.start();
        Files.write(folder.resolve("ais.nmea"), List.of(Examples.sentence(211000001)));
    }

    @BeforeEach
    void forget() {
        BODIES.clear();
        ANSWERS.clear();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    @Test
    void framesAreSentAgainUntilTheServerGivesItsReceipt() throws IOException {
        ANSWERS.addAll(List.of("200 {\"accepted\": 0}", "503 {}", "200 <html>Please log in</html>"));

        Run run = agent("token: right\ncertificate: server.pem");

        assertThat(run.out()).contains("Published 1 frame ");
        assertThat(BODIES.subList(1, BODIES.size()))
                .hasSize(3)
                .allMatch(body -> body.contains("\"mmsi\":\"211000001\""));
    }

    @Test
    void wrongTokenIsToldWithTheServersReason() throws IOException {
        Run run = agent("token: wrong\ncertificate: server.pem");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("refuses frames with status 401: No such token.");
    }

    @Test
    void serverThatIsNotTrustedIsSentNothing() throws IOException {
        assertThat(agent("token: right").err()).contains("gives no trusted connection");
        assertThat(BODIES).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "url: http://watch.example.org, http is for this machine alone",
        "url: watch.example.org, is not an address like"
    })
    void tokenNeverGoesOutInTheClear(String line, String sentence) {
        assertThatThrownBy(() -> SiteFile.parse(text(line + "\ntoken: right"), folder.resolve("site.yaml")))
                .hasMessageContaining(sentence);
    }

    private static Run agent(String lines) throws IOException {
        String url = "url: https://127.0.0.1:" + server.getAddress().getPort() + "/\n";
        return Run.of("agent", Files.writeString(folder.resolve("site.yaml"), text(url + lines)));
    }

    private static String text(String lines) {
        return Examples.siteFileText("unused:1", "{file: ais.nmea}") + lines + "\n";
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        BODIES.add(body);
        String answer = !"Bearer right".equals(exchange.getRequestHeaders().getFirst("Authorization"))
                ? "401 {\"detail\": \"No such token.\"}"
                : ANSWERS.isEmpty()
                        ? "200 {\"accepted\": " + body.strip().lines().count() + "}"
                        : ANSWERS.remove();
        byte[] bytes = answer.substring(4).getBytes(UTF_8);
        exchange.sendResponseHeaders(Integer.parseInt(answer.substring(0, 3)), bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }
}

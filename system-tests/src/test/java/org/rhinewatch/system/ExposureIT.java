package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;

/** The two other ways onto the network: the operator's own certificate, and a proxy. */
class ExposureIT {
    private static final String STORE_PASSWORD = "only-for-this-test";

    @TempDir
    Path folder;

    @Test
    void browserLogsInOverTheOperatorsOwnCertificateAndGetsSecureCookies() throws Exception {
        KeyStore store = selfSigned();
        String certificate = pem("CERTIFICATE", store.getCertificate("server").getEncoded());
        Map<String, String> environment = Server.credentials();
        environment.put("RHINEWATCH_TLS_CERTIFICATE", certificate);
        environment.put(
                "RHINEWATCH_TLS_KEY",
                pem(
                        "PRIVATE KEY",
                        store.getKey("server", STORE_PASSWORD.toCharArray()).getEncoded()));
        int port = Command.freePort();
        try (Server server =
                        new Server(folder, environment, port, "--bind=0.0.0.0", "--address=https://localhost:" + port);
                Browser browser = new Browser(server.address + "/")) {
            Api api = new Api(server.address, Files.readString(Path.of(certificate)));
            api.declare("kaub", "Kaub", 50.085, 7.765);
            browser.logIn(Server.PASSWORD);
            browser.expectOnMap("vessels.size === 0");
            api.post(FrameText.speech("kaub", "70", 0, 3));
            browser.expect("#findings li", "Channel 70 misuse");
            assertThat(browser.page.context().cookies())
                    .filteredOn(cookie -> cookie.name.matches("rhinewatch-(login|session)-.*"))
                    .hasSize(2)
                    .allMatch(cookie -> cookie.secure && cookie.httpOnly);
            assertThat(browser.complaints).isEmpty();
            assertThat(server.command.err()).isEmpty();
        }
    }

    @Test
    @Tag("long")
    void behindAProxySitesAreSentThroughItAndTheAuditNamesTheClient() throws Exception {
        int port = Command.freePort();
        try (Server server = new Server(folder, Server.credentials(), port, "--address=https://localhost:8443")) {
            Api api = new Api("http://127.0.0.1:" + port, null);
            api.declare("kaub", "Kaub", 50.085, 7.765);
            assertThat(api.succeed("POST", "/sites/kaub/site-file", ""))
                    .containsPattern("(?m)^url: \"?https://localhost:8443")
                    .doesNotContainPattern("(?m)^kafka:");
            HttpRequest login = HttpRequest.newBuilder(URI.create(api.address + "/j_security_check"))
                    .version(HttpClient.Version.HTTP_1_1)
                    .header("X-Forwarded-For", "192.0.2.7")
                    .header("X-Forwarded-Proto", "https")
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(
                            "j_username=admin&j_password=" + URLEncoder.encode(Server.PASSWORD, UTF_8)))
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(login, HttpResponse.BodyHandlers.discarding())
                            .headers()
                            .allValues("Set-Cookie"))
                    .anyMatch(cookie -> cookie.startsWith("rhinewatch-login-") && cookie.contains("Secure"));
            api.expect("/audit?kind=login", "address", "192.0.2.7");
            assertThat(server.command.err()).isEmpty();
        }
    }

    private KeyStore selfSigned() throws Exception {
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/keytool", "-storepass", STORE_PASSWORD));
        command.addAll(List.of(
                "-genkeypair -keystore own.p12 -alias server -keyalg RSA -dname CN=localhost -ext san=dns:localhost"
                        .split(" ")));
        assertThat(new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        return KeyStore.getInstance(folder.resolve("own.p12").toFile(), STORE_PASSWORD.toCharArray());
    }

    private String pem(String kind, byte[] content) throws IOException {
        return Files.writeString(
                        folder.resolve(kind + ".pem"),
                        "-----BEGIN " + kind + "-----\n"
                                + Base64.getMimeEncoder().encodeToString(content) + "\n-----END " + kind + "-----\n")
                .toString();
    }
}

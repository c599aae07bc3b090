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
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.server.infra.Certificates;
import org.rhinewatch.server.infra.DataFolder;
import org.rhinewatch.testing.FrameText;

/** The two other ways onto the network: the operator's own certificate, and a proxy. */
@Tag("long")
class ExposureIT {
    @TempDir
    Path folder;

    @Test
    void browserLogsInOverTheOperatorsOwnCertificateAndGetsSecureCookies() throws Exception {
        Certificates own = Certificates.issue(DataFolder.lock(folder.resolve("office")), List.of("localhost"));
        KeyStore store =
                KeyStore.getInstance(own.keyStore().toFile(), own.password().toCharArray());
        Map<String, String> environment = Server.credentials();
        environment.put(
                "RHINEWATCH_TLS_CERTIFICATE",
                pem("CERTIFICATE", store.getCertificate("server").getEncoded()));
        environment.put(
                "RHINEWATCH_TLS_KEY",
                pem(
                        "PRIVATE KEY",
                        store.getKey("server", own.password().toCharArray()).getEncoded()));
        int port = Command.freePort();
        try (Server server =
                        new Server(folder, environment, port, "--bind=0.0.0.0", "--address=https://localhost:" + port);
                Browser browser = new Browser(server.address + "/")) {
            Api api = new Api(server.address, own.authorityPem());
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

    private String pem(String kind, byte[] content) throws IOException {
        return Files.writeString(
                        folder.resolve(kind + ".pem"),
                        "-----BEGIN " + kind + "-----\n"
                                + Base64.getMimeEncoder().encodeToString(content) + "\n-----END " + kind + "-----\n")
                .toString();
    }
}

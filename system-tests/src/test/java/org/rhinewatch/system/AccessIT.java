package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Roles, tokens, logins and the audit trail. The tests share one server, so each has names of its own. */
class AccessIT {
    private static final String PASSWORD = "a password for a role";
    /** Each may do all that those before it may. */
    private static final List<String> ROLES = List.of("analyst", "watch", "enforcement", "administrator");

    private static final Map<String, String> ROUTES_BY_LEAST_ROLE = Map.of(
            "analyst", """
            GET /me, GET /sites, GET /sites/{id}, GET /sites/{id}/coverage, GET /zones, GET /shore-stations, GET /rules,
            GET /country-rules, GET /load, GET /acs-bands, GET /long-range, GET /long-range/plan,
            GET /sites/{id}/witness, GET /spurs""",
            "watch", """
            GET /frames, GET /transmissions, GET /slot-maps, GET /slot-users, GET /identities, GET /findings,
            GET /findings/{id}, GET /findings/{id}/history, POST /decisions, GET /incidents, GET /acs-sessions,
            GET /exemptions""",
            "enforcement", """
            GET /register, POST /register, DELETE /register/{id}, PUT /exemptions/{id}, DELETE /exemptions/{id},
            PUT /shore-stations/{id}, DELETE /shore-stations/{id}, GET /cases, GET /cases/{id}, GET /cases/{id}/entries,
            POST /cases/{id}/entries, GET /cases/{id}/report, GET /cases/{id}/letter, POST /cases/{id}/bundles,
            GET /bundles, GET /bundles/{id}, POST /bundles/verification""",
            "administrator", """
            POST /frames, GET /frames/rejected, PUT /sites/{id}, POST /sites/{id}/site-file, PUT /zones/{id},
            DELETE /zones/{id}, PUT /rules/{rule}/settings/{name}, DELETE /rules/{rule}/settings/{name},
            PUT /country-rules, GET /accounts, PUT /accounts/{id}, DELETE /accounts/{id}, GET /tokens, POST /tokens,
            DELETE /tokens/{id}, GET /audit, DELETE /sites/{id}/site-file,
            GET /retention, PUT /retention/{id}, GET /vessels/{id}/data, DELETE /vessels/{id}/data,
            PUT /spurs/{id}, DELETE /spurs/{id}""");

    @TempDir
    static Path folder;

    private static Server server;
    private static Provider provider;

    @BeforeAll
    static void start() throws IOException, GeneralSecurityException {
        provider = new Provider();
        Map<String, String> environment = Server.credentials();
        environment.putAll(
                Map.of("RHINEWATCH_OIDC_URL", provider.address, "RHINEWATCH_OIDC_SECRET", "a secret for tests"));
        server = new Server(folder, environment);
    }

    @AfterAll
    static void stop() {
        server.close();
        provider.close();
    }

    private static HttpResponse<String> call(JsonNode token, String method, String route) {
        return server.request(
                method, "/api/v1" + route, "", token.get("token").asText(), HttpResponse.BodyHandlers.ofString());
    }

    private static void enrol(String name, String role) {
        server.succeed("PUT", "/accounts/" + name, "{\"role\":\"" + role + "\",\"password\":\"" + PASSWORD + "\"}");
    }

    private static HttpResponse<Void> logIn(String name, String password, String fetchSite) {
        HttpRequest form = HttpRequest.newBuilder(URI.create(server.address + "/j_security_check"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Sec-Fetch-Site", fetchSite)
                .POST(HttpRequest.BodyPublishers.ofString(
                        "j_username=" + name + "&j_password=" + password.replace(' ', '+')))
                .build();
        return HttpClient.newHttpClient()
                .sendAsync(form, HttpResponse.BodyHandlers.discarding())
                .join();
    }

    private static boolean getsIn(String name, String password) {
        return !logIn(name, password, "same-origin")
                .headers()
                .firstValue("Location")
                .orElseThrow()
                .contains("failed");
    }

    @Test
    void everyRouteIsOpenToItsRolesAndToNoOther() {
        Map<String, String> leastRoles = new HashMap<>();
        ROUTES_BY_LEAST_ROLE.forEach(
                (role, routes) -> Stream.of(routes.split(",\\s+")).forEach(route -> leastRoles.put(route, role)));
        List<String> described = new ArrayList<>();
        Server.json(server.succeed("GET", "/openapi?format=json", ""))
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(method -> described.add(method.toUpperCase(Locale.ROOT) + " "
                                + path.getKey().replace("/api/v1", ""))));
        assertThat(described).containsExactlyInAnyOrderElementsOf(leastRoles.keySet());

        for (String role : ROLES) {
            JsonNode token = server.issueToken("walker", role);
            leastRoles.forEach((route, least) -> {
                String[] parts = route.replaceAll("\\{\\w+}", "none").split(" ");
                for (String query : parts[0].equals("GET") ? List.of("", "?format=csv") : List.of("")) {
                    int status = call(token, parts[0], parts[1] + query).statusCode();
                    assertThat(status)
                            .as("%s%s as %s", route, query, role)
                            .isIn(
                                    ROLES.indexOf(role) >= ROLES.indexOf(least)
                                            ? List.of(200, 204, 400, 404)
                                            : List.of(403));
                }
            });
        }
    }

    @Test
    void analystGetsNoIdentityHoweverTheRouteIsSpelt() {
        JsonNode token = server.issueToken("counter", "analyst");
        assertThat(call(token, "GET", "/slot-users?by=message_type").statusCode())
                .isEqualTo(200);
        for (String route : List.of(
                "/slot-users?by=station&by=message_type",
                "/identities/",
                "/%69dentities",
                "/load/../identities",
                "/identities;a=b")) {
            assertThat(call(token, "GET", route).statusCode()).as(route).isIn(403, 404);
        }
        assertThat(call(token, "HEAD", "/identities").statusCode()).isEqualTo(403);
    }

    @Test
    void watchSeesTheShipButNotHerOwnerAndEachLookIsNoted() {
        server.succeed("POST", "/register", "name,callsign,owner,address\nHome,PD8001,Private Person,Quay 8");
        assertThat(call(server.issueToken("patrol", "enforcement"), "GET", "/identities?q=PD8001")
                        .body())
                .contains("Private Person");
        JsonNode token = server.issueToken("lookout", "watch");
        for (String format : List.of("json", "csv")) {
            assertThat(call(token, "GET", "/identities?q=pd+8001&format=" + format)
                            .body())
                    .contains("Home")
                    .doesNotContain("Private", "Quay");
        }
        call(token, "GET", "/register");
        call(token, "GET", "/load");
        call(token, "POST", "/decisions");
        server.expect(
                "/audit?actor=lookout&limit=3",
                "kind role status",
                "lookup watch 200",
                "export watch 200",
                "refusal watch 403",
                "change watch 400");
        server.expect(
                "/audit?kind=lookup&actor=lookout&q=PD+8001",
                "token",
                token.get("id").asText());
    }

    @Test
    void revokedTokenFailsAtOnceAndNoSecretIsShownAgain() throws IOException {
        JsonNode token = server.issueToken("leaver", "administrator");
        enrol("leaver", "watch");
        assertThat(call(token, "GET", "/me").statusCode()).isEqualTo(200);
        server.succeed("DELETE", "/tokens/" + token.get("id").asText(), "");
        assertThat(call(token, "GET", "/me").statusCode()).isEqualTo(401);
        assertThat(server.items("/tokens").toString()
                        + server.items("/accounts")
                        + server.items("/audit")
                        + server.command.err())
                .contains("leaver")
                .doesNotContain(token.get("token").asText(), PASSWORD, "$2a$");
    }

    @Test
    void guessingStopsAfterFiveTriesWithoutShuttingOthersOut() {
        enrol("guessed", "watch");
        enrol("bystander", "watch");
        for (int attempt = 0; attempt < 4; attempt++) {
            assertThat(getsIn("guessed", "wrong")).isFalse();
        }
        assertThat(getsIn("guessed", PASSWORD)).isTrue();
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(getsIn("guessed", "wrong")).isFalse();
        }
        assertThat(getsIn("guessed", PASSWORD)).isFalse();
        assertThat(getsIn("bystander", PASSWORD)).isTrue();
        assertThat(server.items("/audit?actor=guessed&kind=refusal")).hasSize(9);
        assertThat(logIn("bystander", PASSWORD, "cross-site").statusCode()).isEqualTo(403);
    }

    @Test
    void providerLetsInOnlyThoseWithAnAccountInTheirOwnRole() {
        enrol("colleague", "analyst");
        try (Browser browser = new Browser(server.address)) {
            for (String user : List.of("stranger", "admin")) {
                provider.user = user;
                browser.page.navigate(server.address + "/login/oidc");
                browser.expect("[role=alert]", "no account here");
                browser.page.navigate(server.address + "/load");
                browser.expect("label", "Password");
            }
            provider.user = "colleague";
            browser.follow("Log in with your organisation's account");
            browser.expect("h1", "Load");
            server.expect("/audit?actor=colleague&kind=login", "role", "analyst");
            assertThat(browser.page.reload().headerValue("Content-Security-Policy"))
                    .contains("script-src 'self' 'nonce-");
            browser.logOut();
            browser.page.navigate(server.address + "/load");
            browser.expect("label", "Password");
        }
    }

    @Test
    void providersLoginOutlastsItsTokensButNotLoggingOutRemovalOrTheProvidersRefusal() {
        enrol("visitor", "analyst");
        provider.user = "visitor";
        provider.tokenLifeS = 3;
        try (Browser browser = new Browser(server.address)) {
            Supplier<List<Cookie>> logIn = () -> {
                browser.follow("Log in with your organisation's account");
                browser.expect("h1", "Load");
                return browser.page.context().cookies();
            };
            Consumer<List<Cookie>> expectEnded = cookies -> {
                browser.page.navigate("about:blank");
                browser.page.context().addCookies(cookies);
                browser.page.navigate(server.address + "/load");
                browser.expect("label", "Password");
            };
            List<Cookie> first = logIn.get();
            int renewals = provider.renewals.get();
            await().pollInSameThread().atMost(Command.PATIENCE).until(() -> {
                browser.open("/load");
                return provider.renewals.get() > renewals + 1;
            });
            browser.logOut();
            expectEnded.accept(first);

            List<Cookie> second = logIn.get();
            server.succeed("DELETE", "/accounts/visitor", "");
            enrol("visitor", "analyst");
            expectEnded.accept(second);

            List<Cookie> third = logIn.get();
            provider.renews = false;
            await().pollInSameThread()
                    .atMost(Command.PATIENCE)
                    .until(() -> browser.page
                            .context()
                            .request()
                            .get(server.address + "/load")
                            .url()
                            .contains("/login"));
            provider.renews = true;
            browser.expect("label", "Password");
            expectEnded.accept(third);
        } finally {
            provider.tokenLifeS = 600;
            provider.renews = true;
        }
    }

    @Test
    void metricsNeedAToken() {
        assertThat(server.request("GET", "/q/metrics", "", null, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(401);
        await().atMost(Command.PATIENCE)
                .untilAsserted(() -> assertThat(server.request(
                                        "GET", "/q/metrics", "", Server.TOKEN, HttpResponse.BodyHandlers.ofString())
                                .body())
                        .contains("rhinewatch_frames{topic=\"rejected\"} 0"));
    }

    @Test
    void metricsAreCompressedForPrometheus() {
        HttpRequest scrape = HttpRequest.newBuilder(URI.create(server.address + "/q/metrics"))
                .version(HttpClient.Version.HTTP_1_1)
                .headers("Authorization", "Bearer " + Server.TOKEN, "Accept-Encoding", "gzip")
                .build();

        assertThat(HttpClient.newHttpClient()
                        .sendAsync(scrape, HttpResponse.BodyHandlers.discarding())
                        .join()
                        .headers()
                        .allValues("Content-Encoding"))
                .containsExactly("gzip");
    }

    @Test
    void adminCannotBeShutOut() {
        assertThat(server.api("DELETE", "/accounts/admin", "").statusCode()).isEqualTo(400);
        assertThat(server.api("PUT", "/accounts/admin", "{\"role\":\"watch\"}").statusCode())
                .isEqualTo(400);
    }

    @Test
    void pagesFollowTheRoleAndEndWithTheAccount() {
        enrol("statistician", "analyst");
        enrol("officer", "watch");
        try (Browser browser = new Browser(server.address)) {
            Page page = browser.page;
            browser.logIn("officer", PASSWORD);
            page.locator("#search").fill("pd 8002");
            page.locator("#search").press("Enter");
            server.expect("/audit?actor=officer&q=8002", "kind", "lookup");
            browser.logOut();

            browser.logIn("statistician", PASSWORD);
            browser.expect("h1", "Load");
            assertThat(page.locator("nav.areas a").allTextContents()).containsExactly("Analysis");
            browser.open("/search?q=8002");
            browser.expect("h1", "not for your role");
            browser.logOut();

            browser.logIn("officer", PASSWORD);
            page.locator("#search").waitFor();
            server.succeed("DELETE", "/accounts/officer", "");
            page.getByLabel("Password").waitFor();
        }
    }
}

package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;

/** Users, logins, double clicks and the audit trail, as a hurried administrator meets them. */
@Tag("long")
class AdministrationIT extends OnOneServer {
    private static final String PASSWORD = "her first password";
    private static final String NEW_PASSWORD = "her second password";

    @AutoClose
    private static Browser browser;

    @BeforeAll
    static void openBrowser() {
        browser = new Browser(server.address);
        browser.page.onDialog(Dialog::accept);
    }

    private static void enrol(String name, String role, String password) {
        server.succeed("PUT", "/accounts/" + name, "{\"role\":\"" + role + "\",\"password\":\"" + password + "\"}");
    }

    /** In a browser that has forgotten everything. Gives its cookies. */
    private static List<Cookie> logIn(String name, String password) {
        visitWith(List.of());
        browser.logIn(name, password);
        browser.page
                .getByText(name, new Page.GetByTextOptions().setExact(true))
                .first()
                .waitFor();
        return browser.page.context().cookies();
    }

    private static void visitWith(List<Cookie> cookies) {
        browser.page.navigate("about:blank");
        browser.page.context().clearCookies();
        browser.page.context().addCookies(cookies);
        browser.page.navigate(server.address + "/tokens");
    }

    private static void expectEnded(List<Cookie> login) {
        visitWith(login);
        browser.expect("button", "Log in");
    }

    private static Locator field(String name) {
        return browser.page.locator("main [name=" + name + "]").first();
    }

    /** The second click goes to the same place, whatever is there by then. */
    private static void clickTwice(Locator button, int apartMs) {
        button.scrollIntoViewIfNeeded();
        BoundingBox box = button.boundingBox();
        Mouse mouse = browser.page.mouse();
        mouse.click(box.x + box.width / 2, box.y + box.height / 2);
        browser.page.waitForTimeout(apartMs);
        mouse.down(new Mouse.DownOptions().setClickCount(2));
        mouse.up(new Mouse.UpOptions().setClickCount(2));
    }

    private static Locator button(String text) {
        return browser.page
                .locator("main button", new Page.LocatorOptions().setHasText(text))
                .first();
    }

    @Test
    void removalANewPasswordAndLoggingOutEachEndALoginForGood() {
        enrol("removed", "watch", PASSWORD);
        List<Cookie> removed = logIn("removed", PASSWORD);
        server.succeed("DELETE", "/accounts/removed", "");
        enrol("removed", "administrator", PASSWORD);
        browser.expect("button", "Log in");
        expectEnded(removed);

        List<Cookie> elsewhere = logIn("removed", PASSWORD);
        List<Cookie> loggedOut = logIn("removed", PASSWORD);
        browser.logOut();
        browser.page.goBack();
        browser.expect("button", "Log in");
        expectEnded(loggedOut);
        visitWith(elsewhere);
        browser.expect("h1", "Tokens");

        enrol("removed", "administrator", NEW_PASSWORD);
        browser.expect("button", "Log in");
        enrol("removed", "administrator", PASSWORD);
        expectEnded(elsewhere);
    }

    @Test
    void openPageWhoseLoginIsGoneLeadsToTheLogin() {
        logIn("admin", Server.PASSWORD);
        browser.page.context().clearCookies();
        browser.follow("Sites");

        browser.expect("button", "Log in");
    }

    @Test
    void everybodyCanChangeHerOwnPasswordIfSheKnowsIt() {
        enrol("counter", "analyst", PASSWORD);
        List<Cookie> before = logIn("counter", PASSWORD);
        browser.page.locator(".menu summary").click();
        browser.follow("Change password");
        browser.expect("h1", "Change password");
        browser.page.getByLabel("Current password").fill("a guess");
        browser.page.getByLabel("New password").fill(NEW_PASSWORD);
        browser.page.getByLabel("Once more").fill(NEW_PASSWORD);
        browser.press("Save");
        browser.expect("[role=alert]", "current password is wrong");
        browser.screenshot("password");

        browser.page.getByLabel("Current password").fill(PASSWORD);
        browser.press("Save");
        browser.expect("[role=alert]", "password is changed");
        expectEnded(before);
        logIn("counter", NEW_PASSWORD);
    }

    @Test
    void savingAPasswordNeverBringsARoleBack() {
        enrol("demoted", "administrator", PASSWORD);
        logIn("admin", Server.PASSWORD);
        browser.open("/users");
        browser.follow("demoted");
        browser.expect("h2", "demoted");
        field("role").selectOption("watch");
        browser.press("Save");
        browser.expect("[role=status]", "Saved");
        field("password").fill(NEW_PASSWORD);
        browser.press("Save");
        server.expect(
                "/audit?q=demoted&actor=admin&kind=change",
                "changes/0/after",
                "{role:administrator,password:set}",
                "{role:watch}",
                "{password:set anew}");
        browser.screenshot("users");

        browser.open("/users?name=demoted&role=administrator");
        server.succeed("PUT", "/accounts/demoted", "{\"role\": \"analyst\"}");
        field("password").fill(PASSWORD);
        browser.press("Save");
        browser.expect("[role=status]", "Saved");
        assertThat(server.items("/accounts").toString()).contains("{\"name\":\"demoted\",\"role\":\"analyst\"}");
    }

    @Test
    void nameThatIsTakenIsRefusedInAnyCase() {
        enrol("Änne", "enforcement", PASSWORD);
        logIn("admin", Server.PASSWORD);
        for (String name : List.of("Änne", "änne")) {
            browser.open("/users");
            field("name").fill(name);
            field("password").fill(NEW_PASSWORD);
            browser.press("Save");
            browser.expect("[role=alert]", "already an account Änne");
        }
        assertThat(server.api("PUT", "/accounts/ADMIN", "{\"role\":\"watch\",\"password\":\"" + PASSWORD + "\"}")
                        .body())
                .contains("already an account admin");

        assertThat(server.items("/accounts").toString())
                .contains("Änne\",\"role\":\"enforcement")
                .doesNotContain("änne", "ADMIN");
        logIn("Änne", PASSWORD);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 400})
    void doubleClickActsOnce(int apartMs) {
        String name = "twice" + apartMs;
        logIn("admin", Server.PASSWORD);
        field("name").fill(name);
        clickTwice(button("Issue"), apartMs);
        browser.expect("#tokens td", name);
        assertThat(browser.page.locator("#secret").isVisible()).isTrue();

        browser.open("/sites");
        field("name").fill(name);
        field("lat").fill("51");
        field("lon").fill("6");
        clickTwice(button("Save"), apartMs);
        browser.expect("h1", name);

        for (String zone : List.of("a", "b")) {
            server.succeed(
                    "PUT",
                    "/zones/" + zone + apartMs,
                    "{\"name\":\"Zone\",\"zone\":\"mixed\",\"outline\":[{\"lat\":1,\"lon\":1},{\"lat\":1,\"lon\":2},{\"lat\":2,\"lon\":1}]}");
        }
        int zones = server.items("/zones").size();
        browser.open("/zones");
        clickTwice(button("Remove"), apartMs);
        browser.expect("[role=status]", "Saved");
        browser.open("/zones");

        assertThat(server.items("/zones")).hasSize(zones - 1);
        server.expect("/audit?kind=change&q=" + name, "changes/0/object", "token", "site");
    }

    @Test
    void eachChangeSaysWhatOnWhichObjectBeforeAndAfterAndNeverASecret() {
        server.declare("wesel", "Wesel", 51.65, 6.6);
        server.post(
                FrameText.speech("wesel", "11", 0, 3).with("level_dbfs", -40).with("offset_hz", 100));
        server.expect("/transmissions?site=wesel", "channel", "11");
        server.succeed(
                "PUT",
                "/shore-stations/bridge",
                "{\"name\":\"Bridge\",\"transmission\":"
                        + server.items("/transmissions?site=wesel").get(0).get("id") + "}");
        enrol("auditor", "administrator", PASSWORD);
        logIn("auditor", PASSWORD);

        browser.open("/rules?scope=site:wesel");
        browser.page.locator("#atis-missing summary").click();
        browser.page.locator("#atis-missing [name=enabled]").selectOption("false");
        browser.page.locator("#atis-missing button").click();
        browser.expect("[role=status]", "Saved");
        pressAndWait("/rules", "Remove");
        pressAndWait("/sites/wesel", "Revoke all");
        browser.open("/alerts");
        field("target").fill("https://user:hidden@hooks.invalid/hidden?key=hidden");
        browser.press("Save");
        browser.expect("#recipients td", "hooks.invalid");
        pressAndWait("/alerts", "Remove");

        server.expect(
                "/audit?actor=auditor&kind=change",
                "changes/0/object changes/0/id",
                "setting atis-missing/enabled for site:wesel",
                "shore-station bridge",
                "site-files wesel",
                "recipient hooks.invalid",
                "recipient hooks.invalid");
        server.expect(
                "/audit?actor=auditor&kind=change&q=enabled",
                "changes/0/before changes/0/after",
                "{chosen:null,standard:true} {chosen:false}");
        server.expect(
                "/audit?actor=auditor&kind=change&q=bridge", "changes/0/before/0/name changes/0/after", "Bridge null");

        server.declare("wesel", "Wesel Hafen", 51.65, 6.6);
        server.succeed("PUT", "/retention/tracks", "{\"days\": 80}");
        server.succeed("POST", "/register", "name,mmsi,owner\nEarlier,211900001,hidden one");
        server.succeed("POST", "/register", "name,mmsi,owner\nLater,211900001,hidden two");
        server.expect(
                "/audit?kind=change&q=Hafen",
                "action changes/0/before changes/0/after",
                "PUT /sites/wesel {name:Wesel} {name:Wesel Hafen}");
        server.expect("/audit?kind=change&q=tracks", "changes/0/before changes/0/after", "{days:90} {days:80}");
        server.expect(
                "/audit?kind=change&q=Later",
                "changes/1/before changes/1/after",
                "{name:Earlier,owner:set} {name:Later,owner:set anew}");
        String token = server.issueToken("noted", "watch").get("token").asText();
        assertThat(server.succeed("GET", "/audit?format=csv", ""))
                .contains("Wesel Hafen")
                .doesNotContain("hidden", PASSWORD, NEW_PASSWORD, token, "$2a$");

        browser.open("/audit?kind=change");
        browser.expect("#audit td", "Wesel Hafen");
        browser.screenshot("audit");
    }

    @Test
    void decisionsAndExemptionsAreInTheAuditTrailToo() {
        server.declare("decided", "Decided", 40, 6);
        server.post(Calls.individual("244900001", "244900002", 100, 100).onVhf("decided", 0));
        server.expect("/findings?site=decided", "status", "open");
        server.succeed(
                "POST",
                "/decisions",
                "{\"findings\":["
                        + server.items("/findings?site=decided").get(0).get("id") + "],\"status\":\"dismissed\"}");
        server.succeed(
                "PUT",
                "/exemptions/patrol",
                "{\"mmsi\":\"244900003\",\"valid_to\":\"2030-01-01\",\"reason\":\"Police\"}");
        server.api("DELETE", "/exemptions/patrol", "");

        server.expect(
                "/audit?kind=change&q=dismissed",
                "changes/0/before changes/0/after",
                "{status:open} {status:dismissed}");
        server.expect(
                "/audit?kind=change&q=patrol", "changes/0/before/reason changes/0/after/reason", " Police", "Police ");
    }

    private static void pressAndWait(String page, String text) {
        browser.open(page);
        button(text).click();
        browser.expect("[role=status]", "Saved");
    }
}

package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.rhinewatch.system.DistressFrames.FIRE;
import static org.rhinewatch.system.DistressFrames.SINKING;
import static org.rhinewatch.system.DistressFrames.alert;
import static org.rhinewatch.system.DistressFrames.beacon;
import static org.rhinewatch.system.DistressFrames.secondsAgo;
import static org.rhinewatch.testing.FrameText.speech;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rhinewatch.testing.Calls;

/** The alarm in a browser, used as a hurried officer would. */
class AlarmsIT extends OnOneServer {
    @AutoClose
    private static HangingLink link;

    @AutoClose
    private static Browser browser;

    private static Page page;

    @BeforeAll
    static void logIn() throws IOException {
        server.declare("kaub", "Kaub", 50.085, 7.765);
        link = new HangingLink(URI.create(server.address).getPort());
        browser = new Browser(link.address());
        page = browser.page;
        browser.logIn(Server.PASSWORD);
        page.waitForSelector("river-map");
    }

    @AfterEach
    void endAllIncidents() {
        server.items("/incidents")
                .forEach(incident -> server.succeed(
                        "POST",
                        "/decisions",
                        "{\"status\": \"dismissed\", \"findings\": [" + incident.get("id") + "]}"));
        see(".alarm").hasCount(0);
    }

    private static LocatorAssertions see(String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }

    @Test
    void doubleClickAcknowledgesOneAlarmOfThree() {
        browser.open("/incidents");
        server.post(
                beacon("three", secondsAgo(30), "970000301", 52),
                beacon("three", secondsAgo(20), "972000302", 52.1),
                beacon("three", secondsAgo(10), "974000303", 52.2));
        see(".alarm").containsText(new String[] {"EPIRB 974000303", "MOB 972000302", "AIS-SART 970000301"});
        browser.expect("#incidents tr", "AIS-SART 970000301");
        assertThat(page.locator(".shell").textContent()).doesNotContain("Nature not stated");
        browser.screenshot("alarms");

        Locator first = page.locator(".alarm").getByText("Acknowledge").first();
        first.click(new Locator.ClickOptions().setTrial(true));
        BoundingBox button = first.boundingBox();
        // The second click comes once the next alarm has moved up, so that a slow machine tests the same.
        page.evaluate("""
                ([x, y]) => new Promise((done) => {
                  const click = () => document.elementFromPoint(x, y).click();
                  click();
                  const timer = setInterval(() => {
                    if (document.querySelectorAll('.alarm').length < 3) { clearInterval(timer); click(); done(); }
                  }, 50);
                })""", List.of(button.x + button.width / 2, button.y + button.height / 2));

        // What the second click might have sent is dealt with before this.
        browser.follow("Radio log");
        browser.expect("h1", "Radio log");
        server.expect("/incidents?site=three", "status", "open", "open", "confirmed");
        see(".alarm").hasCount(2);
    }

    @Test
    void dismissingEveryFindingLeavesTheAlarm() {
        server.post(alert("kaub", secondsAgo(0), "244000304", FIRE, 20), speech("kaub", "10", 0, 3));
        server.expect("/findings?site=kaub&status=open", "rule", "atis-missing", "distress");
        browser.open("/findings?rule=distress");
        browser.expect("#findings td", "244000304");
        see("#findings tbody input").hasCount(0);

        browser.open("/findings");
        see("#findings tbody tr").hasCount(1);
        page.getByLabel("Select all").check();
        browser.press("Dismiss");
        server.expect("/findings?site=kaub&status=open", "rule", "distress");
        browser.expect(".alarm", "244000304");
    }

    @Test
    void oneClickShowsADistressOnTheMapWhereItStaysUntilItEnds() {
        browser.open("/log");
        server.post(alert("far", secondsAgo(2400), "244000305", SINKING, 20));
        for (int round = 0; round < 2; round++) {
            page.locator(".alarm").getByText("Show on the map").click();
            see(".pin.distress").isInViewport();
            page.locator("river-map .leaflet-container").press("ArrowDown");
            await().atMost(Command.PATIENCE).pollInSameThread().until(() -> {
                page.keyboard().press("Shift+ArrowDown");
                return page.locator(".pin.distress").boundingBox().y < 0;
            });
            page.waitForSelector(
                    ".leaflet-pan-anim", new Page.WaitForSelectorOptions().setState(WaitForSelectorState.DETACHED));
        }

        browser.press("Acknowledge");
        see(".alarm").hasCount(0);
        browser.press("Show on the map");
        see(".pin.distress").isInViewport();
        browser.screenshot("acknowledged");

        server.post(Calls.acknowledgement("244000305", "244000305").onVhf("far", secondsAgo(0)));
        see(".pin.distress").hasCount(0);
    }

    @Test
    void alarmCanBeAcknowledgedOnAPhoneInEveryLanguage() {
        server.post(alert("phone", secondsAgo(0), "244000306", SINKING, 20));
        page.setViewportSize(360, 640);
        for (String language : List.of("de", "nl", "fr", "en")) {
            page.context().addCookies(List.of(new Cookie("rhinewatch-language", language).setUrl(link.address())));
            browser.open("/");
            see(".alarm form button").isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
            browser.screenshot("phone-" + language);
        }
        page.setViewportSize(1440, 900);
    }

    @Test
    void pageThatNobodyHasTouchedSaysThatItIsSilent() {
        // Asking a page anything counts as touching it, so this one reports by itself.
        try (BrowserContext window = page.context()
                .browser()
                .newContext(
                        new NewContextOptions().setStorageState(page.context().storageState()))) {
            Page untouched = window.newPage();
            untouched.addInitScript("""
                    setInterval(() => console.log(document.body?.innerText.includes('Alarms are silent') ? 'silent' : 'other'), 200)""");
            untouched.waitForConsoleMessage(
                    new Page.WaitForConsoleMessageOptions()
                            .setPredicate(message -> message.text().equals("silent")),
                    () -> untouched.navigate(link.address()));
            untouched.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/silent.png")));
            untouched.mouse().click(600, 500);
            PlaywrightAssertions.assertThat(untouched.getByText("Alarms are silent"))
                    .isHidden();
        }
    }

    @Test
    @Tag("long")
    void connectionThatHangsIsNotCalledLiveAndIsMadeAnew() {
        browser.open("/");
        browser.expect(".timebar .badge", "Live");
        server.post(alert("hung", secondsAgo(0), "244000307", FIRE, 20));
        browser.expect(".alarm", "244000307");

        link.hang();
        server.post(alert("hung", secondsAgo(0), "244000308", FIRE, 30));
        PlaywrightAssertions.assertThat(page.locator(".timebar").getByText("Live"))
                .isHidden();
        browser.screenshot("hung");
        browser.expect(".alarm", "244000308");
        browser.expect(".timebar .badge", "Live");
    }
}

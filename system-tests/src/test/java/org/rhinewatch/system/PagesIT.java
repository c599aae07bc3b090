package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.testing.FrameText.occupancy;
import static org.rhinewatch.testing.FrameText.speech;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.Calls;

/** Each user's job in a browser, from a fresh server to the exported file. */
class PagesIT {
    private static final String NAME = "<IMG SRC=X>";
    private static final String MAY = "from=2026-05-01&to=2026-05-01";

    @TempDir
    Path folder;

    @Test
    void administratorOfficersAndAnalystDoTheirJobs() throws IOException {
        Browser.require();
        try (Server server = Server.onChosenServices(folder);
                Browser browser = new Browser(server.address)) {
            browser.logIn(Server.PASSWORD);
            administer(server, browser);
            server.post(
                    AisFrames.particulars("koln-sud", 0, "211000001", NAME, "DA0001"),
                    AisFrames.position("koln-sud", 0, "211000001", 50.92, 6.97).with("slot", 0),
                    speech("koln-sud", "70", 10, 13).withAtis("9211010001"),
                    speech("koln-sud", "10", 20, 23),
                    speech("koln-sud", "10", 30, 42).withAtis("9211010001"),
                    occupancy("koln-sud", "10", 0, 60, 15),
                    occupancy("koln-sud", "10", 120, 60, 0));
            server.expect("/cases", "mmsi", "null", "211000001");
            watch(server, browser);
            enforce(server, browser);
            inspectFrames(server, browser);
            analyse(browser);
            assertThat(browser.complaints).isEmpty();
            assertThat(server.command.err()).isEmpty();
        }
    }

    private static Locator field(Browser browser, String name) {
        return browser.page.locator("main [name=" + name + "]:visible").last();
    }

    private static void administer(Server server, Browser browser) throws IOException {
        browser.follow("Add the first site");
        field(browser, "name").fill("Köln Süd");
        field(browser, "lat").fill("91");
        field(browser, "lon").fill("6,97");
        browser.press("Save");
        browser.expect("[role=alert]", "within ±90");
        field(browser, "lat").fill("50.9");
        browser.press("Save");
        browser.expect("h1", "Köln Süd");
        assertThat(new String(browser.download("main", "Download the site file"), UTF_8))
                .contains("koln-sud");

        browser.follow("Zones");
        browser.expect("h1", "Zones");
        browser.page.waitForSelector("river-map[drawn]");
        field(browser, "name").fill("Harbour");
        for (int corner = 0; corner < 3; corner++) {
            browser.page
                    .locator("river-map")
                    .click(new Locator.ClickOptions().setPosition(50 + 40 * corner, 50 + 40 * (corner % 2)));
        }
        browser.press("Save");
        server.expect("/zones", "id zone", "harbour inland");

        importRegister(server, browser);
        enrol(server, browser);

        browser.open("/rules?scope=zone:harbour");
        browser.page.locator("#atis-missing summary").click();
        field(browser, "min_cn_db").fill("12,5");
        field(browser, "min_cn_db").press("Enter");
        browser.expect("#atis-missing .badge", "Changed");
        assertThat(server.succeed("GET", "/rules", "")).contains("{\"scope\":\"zone:harbour\",\"value\":\"12,5\"}");
    }

    private static void importRegister(Server server, Browser browser) {
        browser.open("/register");
        browser.upload("ships.csv", "name,callsign,valid_from\nListed,PD7001,03/04/2020".getBytes(UTF_8));
        browser.expect("[role=alert]", "Row 2");
        field(browser, "dates").selectOption("day-first");
        browser.press("Preview");
        browser.expect(".lead", "1 new");
        assertThat(server.items("/register")).isEmpty();
        browser.press("Import");
        browser.expect("#register td", "3 Apr 2020");
        browser.open("/register?q=d+700");
        browser.expect("#register td", "Listed");
        browser.open("/register?q=8001");
        browser.expect(".empty", "Nothing fits");

        browser.open("/countries");
        browser.follow("Switzerland");
        browser.expect("#country-rules td", "HE");
        browser.page.waitForSelector("[name=prefixes][value=HE]");
        field(browser, "prefixes").fill("he, hb");
        browser.press("Save");
        browser.expect("#country-rules td", "HE, HB");
        server.expect("/identities?q=9269021234", "callsign", "HB1234");
    }

    private static void enrol(Server server, Browser browser) {
        browser.open("/users");
        field(browser, "name").fill("duty-1");
        field(browser, "password").fill("a long enough password");
        browser.press("Save");
        server.expect("/accounts", "name role", "admin administrator", "duty-1 watch");
        browser.open("/tokens");
        field(browser, "name").fill("reports");
        browser.press("Issue");
        assertThat(server.request(
                                "GET",
                                "/api/v1/me",
                                "",
                                browser.page.locator("#secret").textContent(),
                                HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("reports");
        browser.open("/audit?kind=change");
        browser.expect("#audit td", "Saved account duty-1 as watch");
    }

    private static void watch(Server server, Browser browser) {
        browser.open("/?at=2026-05-01T08:00:45Z");
        browser.expect(".leaflet-tooltip.speaking", NAME + " · Ch 10");
        browser.press(NAME + " · DA0001");
        browser.expect("#vessel-card", "Germany");
        browser.page.locator("replay-slider input").fill("0");
        browser.expectOnMap("vessels.size === 0");

        server.post(
                Calls.alert("211000001", Calls.NIJMEGEN).onVhf("koln-sud", 0).with("time", Instant.now()));
        browser.expect(".alarm", "Sinking · Waal km");
        browser.press("Acknowledge");
        server.expect("/incidents", "status", "confirmed");
        browser.page.context().setOffline(true);
        browser.expect("stale-notice", "stale");
        browser.page.context().setOffline(false);
        browser.complaints.removeIf(complaint -> complaint.contains("ERR_INTERNET_DISCONNECTED"));
    }

    private static void enforce(Server server, Browser browser) throws IOException {
        browser.open("/search?q=da+0001");
        browser.follow(NAME);
        browser.expect("#transmissions td", "Rhine km");
        assertThat(new String(browser.download("main", "GeoJSON"), UTF_8)).contains("[6.97,50.92]");
        browser.follow("Channel 70 misuse");
        browser.expect("#reception", "ATIS 9211010001");
        field(browser, "note").fill("Heard it too & said so");
        browser.press("Confirm");
        server.expect("/findings?rule=channel-70-misuse", "status decision/note", "confirmed Heard it too & said so");
        browser.follow("Open the case");
        field(browser, "status").selectOption("WARNED");
        browser.press("Save");
        browser.expect(".heading .badge", "Warned");
        assertThat(new String(browser.download("main", "PDF"), ISO_8859_1)).startsWith("%PDF");
        browser.press("Freeze the evidence");
        browser.expect(".checksum", "SHA-256");
        byte[] bundle = browser.download(browser.page.locator("div:has(> .checksum) > a"));
        browser.open("/cases");
        browser.follow("Verify evidence");
        browser.expect("h1", "Verify evidence");
        browser.upload("copy.zip", bundle);
        browser.expect(".badge.good", "Intact");
        browser.upload("other.zip", "no zip".getBytes(UTF_8));
        browser.expect(".badge.danger", "Not intact");

        browser.open("/findings");
        browser.page.getByLabel("Select all").check();
        browser.press("Dismiss");
        server.expect("/findings?rule=atis-missing", "status", "dismissed");
        field(browser, "status").selectOption("dismissed");
        browser.page.waitForURL("**/findings?status=dismissed");
        browser.follow("ATIS missing");
        browser.expect("#candidates", NAME);
        browser.expect(".leaflet-tooltip.named", "1. " + NAME);

        browser.open("/vessels?flag=DE");
        browser.page.getByLabel("Select all").check();
        field(browser, "fleet").fill("Tankers");
        browser.press("Add to the fleet");
        browser.expect(".toast", "Saved");
        browser.open("/?fleet=Tankers");
        browser.expect(".timebar", "Only 1 chosen");
    }

    private static void inspectFrames(Server server, Browser browser) throws IOException {
        server.post(speech("koln-sud", "10", 0, 1)
                .with("time", "2099-01-01T00:00:00Z")
                .with("end", "2099-01-01T00:00:01Z"));
        server.expect("/frames/rejected", "key", "koln-sud/10");
        browser.open("/frames?type=rejected");
        browser.expect("#rejected summary", "more than 5 minutes ahead");
        browser.open("/frames?type=ais");
        assertThat(new String(browser.download("#frames", "CSV"), UTF_8)).contains("!AIVDM");
    }

    private static void analyse(Browser browser) throws IOException {
        browser.open("/load?channel=10&" + MAY);
        browser.expect("#load-by-channel td", "12.5");
        assertThat(new String(browser.download("#load", "CSV with semicolons"), UTF_8))
                .startsWith("\uFEFFtime;site;channel;observed_s;busy_s;load;")
                .contains("08:00:00Z;koln-sud;10;60;15;0,25;6;", "08:01:00Z;koln-sud;10;0;;;;");
        browser.open("/traffic?" + MAY);
        assertThat(new String(browser.download("#transmission-lengths", "CSV"), UTF_8))
                .contains("koln-sud,10,2,7.5,0,1,1,0");
        browser.open("/slots?" + MAY);
        browser.page.locator("slot-grid canvas").press("ArrowRight");
        browser.expect("slot-grid output", "Slot 0 · Decoded · MMSI 211000001");
        browser.open("/load?from=yesterday");
        browser.expect("[role=alert]", "\"yesterday\" cannot be read");

        browser.page.locator(".menu summary").click();
        browser.page.getByLabel("Language").selectOption("de");
        browser.expect("h1", "Diese Seite");
        browser.open("/compliance?" + MAY);
        browser.expect("#atis-compliance td", "100,0");
        browser.open("/findings?status=dismissed");
        browser.follow("ATIS fehlt");
        browser.expect(".lead", "Sprache auf Kanal 10 endete ohne ATIS.");
        browser.expect("#candidates li", "Laut AIS war das Schiff 2,2 km von Köln Süd entfernt.");
    }
}

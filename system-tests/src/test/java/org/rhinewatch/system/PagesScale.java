package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;

/** Prints the pages' figures in docs/figures.md. It takes minutes, so it runs only by name. */
class PagesScale {
    private static final int VESSELS = 5_000;
    private static final int VIEWERS = 20;
    private static final int SITES = 50;

    // Quarter hours and minutes only where a page of a year or a week reads them: at the first site.
    private static final String YEAR = """
    INSERT INTO load_step
    SELECT step, 's' || site, channel, time, time, time + (step - 1) * interval '1 minute', 60 * step, round((6 * step * random())::numeric, 3), 6, step,
           NULL, NULL, NULL, NULL, NULL, NULL, false, false
    FROM unnest(ARRAY [1440, 60, 15]) step, generate_series(0, 49) site, unnest(ARRAY ['10', '11', '13', '18', '70', '72', '75', '76']) channel,
         generate_series(date_trunc('day', now() - interval '366 days', 'UTC'), now(), step * interval '1 minute') time WHERE step > 15 OR site = 0;
    INSERT INTO traffic_step
    SELECT step, 's' || site, time, channel, step, 3 * step, 10, 20, step, step, step - 1, 1
    FROM unnest(ARRAY [1440, 60]) step, generate_series(0, 49) site, unnest(ARRAY ['10', '13', '72']) channel,
         generate_series(date_trunc('day', now() - interval '366 days', 'UTC'), now(), step * interval '1 minute') time;
    INSERT INTO slot_use
    SELECT 1440, 's' || site, 'AIS1', time, (211100000 + vessel + 7 * extract(doy FROM time)::int)::text, 1, 500, 500
    FROM generate_series(0, 49) site, generate_series(1, 100) vessel, generate_series(date_trunc('day', now() - interval '366 days', 'UTC'), now(), '24 hours') time;
    ANALYZE""";

    @TempDir
    Path folder;

    @Test
    void measure() throws Exception {
        Map<String, String> environment = Server.credentials();
        environment.put("RHINEWATCH_JAVA_OPTS", "");
        try (Server server = new Server(folder, environment);
                Browser browser = new Browser(server.address)) {
            IntStream.range(0, SITES)
                    .forEach(site -> server.declare("s" + site, "Site " + site, 48 + site * 0.08, 7.5));
            browser.logIn(Server.PASSWORD);
            watch(server, browser);
            Server.execute(folder.resolve("rhinewatch-data"), YEAR);
            Server.execute(folder.resolve("rhinewatch-data"), "VACUUM");
            String year =
                    "from=" + LocalDate.now(ZoneOffset.UTC).minusDays(364) + "&to=" + LocalDate.now(ZoneOffset.UTC);
            browser.open("/zones");
            for (String page : List.of(
                    "load?site=s0&",
                    "load?site=s0&channel=10&",
                    "traffic?site=s0&",
                    "compliance?",
                    "slots?site=s0&",
                    "long-range?",
                    "acs?",
                    "calls?")) {
                time(browser, "/" + page + year);
            }
            assertThat(browser.complaints).isEmpty();
        }
    }

    private static void watch(Server server, Browser browser) throws InterruptedException {
        AtomicBoolean sailing = new AtomicBoolean(true);
        Thread fleet = new Thread(() -> {
            for (int second = 0; sailing.get(); second++) {
                report(server, second);
                LockSupport.parkNanos(1_000_000 * (1_000 - System.currentTimeMillis() % 1_000));
            }
        });
        fleet.start();
        browser.page.setDefaultTimeout(180_000);
        browser.expectOnMap("vessels.size === " + VESSELS);
        Thread.sleep(60_000);
        System.out.println(
                "Frames in 20 s, with the median and 99th percentile of their ms: " + browser.page.evaluate("""
    async () => {
      const times = [];
      for (let last = performance.now(), end = last + 20000; last < end;) {
        await new Promise(requestAnimationFrame);
        times.push(-last + (last = performance.now()));
      }
      times.sort((a, b) => a - b);
      return [times.length, times[times.length >> 1], times[Math.floor(times.length * .99)]].map(Math.round);
    }"""));
        speak(server, List.of(browser.page), 1000);
        List<Page> viewers = new ArrayList<>(List.of(browser.page));
        while (viewers.size() < VIEWERS) {
            Page viewer = browser.page.context().browser().newPage();
            viewer.setDefaultTimeout(180_000);
            viewer.context()
                    .addCookies(browser.page.context().cookies().stream()
                            .filter(cookie -> cookie.name.contains("login"))
                            .toList());
            // They share the two cores with the server here, so all but one get the map's data and do not draw it.
            viewer.addInitScript("window.requestAnimationFrame = () => 0");
            viewer.navigate(server.address);
            viewer.waitForFunction(
                    "document.querySelector('river-map')?.vessels?.size === " + VESSELS,
                    null,
                    new Page.WaitForFunctionOptions().setPollingInterval(500));
            viewers.add(viewer);
        }
        speak(server, viewers, 2000);
        viewers.subList(1, VIEWERS).forEach(Page::close);
        sailing.set(false);
        fleet.join();
    }

    /** Each vessel reports every 10 s. */
    private static void report(Server server, int second) {
        server.post(IntStream.range(0, VESSELS)
                .filter(ship -> ship % 10 == second % 10)
                .mapToObj(ship -> AisFrames.position(
                                "s" + ship / 100,
                                0,
                                "" + (211_100_001 + ship),
                                48 + ship * 0.0008 + second * 0.00004,
                                7.3 + ship % 20 * 0.02)
                        .with("time", Instant.now()))
                .toArray());
    }

    private static void speak(Server server, List<Page> viewers, int firstCode) throws InterruptedException {
        List<Long> delaysMs = new ArrayList<>();
        for (int code = firstCode; code < firstCode + 10; code++) {
            for (Page viewer : viewers) {
                viewer.evaluate(
                        "code => { window.seen = new Promise(done => { const look = setInterval(() => { if (document.querySelector('#transmissions').textContent.includes(code)) { clearInterval(look); done(Date.now()); } }, 100); }); }",
                        "924404" + code);
            }
            Instant sent = Instant.now();
            server.post(FrameText.atis("s1", "10", 0, "924404" + code).with("time", sent));
            viewers.forEach(
                    viewer -> delaysMs.add(((Number) viewer.evaluate("seen")).longValue() - sent.toEpochMilli()));
            Thread.sleep(1_300);
        }
        Collections.sort(delaysMs);
        System.out.printf(
                "%d viewers: ATIS shows after %d ms, at most %d%n",
                viewers.size(), delaysMs.get(delaysMs.size() / 2), delaysMs.get(delaysMs.size() - 1));
    }

    /** From the click on a link to the page being there, four times. */
    private static void time(Browser browser, String address) {
        List<Object> timesMs = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            browser.follow("Administration");
            browser.expect("h1", "Sites");
            timesMs.add(browser.page.evaluate("""
    async address => {
      const old = document.querySelector('h1'), start = performance.now();
      document.querySelector('main').appendChild(Object.assign(document.createElement('a'), { href: address })).click();
      while ([old, null].includes(document.querySelector('h1'))) await new Promise(next => setTimeout(next, 5));
      return Math.round(performance.now() - start);
    }""", address));
            assertThat(browser.page.locator("h1").textContent()).doesNotContain("cannot");
        }
        System.out.println(address + " " + timesMs);
    }
}

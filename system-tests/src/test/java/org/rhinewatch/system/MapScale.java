package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;

/** Prints the map's figures in docs/figures.md. It takes minutes, so it runs only by name. */
class MapScale {
    private static final int VESSELS = 5_000;
    private static final int VIEWERS = 20;
    private static final int SITES = 50;

    @TempDir
    Path folder;

    @Test
    void measure() throws Exception {
        try (Server server = Server.asInUse(folder);
                Browser browser = new Browser(server.address)) {
            IntStream.range(0, SITES)
                    .forEach(site -> server.declare("s" + site, "Site " + site, 48 + site * 0.08, 7.5));
            browser.logIn(Server.PASSWORD);
            watch(server, browser);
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
}

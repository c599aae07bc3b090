package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints how long the pages take over a year of 50 sites, for docs/figures.md. It runs only by name. */
class YearScale {
    // Quarter hours only at the site whose pages are opened. SQL cannot make blocks, so the slot users are converted.
    private static final String YEAR = """
    INSERT INTO load_sum
    SELECT step, 's' || site, channel, time, time, time + (step - 1) * interval '1 minute', 60 * step, round((6 * step * random())::numeric, 3), 6, step,
           NULL, NULL, NULL, NULL, NULL, NULL, false, false
    FROM unnest(ARRAY [1440, 60, 15]) step, generate_series(0, 49) site, unnest(ARRAY ['10', '11', '13', '18', '70', '72', '75', '76']) channel,
         generate_series(date_trunc('day', now() - interval '366 days', 'UTC'), now(), step * interval '1 minute') time WHERE step > 15 OR site = 0;
    INSERT INTO traffic_step
    SELECT step, 's' || site, time, channel, step, 3 * step, 10, 20, step, step, step - 1, 1
    FROM unnest(ARRAY [1440, 60]) step, generate_series(0, 49) site, unnest(ARRAY ['10', '13', '72']) channel,
         generate_series(date_trunc('day', now() - interval '366 days', 'UTC'), now(), step * interval '1 minute') time;
    INSERT INTO old_slot_use
    SELECT 1440, 's' || site, 'AIS1', time, (211100000 + vessel + 7 * extract(doy FROM time)::int)::text, 1, 500, 500
    FROM generate_series(0, 49) site, generate_series(1, 100) vessel, generate_series(date_trunc('day', now() - interval '366 days', 'UTC'), now(), '24 hours') time;
    INSERT INTO conversion (name, estimated_rows) VALUES ('old_slot_use', 1);
    ANALYZE""";

    @TempDir
    Path folder;

    @Test
    void measure() throws Exception {
        try (Server server = Server.asInUse(folder);
                Browser browser = new Browser(server.address)) {
            IntStream.range(0, 50).forEach(site -> server.declare("s" + site, "Site " + site, 48 + site * 0.08, 7.5));
            browser.logIn(Server.PASSWORD);
            Server.execute(folder.resolve("rhinewatch-data"), YEAR);
            await().pollDelay(Duration.ofSeconds(10))
                    .atMost(Duration.ofMinutes(20))
                    .until(server::isConverted);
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

package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.rhinewatch.testing.FrameText.speech;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;
import org.rhinewatch.testing.Mailbox;

/** Alerts to a webhook and a mail server, and the NMEA feed, all on this machine. */
class AlertsIT {
    @TempDir
    Path folder;

    private final List<String> hooked = new CopyOnWriteArrayList<>();
    private final AtomicInteger refusals = new AtomicInteger();

    @Test
    void distressGoesAtOnceIsRetriedAndABacklogMakesNoStorm() throws IOException {
        Browser.require();
        HttpServer hook = webhook();
        int nmeaPort = Command.freePort();
        try (Mailbox smtp = new Mailbox();
                Server server = new Server(folder, environment(smtp), "--nmea-port=" + nmeaPort);
                Browser browser = new Browser(server.address);
                Socket plotter = new Socket(InetAddress.getLoopbackAddress(), nmeaPort)) {
            List<String> mailed = smtp.mails();
            server.declare("kaub", "Kaub", 50.085, 7.765);
            browser.logIn(Server.PASSWORD);
            browser.follow("Administration");
            browser.follow("Alerts");
            addRecipient(browser, "http://127.0.0.1:" + hook.getAddress().getPort() + "/secret-path", "127.0.0.1");
            browser.press("Send a test");
            browser.expect(".toast", "Sent.");
            assertThat(hooked).singleElement().asString().contains("This is a test");
            addRecipient(browser, "watch@example.org", "watch@example.org");
            browser.page
                    .getByLabel("MMSI", new Page.GetByLabelOptions().setExact(true))
                    .fill("211000002");
            browser.press("Watch for her");
            browser.expect("#watch-list td", "211000002");

            server.post(IntStream.range(0, 50)
                    .mapToObj(minute -> speech("kaub", "70", 60 * minute, 60 * minute + 3))
                    .toArray());
            double nowS = Duration.between(FrameText.MORNING, Instant.now()).toSeconds();
            server.post(AisFrames.position("kaub", nowS, "211000002", 50.08, 7.76));
            plotter.setSoTimeout(60_000);
            assertThat(new BufferedReader(new InputStreamReader(plotter.getInputStream(), UTF_8)).readLine())
                    .matches("\\\\s:kaub,c:\\d{10}\\*\\w\\w\\\\!AIVDM,1,1,.*");
            await().atMost(Command.PATIENCE)
                    .untilAsserted(() -> assertThat(mailed).hasSize(1));
            assertThat(mailed.get(0)).contains("watch list", "211000002 is heard");

            refusals.set(1);
            server.post(Calls.alert("211000001", Calls.NIJMEGEN).onVhf("kaub", nowS));
            await().atMost(Command.PATIENCE)
                    .untilAsserted(() -> assertThat(List.of(hooked, mailed))
                            .allSatisfy(messages -> assertThat(messages).hasSize(2)));
            assertThat(refusals).hasValue(-1);
            assertThat(List.of(hooked.get(1), mailed.get(1)))
                    .allSatisfy(message ->
                            assertThat(message).contains("Rhinewatch: distress").doesNotContain("violations"));
            assertThat(server.items("/audit").toString()
                            + browser.page.locator("#recipients").textContent())
                    .doesNotContain("secret-path");
            assertThat(browser.complaints).isEmpty();
        } finally {
            hook.stop(0);
        }
    }

    private static Map<String, String> environment(Mailbox smtp) {
        Map<String, String> environment = Server.credentials();
        environment.putAll(Map.of(
                "RHINEWATCH_SMTP_HOST",
                "127.0.0.1",
                "RHINEWATCH_SMTP_PORT",
                "" + smtp.port(),
                "RHINEWATCH_SMTP_STARTTLS",
                "DISABLED"));
        return environment;
    }

    private static void addRecipient(Browser browser, String target, String label) {
        browser.page.locator("[name=target]").fill(target);
        browser.page.getByLabel("Violations").check();
        browser.page.getByLabel("Watch list").check();
        browser.press("Save");
        browser.expect("#recipients td", label);
    }

    private HttpServer webhook() throws IOException {
        HttpServer hook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        hook.createContext("/secret-path", call -> {
            String body = new String(call.getRequestBody().readAllBytes(), UTF_8);
            boolean refused = body.contains("distress") && refusals.getAndDecrement() > 0;
            if (!refused && !body.contains("Rhinewatch: watch list")) {
                hooked.add(body);
            }
            call.sendResponseHeaders(refused ? 503 : 204, -1);
        });
        hook.start();
        return hook;
    }
}

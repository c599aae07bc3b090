package org.rhinewatch.system;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhinewatch.testing.Prerequisite;

/** The Chromium on PATH, which notes every console error and every request to another host. */
final class Browser implements AutoCloseable {
    static final String RIVER = "106,167,212";

    final Page page;
    final List<String> complaints = new ArrayList<>();
    private final Playwright playwright;

    Browser(String address) {
        Path chromium = require();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        page = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))
                .newPage(new com.microsoft.playwright.Browser.NewPageOptions().setIgnoreHTTPSErrors(true));
        page.setViewportSize(1440, 900);
        PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
        page.setDefaultTimeout(120_000);
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                complaints.add(message.text() + " " + message.location());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(address) && !request.url().startsWith("data:")) {
                complaints.add("request to " + request.url());
            }
        });
        page.navigate(address);
    }

    /** Skips the test where there is none. */
    static Path require() {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        Prerequisite.require(found.isPresent(), "chromium on PATH");
        return found.orElseThrow();
    }

    void logIn(String password) {
        logIn("admin", password);
    }

    void logIn(String name, String password) {
        page.getByLabel("Name").fill(name);
        page.getByLabel("Password").fill(password);
        page.getByLabel("Password").press("Enter");
    }

    void logOut() {
        page.locator(".menu summary").click();
        press("Log out");
        page.waitForURL("**/login");
    }

    void expect(String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector, new Page.LocatorOptions().setHasText(text))
                        .first())
                .isVisible();
    }

    /** Waits for a condition on {@code vessels}, the map's markers by MMSI. */
    void expectOnMap(String condition) {
        page.waitForSelector("river-map[drawn]");
        page.waitForFunction("(vessels = document.querySelector('river-map').vessels) => " + condition);
    }

    /** Waits until one of the map's canvases has pixels of this colour, given as "red,green,blue". */
    void expectPainted(String colour) {
        page.waitForFunction("""
                colour => [...document.querySelectorAll('river-map canvas')].some(canvas => {
                  const [red, green, blue] = colour.split(',').map(Number);
                  const pixels = canvas.width ? canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data : [];
                  return pixels.some((value, i) => i % 4 === 0 && value === red && pixels[i + 1] === green && pixels[i + 2] === blue);
                })""", colour, new Page.WaitForFunctionOptions().setPollingInterval(500));
    }

    /** Waits until the page is there, as a link from another would load it. */
    void open(String address) {
        page.navigate(page.url().replaceFirst("(?<=\\d)/.*", "") + address);
        page.waitForSelector(".parts");
    }

    void press(String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    void follow(String name) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    /** The file behind the first link with that text in that part of the page. */
    byte[] download(String part, String text) throws IOException {
        return download(page.locator(part)
                .getByText(text, new Locator.GetByTextOptions().setExact(true))
                .first());
    }

    byte[] download(Locator link) throws IOException {
        return Files.readAllBytes(page.waitForDownload(link::click).path());
    }

    void upload(String name, byte[] content) {
        page.locator("vaadin-upload input[type=file]")
                .setInputFiles(new FilePayload(name, "application/octet-stream", content));
    }

    void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    }

    @Override
    public void close() {
        playwright.close();
    }
}

package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's first command, as its first user sees it. */
class DemoIT {
    @TempDir
    Path folder;

    @Test
    void simulatedShipsSailTalkAndOffend() throws IOException {
        Browser.require();
        Command demo = new Command(folder, Map.of(), "demo", "--port", Command.freePort());
        try (demo;
                Browser browser = new Browser(demo.awaitOutput("(http://\\S+)"))) {
            browser.logIn(demo.awaitOutput("with password (\\S+)"));
            browser.expect(".simulated", "Simulated traffic");
            browser.expectOnMap("vessels.size > 10");
            browser.expectOnMap(
                    "(window.start ??= [...vessels.values()].map(v => v.getLatLng())).some((at, n) => !at.equals([...vessels.values()][n].getLatLng()))");
            browser.expect("#findings li", "ATIS missing");
            browser.expect("#findings li", "Channel 70 misuse");
            browser.expect("#transmissions li", "from her AIS call sign");
            browser.expect(".leaflet-tooltip.speaking", "Ch ");
            browser.screenshot("demo");
            assertThat(browser.complaints).isEmpty();
        }
        assertThat(demo.exitStatus()).isZero();
        assertThat(demo.err()).isEmpty();
        assertThat(folder.resolve("rhinewatch-demo/postgres/data")).isDirectoryNotContaining("glob:**/postmaster.pid");
    }
}

package org.rhinewatch.simulator.demo;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoServerTest {
    @TempDir
    private Path folder;

    @Test
    void portInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> new DemoServer("true", folder, taken.getLocalPort()))
                    .hasMessageStartingWith("Port " + taken.getLocalPort() + " is in use");
        }
    }

    @Test
    void realServersFolderIsLeftAlone() throws IOException {
        Files.createFile(folder.resolve("instance-id"));

        assertThatThrownBy(() -> new DemoServer("true", folder, DemoServer.freePort()))
                .hasMessageContaining("a real server");
    }
}

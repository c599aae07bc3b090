package org.rhinewatch.agent.radio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.agent.Examples.sentence;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.Eventually;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.testing.Prerequisite;

@Timeout(60)
class NmeaFeedTest {
    private static final String FIRST = sentence(211000001);
    private static final String SECOND = sentence(211000002);

    @TempDir
    private Path folder;

    @Test
    void feedKeepsItsSourcesTimeAndIsConnectedAgain() throws IOException {
        Instant before = Instant.now().minusMillis(1);
        try (ServerSocket server = Listening.server();
                Listening feed = new Listening(folder, "{tcp: " + server.getLocalPort() + "}")) {
            try (Socket first = server.accept()) {
                write(first.getOutputStream(), "1777622400 " + FIRST + "\r\n" + SECOND.substring(0, 20));
            }
            try (Socket second = server.accept()) {
                write(second.getOutputStream(), SECOND + "\r\n");
                Eventually.holds(() -> feed.frames.size() == 2);
            }

            assertThat(feed.ships()).containsExactly("211000001", "211000002");
            assertThat(feed.frames.get(0).time()).isEqualTo("2026-05-01T08:00:00Z");
            assertThat(feed.frames.get(1).time()).isBetween(before, Instant.now());
            assertThat(feed.frames.get(1).reception().timeGuessed()).isFalse();
        }
    }

    @Test
    void linesOfTwoSendersDoNotMix() throws IOException {
        int port;
        try (ServerSocket free = Listening.server()) {
            port = free.getLocalPort();
        }
        try (Listening feed = new Listening(folder, "{tcp_listen: " + port + "}");
                Socket one = connect(port);
                Socket two = connect(port)) {
            write(one.getOutputStream(), FIRST.substring(0, 20));
            write(two.getOutputStream(), SECOND + "\n");
            Eventually.holds(() -> feed.frames.size() == 1);
            write(one.getOutputStream(), FIRST.substring(20) + "\n");
            Eventually.holds(() -> feed.frames.size() == 2);

            assertThat(feed.ships()).containsExactly("211000002", "211000001");
        }
    }

    @Test
    void datagramNeedsNoLineEnd() throws IOException {
        int port = Listening.freeUdpPort();
        DatagramPacket packet = new DatagramPacket(FIRST.getBytes(US_ASCII), FIRST.length(), Listening.LOOPBACK, port);
        try (Listening feed = new Listening(folder, "{udp: " + port + "}");
                DatagramSocket sender = new DatagramSocket(0, Listening.LOOPBACK)) {
            repeatUntilHeard(feed, "211000001", () -> sender.send(packet));

            assertThat(feed.notices).isEmpty();
        }
    }

    @Test
    void portInUseIsReported() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(0, Listening.LOOPBACK);
                Listening feed = new Listening(folder, "{udp: " + taken.getLocalPort() + "}")) {
            assertThat(feed.firstNotice()).contains("address already in use");
        }
    }

    @Test
    void serialPortIsReadAgainAfterBeingReplugged() throws IOException, InterruptedException {
        Prerequisite.require(Files.isExecutable(Path.of("/usr/bin/socat")), "socat");
        try (Listening feed = new Listening(folder, "{serial: ./ais-port, baud: 4800}")) {
            for (int mmsi : new int[] {211000001, 211000002}) {
                Process plug = new ProcessBuilder("socat", "-u", "STDIN", "PTY,rawer,link=ais-port")
                        .directory(folder.toFile())
                        .start();
                try {
                    repeatUntilHeard(feed, "" + mmsi, () -> write(plug.getOutputStream(), sentence(mmsi) + "\r\n"));
                } finally {
                    plug.destroy();
                    plug.waitFor();
                }
            }

            assertThat(feed.notices).anyMatch(notice -> notice.contains("the serial port is gone"));
        }
    }

    private interface Sending {
        void send() throws IOException;
    }

    /** Nothing tells a sender when the port has been opened. */
    private static void repeatUntilHeard(Listening feed, String ship, Sending sending) {
        Eventually.holds(() -> {
            try {
                sending.send();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return feed.ships().contains(ship);
        });
    }

    private static Socket connect(int port) throws IOException {
        for (int attempt = 0; ; attempt++) {
            try {
                return new Socket(Listening.LOOPBACK, port);
            } catch (ConnectException e) {
                if (attempt > 500 || !new Stop().pause(Duration.ofMillis(20))) {
                    throw e;
                }
            }
        }
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(US_ASCII));
        out.flush();
    }
}

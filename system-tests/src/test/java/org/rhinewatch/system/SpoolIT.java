package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.nmea.AisSentences;

/** A site that hears ships while its server is away, and is killed. */
@Tag("long")
class SpoolIT {
    private static final int SHIPS = 300;
    private static final int FIRST_MMSI = 211_990_000;

    @TempDir
    Path folder;

    @Test
    void nothingIsLostOverKafkaOrHttp() throws IOException {
        try (Server server = new Server(folder, Server.credentials())) {
            server.declare("kaub", "Kaub", 50.085, 7.765);
            String site = server.succeed("POST", "/sites/kaub/site-file", "");
            String overHttp = site.replace("# url:", "url:");
            String cutOff = site.replaceFirst("(?m)^kafka:.*", "kafka: " + Command.freePort());
            int heard = 0;
            for (String restored : new String[] {site, overHttp}) {
                hearAndCrash(cutOff, heard);
                heard += SHIPS;
                int expected = heard;

                try (Command agent = agent(restored, Command.freePort())) {
                    await().atMost(Command.PATIENCE)
                            .failFast(() -> assertThat(agent.err()).doesNotContain("spool"))
                            .untilAsserted(() -> assertThat(server.items("/frames?type=ais"))
                                    .map(frame -> frame.get("mmsi").asInt() - FIRST_MMSI)
                                    .containsExactlyInAnyOrderElementsOf(
                                            IntStream.range(0, expected).boxed().toList()));
                }
                assertThat(spooledShips()).isZero();
            }
        }
    }

    private void hearAndCrash(String site, int firstShip) throws IOException {
        try (ServerSocket radio = Command.listener();
                Command agent = agent(site, radio.getLocalPort());
                Socket feed = radio.accept()) {
            for (int ship = firstShip; ship < firstShip + SHIPS; ship++) {
                MessageBuilder report = new MessageBuilder(1, PositionReport.LAYOUT, Mmsi.of(FIRST_MMSI + ship));
                feed.getOutputStream()
                        .write((AisSentences.write(report.build(), Channel.AIS1, 0)
                                                .get(0) + "\r\n")
                                .getBytes(US_ASCII));
            }
            await().atMost(Command.PATIENCE).until(() -> spooledShips() == SHIPS);
            agent.kill();
        }
    }

    private Command agent(String site, int radioPort) throws IOException {
        return new Command(
                folder,
                Map.of(),
                "agent",
                Files.writeString(folder.resolve("site.yaml"), site + "receivers: [{tcp: " + radioPort + "}]\n"));
    }

    private long spooledShips() throws IOException {
        long lines = 0;
        try (Stream<Path> files = Files.list(folder.resolve("spool/kaub"))) {
            for (Path file :
                    files.filter(path -> path.toString().contains("-routine")).toList()) {
                lines += Files.readAllLines(file).size();
            }
        }
        return lines;
    }
}

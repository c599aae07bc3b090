package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.rhinewatch.testing.FrameText.speech;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.publish.Kafka;
import org.rhinewatch.agent.publish.MemorySpool;
import org.rhinewatch.agent.publish.Publisher;
import org.rhinewatch.agent.publish.Uplink;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.nmea.AisSentences;
import org.rhinewatch.core.nmea.TagBlocks;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.testing.FrameText;

/** A server that is open to the network, and a site that has nothing but its site file. */
@Tag("long")
class JoiningIT {
    @TempDir
    Path folder;

    @Test
    void siteJoinsOverTlsPublishesOnlyAsItselfReadsNothingAndCanBeRevoked() throws Exception {
        int port = Command.freePort();
        try (Server server = new Server(
                folder, Server.credentials(), port, "--bind=0.0.0.0", "--address=https://localhost:" + port)) {
            server.declare("kaub", "Kaub", 50.085, 7.765);
            String overKafka = server.succeed("POST", "/sites/kaub/site-file", "");
            String overHttps = overKafka.replace("# url:", "url:");
            assertThat(publish(overKafka, 1)).isEmpty();
            assertThat(publish(overHttps, 2)).isEmpty();
            server.expect("/frames", "mmsi", "211000001", "211000002");

            SiteFile site = SiteFile.parse(overKafka, folder.resolve("site.yaml"));
            readsNothing(server, site);
            assertThat(server.request(
                                    "POST",
                                    "/api/v1/frames",
                                    speech("bonn", "70", 0, 3).toString(),
                                    site.key().token(),
                                    HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("site kaub cannot send a frame of bonn");
            assertThatThrownBy(() -> URI.create("http://localhost:" + port + "/login")
                            .toURL()
                            .openStream()
                            .close())
                    .isInstanceOf(IOException.class);

            server.succeed("DELETE", "/sites/kaub/site-file", "");
            assertThat(publish(overHttps, 3)).contains("status 401");
            assertThat(publish(overKafka, 4)).contains("it is revoked");
            assertThat(publish(server.succeed("POST", "/sites/kaub/site-file", ""), 5))
                    .isEmpty();
            server.expect("/frames", "mmsi", "211000001", "211000002", "211000005");
            siteKeepsWhatIsRefused(server);
            assertThat(server.command.err()).isEmpty();
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("rhinewatch-data"))))
                    .isEqualTo("rwx------");
        }
    }

    /** Its files are revoked while it sends 500 frames a second. */
    private void siteKeepsWhatIsRefused(Server server) throws InterruptedException {
        server.declare("bonn", "Bonn", 50.73, 7.1);
        SiteFile site =
                SiteFile.parse(server.succeed("POST", "/sites/bonn/site-file", ""), folder.resolve("bonn.yaml"));
        MemorySpool spool = new MemorySpool();
        int frames = 3_000;
        try (Publisher publisher = new Publisher(Uplink.of(site), site.key(), spool, notice -> {})) {
            for (int n = 0; n < frames; n++) {
                spool.add(FrameJson.read(
                        AisFrames.position("bonn", n, "211000009", 50.73, 7.1).toString()));
                Thread.sleep(2);
                if (n == frames / 3) {
                    await().until(() -> publisher.confirmed() > 0);
                    server.succeed("DELETE", "/sites/bonn/site-file", "");
                }
            }
            await().until(publisher::isInTrouble);

            assertThat(publisher.cause()).contains("revoked");
            assertThat(spool.depth()).isPositive().isEqualTo(frames - publisher.confirmed());
            await().until(() -> server.items("/frames?site=bonn&limit=1000").size() == publisher.confirmed());
            assertThat(server.items("/frames/rejected")).isEmpty();
        }
    }

    /** Gives the agent's complaints. */
    private String publish(String siteFile, int ship) throws IOException {
        AisMessage report = new MessageBuilder(1, PositionReport.LAYOUT, Mmsi.of(211_000_000 + ship)).build();
        Files.writeString(
                folder.resolve("ais.nmea"),
                TagBlocks.lines(
                        new SiteId("mast"), FrameText.at(ship), AisSentences.write(report, Channel.AIS1, 0), 1));
        try (Command agent = new Command(
                folder,
                Map.of(),
                "agent",
                Files.writeString(folder.resolve("site.yaml"), siteFile + "receivers: [{file: ais.nmea}]"))) {
            assertThat(agent.exitStatus() == 0).isEqualTo(agent.err().isEmpty());
            return agent.err();
        }
    }

    private static void readsNothing(Server server, SiteFile site) {
        for (String path : List.of("/api/v1/frames", "/api/v1/me", "/api/v1/openapi", "/q/metrics")) {
            assertThat(server.request("GET", path, "", site.key().token(), HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .as(path)
                    .isIn(401, 403);
        }
        Properties login = Kafka.loginOf(site);
        for (String topic : List.of(Topics.LIVE_FRAMES, Topics.SIGNING, Topics.RESULTS)) {
            try (KafkaConsumer<String, String> reader =
                    new KafkaConsumer<>(login, new StringDeserializer(), new StringDeserializer())) {
                reader.assign(List.of(new TopicPartition(topic, 0)));
                reader.seek(new TopicPartition(topic, 0), 0);
                assertThatThrownBy(() -> reader.poll(Duration.ofSeconds(20)))
                        .as(topic)
                        .isInstanceOf(TopicAuthorizationException.class);
            }
        }
    }
}

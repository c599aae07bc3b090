package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.rhinewatch.testing.FrameText.occupancy;
import static org.rhinewatch.testing.FrameText.speech;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipInputStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;

/** Backup and restore, export and erasure, and retention, one after the other on the same data. */
@Tag("long")
class PrivacyIT {
    private static final String LAWFUL = "211000001";
    private static final String OFFENDER = "211000002";
    private static final List<String> LISTS = List.of(
            "/frames",
            "/findings",
            "/cases",
            "/load",
            "/transmissions",
            "/identities",
            "/register",
            "/sites",
            "/accounts",
            "/slot-users");

    @TempDir
    Path folder;

    @Test
    void backupRestoresAndPersonalDataGoesExceptEvidence() throws Exception {
        Map<String, List<JsonNode>> before;
        String siteFile;
        try (Server server = new Server(folder, Server.credentials(), "--data=old")) {
            fill(server);
            siteFile = server.succeed("POST", "/sites/kaub/site-file", "");
            before = lists(server);
            assertThat(run("backup", "saved.zip", "--data=old")).isZero();
        }
        Files.write(folder.resolve("torn.zip"), Arrays.copyOf(Files.readAllBytes(folder.resolve("saved.zip")), 3000));
        assertThat(run("restore", "torn.zip", "--data=new")).isOne();
        assertThat(run("restore", "saved.zip", "--data=new")).isZero();

        try (Server server = new Server(folder, Server.credentials(), "--data=new")) {
            assertThat(lists(server)).isEqualTo(before);
            assertThat(server.succeed("POST", "/sites/kaub/site-file", "")
                            .lines()
                            .filter(line -> line.startsWith("kafka:")))
                    .singleElement()
                    .isIn(siteFile.lines().toList());
            erase(server);
            expire(server);
            assertThat(server.command.err()).isEmpty();
        }
    }

    private int run(Object... arguments) throws IOException {
        try (Command command = new Command(folder, Map.of(), arguments)) {
            int status = command.exitStatus();
            assertThat(command.err().lines()).hasSize(status);
            return status;
        }
    }

    private static Map<String, List<JsonNode>> lists(Server server) {
        return LISTS.stream().collect(Collectors.toMap(route -> route, server::items));
    }

    private static void fill(Server server) {
        server.declare("kaub", "Kaub", 50.085, 7.765);
        server.succeed("POST", "/register", "name,callsign,mmsi,owner\nHome,DA0001," + LAWFUL + ",Private Person");
        server.post(
                AisFrames.particulars("kaub", 0, LAWFUL, "HOME", "DA0001"),
                AisFrames.position("kaub", 5, LAWFUL, 50.08, 7.76),
                speech("kaub", "10", 10, 13).withAtis("9211010001"),
                AisFrames.particulars("kaub", 2, OFFENDER, "LOUD", "DA0002"),
                AisFrames.position("kaub", 7, OFFENDER, 50.09, 7.77),
                speech("kaub", "70", 20, 23).withAtis("9211010002"),
                speech("kaub", "13", 30, 33).withAtis("9211010002"),
                occupancy("kaub", "10", 0, 60, 3));
        server.expect("/cases", "vessel/name", "LOUD");
        server.expect("/transmissions", "speakers/0/vessel/mmsi", LAWFUL, OFFENDER, OFFENDER);
        server.expect("/slot-users?by=message_type", "bursts", "2", "2");
    }

    private static void erase(Server server) throws IOException {
        assertThat(exportOf(server, LAWFUL))
                .contains("Private Person", "9211010001", "!AIVDM", "50.08")
                .doesNotContain(OFFENDER);
        assertThat(server.api("DELETE", "/vessels/" + OFFENDER + "/data", "").statusCode())
                .isEqualTo(409);
        List<JsonNode> load = server.items("/load");
        server.succeed("DELETE", "/vessels/" + LAWFUL + "/data", "");
        assertThat(exportOf(server, LAWFUL)).isEmpty();
        assertThat(lists(server).toString()).contains(OFFENDER).doesNotContain(LAWFUL, "9211010001", "DA0001", "HOME");
        assertThat(server.items("/load")).isEqualTo(load);
    }

    private void expire(Server server) throws Exception {
        for (String kind : List.of("ais-frames", "other-frames", "tracks", "traffic")) {
            server.succeed("PUT", "/retention/" + kind, "{\"days\": 3}");
        }
        KafkaAccess kafka = new KafkaAccess(Files.readString(folder.resolve("new/kafka-client.properties")));
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.BACKLOG_FRAMES);
        try (Admin admin = Admin.create(kafka.settings())) {
            await().atMost(Command.PATIENCE)
                    .until(() -> admin.describeConfigs(List.of(topic))
                            .all()
                            .get()
                            .get(topic)
                            .get("retention.ms")
                            .value()
                            .equals("259200000"));
        }
        assertThat(server.items("/frames"))
                .as("an old log that has just arrived")
                .hasSize(5);

        Server.execute(folder.resolve("new"), "UPDATE stored_day SET stored_at = now() - interval '5 days'");
        server.succeed("PUT", "/retention/findings", "{\"days\": 3}");
        server.expect("/frames", "channel", "70");
        server.expect("/findings", "rule mmsi", "channel-70-misuse " + OFFENDER);
        server.expect("/transmissions", "channel", "70");

        server.succeed("POST", "/cases/mmsi-" + OFFENDER + "/entries", "{\"status\": \"closed\"}");
        server.succeed("PUT", "/retention/findings", "{\"days\": 2}");
        server.expect("/frames", "channel");
        server.expect("/findings", "rule");
        server.expect("/load?channel=10", "load", "0.05");
    }

    private static String exportOf(Server server, String mmsi) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(server.request(
                        "GET",
                        "/api/v1/vessels/" + mmsi + "/data",
                        "",
                        Server.TOKEN,
                        HttpResponse.BodyHandlers.ofInputStream())
                .body())) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }
}

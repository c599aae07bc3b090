package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;
import static org.rhinewatch.testing.FrameText.occupancy;
import static org.rhinewatch.testing.FrameText.speech;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rhinewatch.agent.publish.DiskSpool;
import org.rhinewatch.benchmarks.load.Backlog;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;
import org.rhinewatch.testing.SharedData;

/**
 * What each release left behind, in src/test/releases, opens in today's archive, and its programs still work. For a new release,
 * run this once with -Drelease=VERSION; never change what an earlier one recorded.
 */
class UpgradeIT {
    private static final Path RELEASES = SharedData.projectRoot().resolve("system-tests/src/test/releases");
    private static final Path MIGRATIONS = SharedData.projectRoot().resolve("store/src/main/resources/db/migration");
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
            "/acs-sessions",
            "/incidents");

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        if (System.getProperty("release") != null) {
            return List.of(RELEASES.resolve(System.getProperty("release")));
        }
        try (Stream<Path> all = Files.list(RELEASES)) {
            return all.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void dataOpensAndProgramsKeepWorking(Path release) throws Exception {
        if (!Files.exists(release)) {
            record(Files.createDirectories(release));
        }
        assertThat(migrations())
                .as("a released migration is never edited")
                .containsAll(Files.readAllLines(release.resolve("migrations.txt")));
        Map<String, String> environment = Server.credentials();
        environment.put(Command.LAUNCHER, unpackArchive().toString());
        tar("-xzf", release.resolve("folders.tar.gz"));
        try (Command restore = new Command(folder, environment, "restore", release.resolve("backup.zip"))) {
            assertThat(restore.exitStatus()).as(restore.err()).isZero();
        }
        Files.delete(folder.resolve("rhinewatch-data/kafka-port"));

        try (Server server = new Server(folder, environment)) {
            assertHolds(
                    "OpenAPI",
                    Server.json(server.succeed("GET", "/openapi?format=json", "")),
                    Server.json(Files.readString(release.resolve("openapi.json"))));
            await().atMost(Command.PATIENCE).until(server::isConverted);
            assertHolds("lists", lists(server), Server.json(Files.readString(release.resolve("lists.json"))));
            // Only the stored alert makes this answer part of the old incident.
            server.post(Calls.acknowledgement("002110000", "211000001").onVhf("kaub", 200));
            server.expect("/incidents", "time state", "2026-05-01T08:00:50Z acknowledged");

            assertThat(server.post(Files.readString(release.resolve("frames.jsonl")))
                            .get("rejected")
                            .asInt())
                    .isZero();

            // The spool holds the ATIS that clears a stored finding, which only the tasks' stored state can tell.
            Files.writeString(
                    folder.resolve("site.yaml"),
                    Files.readString(release.resolve("site.yaml")) + "url: " + server.address + "\nreceivers: [{tcp: "
                            + Command.freePort() + "}]\n");
            try (Command agent = new Command(folder, environment, "agent", "site.yaml")) {
                server.expect("/findings?rule=atis-missing", "status", "withdrawn");
                assertThat(agent.err()).doesNotContain("spool");
                // Its frames have been judged again by now, and would no longer prove it.
                server.expect("/findings?rule=channel-70-misuse", "kind status", "violation open");
            }
            assertThat(server.command.err()).isEmpty();
        }
    }

    /** More may have come; nothing may have gone or changed, but for prose. */
    private static void assertHolds(String place, JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.properties().stream()
                    .filter(field -> !field.getKey().matches("summary|description|info|servers|reasons"))
                    .forEach(field ->
                            assertHolds(place + "/" + field.getKey(), now.path(field.getKey()), field.getValue()));
        } else if (then.isArray()) {
            then.forEach(item ->
                    assertThat(now).as(place + " holds " + item).anySatisfy(other -> assertHolds(place, other, item)));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }

    private void record(Path release) throws Exception {
        Path work = Files.createDirectory(folder.resolve("recording"));
        try (Server server = new Server(work, Server.credentials())) {
            server.declare("kaub", "Kaub", 50.085, 7.765);
            for (JsonNode period : server.items("/retention")) {
                server.succeed("PUT", "/retention/" + period.get("kind").asText(), "{\"days\": 36500}");
            }
            server.succeed("POST", "/register", "name,callsign,mmsi\nSample,DA0001,211000001");
            List<Object> frames = List.of(
                    AisFrames.particulars("kaub", 0, "211000001", "SAMPLE", "DA0001"),
                    AisFrames.position("kaub", 5, "211000001", 50.08, 7.76),
                    speech("kaub", "10", 10, 13),
                    speech("kaub", "70", 20, 23).withAtis("9211010001"),
                    FrameText.atis("kaub", "70", 22.7, "9211010001"),
                    occupancy("kaub", "10", 0, 60, 3),
                    FrameText.undecoded("kaub", "13", 40, "atis"),
                    Calls.alert("211000001", Calls.NIJMEGEN).onVhf("kaub", 50),
                    Calls.acs("211000001", "211000002", 0, Calls.simplex(8294)).on(8376.5, "kaub", 60),
                    FrameText.heartbeat("kaub", 70, "finished", -60, 2));
            Files.write(
                    release.resolve("frames.jsonl"),
                    frames.stream().map(String::valueOf).toList());
            server.post(frames.toArray());
            try (Backlog backlog = new Backlog(
                    new KafkaAccess(Files.readString(work.resolve("rhinewatch-data/kafka-client.properties"))))) {
                backlog.awaitEnd();
            }
            server.expect("/findings?rule=atis-missing", "status", "open");
            server.succeed("POST", "/cases/mmsi-211000001/entries", "{\"status\": \"warned\"}");
            Files.writeString(release.resolve("site.yaml"), server.succeed("POST", "/sites/kaub/site-file", ""));
            Files.writeString(release.resolve("openapi.json"), server.succeed("GET", "/openapi?format=json", ""));
            Files.writeString(release.resolve("lists.json"), lists(server).toPrettyString());
        }
        try (Command backup = new Command(work, Map.of(), "backup", release.resolve("backup.zip"))) {
            assertThat(backup.exitStatus()).isZero();
        }
        try (DiskSpool spool = DiskSpool.in(work.resolve("spool/kaub"), 1 << 30, sentence -> fail(sentence))) {
            spool.add(FrameJson.read(
                    FrameText.atis("kaub", "10", 12.7, "9211010001").toString()));
        }
        tar(
                "-czf",
                release.resolve("folders.tar.gz"),
                "--owner=0",
                "--group=0",
                "-C",
                work,
                "spool",
                "rhinewatch-data/kafka",
                "rhinewatch-data/instance-id");
        Files.write(release.resolve("migrations.txt"), migrations());
    }

    private static ObjectNode lists(Server server) {
        ObjectNode lists = Json.mapper().createObjectNode();
        LISTS.forEach(route -> lists.putArray(route).addAll(server.items(route)));
        return lists;
    }

    private static List<String> migrations() throws IOException {
        List<String> sums = new ArrayList<>();
        try (Stream<Path> files = Files.list(MIGRATIONS)) {
            for (Path file : files.filter(path -> path.getFileName().toString().startsWith("V"))
                    .sorted()
                    .toList()) {
                sums.add(ContentId.of(Files.readString(file)) + " " + file.getFileName());
            }
        }
        return sums;
    }

    private Path unpackArchive() throws IOException {
        String name = "rhinewatch-" + System.getProperty("rhinewatch.version");
        tar("-xzf", SharedData.projectRoot().resolve("deploy/target/" + name + ".tar.gz"));
        return folder.resolve(name).resolve("bin/rhinewatch");
    }

    private void tar(Object... arguments) throws IOException {
        assertThat(new ProcessBuilder(Stream.concat(
                                        Stream.of("tar"), Stream.of(arguments).map(String::valueOf))
                                .toList())
                        .directory(folder.toFile())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
    }
}

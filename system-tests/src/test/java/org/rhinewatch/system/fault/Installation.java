package org.rhinewatch.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.system.Api;
import org.rhinewatch.system.Command;
import org.rhinewatch.system.Server;
import org.rhinewatch.testing.SharedData;

/** Brokers, a database, and each role in processes of its own, all joined by wires. */
final class Installation implements AutoCloseable {
    final List<Part> parts = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();
    final Postgres database;
    final Api api;

    private final Path folder;
    private final List<Wire> sitesToBrokers = new ArrayList<>();
    private final int webPort = Command.freePort();

    Installation(Path folder) throws IOException {
        this.folder = folder;
        database = new Postgres(folder);
        api = new Api("http://127.0.0.1:" + webPort, null);
    }

    /** @param copies of streams and of ingest; the first ingest also serves the API */
    void start(int brokers, int copies) throws IOException {
        Map<String, String> environment = Server.credentials();
        environment.put("RHINEWATCH_KAFKA", startBrokers(brokers));
        environment.put("RHINEWATCH_DB_URL", database.urlThrough(wire(database::port)));
        environment.put("RHINEWATCH_JAVA_OPTS", System.getProperty("server.flags", Command.QUICK_COMPILER));
        for (int copy = 0; copy < copies; copy++) {
            serve(
                    "ingest-" + copy,
                    environment,
                    copy == 0 ? "ingest,web" : "ingest",
                    copy == 0 ? webPort : Command.freePort());
            serve("streams-" + copy, environment, "streams", Command.freePort());
        }
        await().atMost(Duration.ofMinutes(5))
                .ignoreExceptions()
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> {
                    revive();
                    return api.api("GET", "/sites", "").statusCode() == 200;
                });
    }

    /** Every other site publishes over HTTP. Its one radio is never there, so the agent has just its spool to send. */
    void startAgent(int number, SiteId site, long framesASecond) throws IOException {
        String way;
        if (number % 2 == 0) {
            Files.writeString(folder.resolve("plain.properties"), "");
            sitesToBrokers.forEach(wire -> wire.limit(70 * framesASecond));
            way = "kafka: 127.0.0.1:" + sitesToBrokers.get(0).port() + "\nkafka_config: plain.properties";
        } else {
            Wire wire = wire(() -> webPort);
            wire.limit(1_000 * framesASecond);
            way = "url: http://127.0.0.1:" + wire.port();
        }
        Path file = Files.writeString(
                folder.resolve(site + ".yaml"),
                api.succeed("POST", "/sites/" + site + "/site-file", "").replaceFirst("(?m)^url:.*", way)
                        + "receivers: [{tcp: " + Command.freePort() + "}]\n");
        parts.add(new Part(
                folder,
                "agent-" + number,
                Map.of("RHINEWATCH_JAVA_OPTS", Command.QUICK_COMPILER),
                launcher(),
                "agent",
                file));
    }

    /** The links are slow only so that frames are under way during every fault. */
    void speedUp() {
        wires.forEach(wire -> wire.limit(Long.MAX_VALUE));
    }

    void revive() throws IOException {
        for (Part part : parts) {
            part.revive();
        }
    }

    private void serve(String name, Map<String, String> environment, String roles, int port) throws IOException {
        parts.add(new Part(
                folder,
                name,
                environment,
                launcher(),
                "serve",
                "--data=" + name,
                "--roles=" + roles,
                "--port=" + port));
    }

    private String startBrokers(int count) throws IOException {
        List<Integer> controllers = new ArrayList<>();
        while (controllers.size() < count) {
            controllers.add(Command.freePort());
        }
        List<String> addresses = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            int peers = Command.freePort();
            int roles = Command.freePort();
            int sites = Command.freePort();
            addresses.add("127.0.0.1:" + wire(() -> roles).port());
            sitesToBrokers.add(wire(() -> sites));
            String name = "broker-" + id;
            Files.writeString(
                    folder.resolve(name + ".properties"),
                    String.join(
                            "\n",
                            "process.roles=broker,controller",
                            "node.id=" + id,
                            "log.dirs=" + name,
                            "listeners=PEERS://127.0.0.1:" + peers + ",ROLES://127.0.0.1:" + roles
                                    + ",SITES://127.0.0.1:" + sites + ",CONTROLLER://127.0.0.1:" + controllers.get(id),
                            "advertised.listeners=PEERS://127.0.0.1:" + peers + ",ROLES://" + addresses.get(id)
                                    + ",SITES://127.0.0.1:"
                                    + sitesToBrokers.get(id).port(),
                            "listener.security.protocol.map=PEERS:PLAINTEXT,ROLES:PLAINTEXT,SITES:PLAINTEXT,CONTROLLER:PLAINTEXT",
                            "inter.broker.listener.name=PEERS",
                            "controller.listener.names=CONTROLLER",
                            "controller.quorum.voters="
                                    + IntStream.range(0, count)
                                            .mapToObj(n -> n + "@127.0.0.1:" + controllers.get(n))
                                            .collect(Collectors.joining(",")),
                            "offsets.topic.replication.factor=" + count,
                            "offsets.topic.num.partitions=1",
                            "group.initial.rebalance.delay.ms=0",
                            "auto.create.topics.enable=false",
                            "log.cleaner.dedupe.buffer.size=16000000",
                            "log.index.size.max.bytes=1000000"));
            assertThat(Part.ofJava(
                                    folder,
                                    name,
                                    "kafka.tools.StorageTool",
                                    "format",
                                    "-t",
                                    "RhinewatchFaultRun000g",
                                    "-c",
                                    name + ".properties")
                            .awaitExit())
                    .isZero();
            parts.add(Part.ofJava(folder, name, "kafka.Kafka", name + ".properties"));
        }
        Properties settings = new KafkaAccess("bootstrap.servers=" + String.join(",", addresses)).settings();
        try (Admin admin = Admin.create(settings)) {
            await().atMost(Duration.ofMinutes(3))
                    .ignoreExceptions()
                    .until(() -> admin.describeCluster().nodes().get().size() == count);
        }
        return String.join(",", addresses);
    }

    private Wire wire(IntSupplier target) throws IOException {
        Wire wire = new Wire(target);
        wires.add(wire);
        return wire;
    }

    private static Path launcher() {
        return SharedData.projectRoot().resolve("rhinewatch");
    }

    @Override
    public void close() throws IOException {
        parts.forEach(Part::close);
        database.close();
        for (Wire wire : wires) {
            wire.close();
        }
    }
}

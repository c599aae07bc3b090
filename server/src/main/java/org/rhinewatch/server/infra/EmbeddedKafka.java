package org.rhinewatch.server.infra;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One real Kafka broker, its own controller, inside this process and on loopback. */
public final class EmbeddedKafka {
    private static final int NODE_ID = 1;

    private final KafkaRaftServer server;
    private final String address;

    private EmbeddedKafka(KafkaRaftServer server, String address) {
        this.server = server;
        this.address = address;
    }

    public static EmbeddedKafka start(DataFolder folder) {
        // Site files hold this port, so it must be the same at every start.
        String port = folder.remembered("kafka-port", () -> String.valueOf(Ports.free()));
        if (!port.matches("[1-5]?\\d{1,4}")) {
            throw new StartException("The file " + folder.resolve("kafka-port") + " must hold a port below 60000.");
        }
        Ports.requireFree(
                Ports.LOOPBACK,
                Integer.parseInt(port),
                "the embedded Kafka needs it, as " + folder.resolve("kafka-port") + " says");
        Path logs = folder.resolve("kafka");
        if (logs.toString().contains(",")) {
            throw new StartException(
                    "Kafka cannot use a data folder with a comma in its path; choose another with --data.");
        }
        String address = Ports.LOOPBACK + ":" + port;
        try {
            if (!Files.exists(logs.resolve("meta.properties"))) {
                format(logs.toString());
            }
            KafkaRaftServer server =
                    new KafkaRaftServer(KafkaConfig.fromProps(settings(address, logs), false), Time.SYSTEM);
            server.startup();
            return new EmbeddedKafka(server, address);
        } catch (Exception e) {
            throw new StartException("The embedded Kafka in " + logs + " did not start: " + e.getMessage(), e);
        }
    }

    private static void format(String logs) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(NODE_ID)
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(logs))
                .setMetadataLogDirectory(logs)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .run();
    }

    private static Properties settings(String address, Path logs) {
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        Properties settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", String.valueOf(NODE_ID));
        settings.put("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", NODE_ID + "@" + controller);
        settings.put("log.dirs", logs.toString());
        // A single broker has no replica, so a record is safe only once it is on disk.
        settings.put("log.flush.interval.messages", "1");
        settings.put("auto.create.topics.enable", "false");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("log.cleaner.dedupe.buffer.size", String.valueOf(16 << 20));
        settings.put("log.index.size.max.bytes", String.valueOf(1 << 20));
        settings.put("num.io.threads", "4");
        settings.put("num.network.threads", "2");
        return settings;
    }

    public String address() {
        return address;
    }

    public void stop() {
        server.shutdown();
        server.awaitShutdown();
    }
}

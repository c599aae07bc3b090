package org.rhinewatch.server.infra;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.store.access.Secrets;

/** One real Kafka broker, its own controller, inside this process. Sites have a port of their own, and nobody gets in without a login. */
public final class EmbeddedKafka {
    private static final int NODE_ID = 1;
    private static final String USER = "server";
    private static final String PLAIN = "org.apache.kafka.common.security.plain.PlainLoginModule required";

    /** Held, since a logger that nobody holds loses its filter. */
    private static final Logger STATE_CHANGES = Logger.getLogger("state.change.logger");

    private final KafkaRaftServer server;
    private final KafkaAccess access;
    private final String sitesAddress;
    private final KeyringFollower keys;

    private EmbeddedKafka(KafkaRaftServer server, KafkaAccess access, String sitesAddress) {
        this.server = server;
        this.access = access;
        this.sitesAddress = sitesAddress;
        keys = new KeyringFollower(access);
        SiteLogin.follow(keys);
    }

    public static EmbeddedKafka start(DataFolder folder, Exposure exposure) {
        // The broker reports each partition that is added to a topic as an error.
        STATE_CHANGES.setFilter(line -> !String.valueOf(line.getMessage()).contains("to exist, but it was missing"));
        String sitesHost = exposure.tls() == null ? Ports.LOOPBACK : exposure.bind();
        int sitesPort = lastingPort(folder, "kafka-port", sitesHost);
        String own = Ports.LOOPBACK + ":" + lastingPort(folder, "kafka-server-port", Ports.LOOPBACK);
        String password = folder.remembered("kafka-password", () -> Secrets.generate(32));
        String login = PLAIN + " username=\"" + USER + "\" password=\"" + password + "\"";
        KafkaAccess access = new KafkaAccess(String.join(
                "\n",
                "bootstrap.servers=" + own,
                "security.protocol=SASL_PLAINTEXT",
                "sasl.mechanism=PLAIN",
                "sasl.jaas.config=" + login + ";\n"));
        Path logs = folder.resolve("kafka");
        if (logs.toString().contains(",")) {
            throw new StartException(
                    "Kafka cannot use a data folder with a comma in its path; choose another with --data.");
        }
        String sitesAddress = exposure.kafkaHost() + ":" + sitesPort;
        Properties settings = storage(logs);
        listen(
                settings,
                own,
                (sitesHost.contains(":") ? "[" + sitesHost + "]" : sitesHost) + ":" + sitesPort,
                sitesAddress);
        guard(settings, login + " user_" + USER + "=\"" + password + "\";", exposure.tls());
        try {
            if (!Files.exists(logs.resolve("meta.properties"))) {
                format(logs.toString());
            }
            Files.writeString(folder.resolve("kafka-client.properties"), access.text());
            KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
            server.startup();
            SiteRights.grant(access, USER);
            return new EmbeddedKafka(server, access, sitesAddress);
        } catch (Exception e) {
            throw new StartException(
                    "The embedded Kafka in " + logs + " did not start: " + StartException.causeOf(e), e);
        }
    }

    /** Site files and other processes hold these ports, so they must be the same at every start. */
    private static int lastingPort(DataFolder folder, String name, String host) {
        String port = folder.remembered(name, () -> String.valueOf(Ports.free()));
        if (!port.matches("[1-5]?\\d{1,4}")) {
            throw new StartException("The file " + folder.resolve(name) + " must hold a port below 60000.");
        }
        Ports.requireFree(
                host, Integer.parseInt(port), "the embedded Kafka needs it, as " + folder.resolve(name) + " says");
        return Integer.parseInt(port);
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

    private static Properties storage(Path logs) {
        Properties settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", String.valueOf(NODE_ID));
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

    private static void listen(Properties settings, String own, String sites, String sitesAddress) {
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        settings.put("listeners", "SERVER://" + own + ",SITES://" + sites + ",CONTROLLER://" + controller);
        settings.put("advertised.listeners", "SERVER://" + own + ",SITES://" + sitesAddress);
        settings.put("inter.broker.listener.name", "SERVER");
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", NODE_ID + "@" + controller);
        settings.put("listener.name.sites.max.connections", "5000");
        // The broker sets aside as much memory as a request claims to need.
        settings.put("socket.request.max.bytes", String.valueOf(8 << 20));
    }

    private static void guard(Properties settings, String serversLogin, @Nullable Certificates tls) {
        settings.put(
                "listener.security.protocol.map",
                "SERVER:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT,SITES:"
                        + (tls == null ? "SASL_PLAINTEXT" : "SASL_SSL"));
        Stream.of(
                        "sasl.enabled.mechanisms",
                        "sasl.mechanism.inter.broker.protocol",
                        "sasl.mechanism.controller.protocol")
                .forEach(name -> settings.put(name, "PLAIN"));
        settings.put("listener.name.server.plain.sasl.jaas.config", serversLogin);
        settings.put("listener.name.controller.plain.sasl.jaas.config", serversLogin);
        settings.put("listener.name.sites.plain.sasl.jaas.config", PLAIN + ";");
        settings.put("listener.name.sites.plain.sasl.server.callback.handler.class", SiteLogin.class.getName());

        settings.put("authorizer.class.name", SiteAuthorizer.class.getName());
        settings.put("super.users", "User:" + USER);
        if (tls != null) {
            settings.put("listener.name.sites.ssl.keystore.type", "PKCS12");
            settings.put(
                    "listener.name.sites.ssl.keystore.location", tls.keyStore().toString());
            settings.put("listener.name.sites.ssl.keystore.password", tls.password());
        }
    }

    public KafkaAccess access() {
        return access;
    }

    public String sitesAddress() {
        return sitesAddress;
    }

    public void stop() {
        keys.close();
        server.shutdown();
        server.awaitShutdown();
    }
}

package org.rhinewatch.simulator.demo;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.PortNumber;
import org.rhinewatch.core.topic.KafkaAccess;

/** The server as a child process. What it has to complain of, it says on the shared error stream. */
public final class DemoServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private static final String TOKEN = "RHINEWATCH_ADMIN_TOKEN";
    private static final String PASSWORD = "RHINEWATCH_ADMIN_PASSWORD";
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");
    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration LONGEST_START = Duration.ofMinutes(5);
    private static final int STOPPING_S = 35;

    private final Process process;
    private final URI address;
    private final String token;
    private final String password;
    private final boolean isNew;
    private final Path data;

    public DemoServer(String launcher, Path data, int port, String... options) {
        requireFree(port);
        isNew = !Files.exists(data.resolve("instance-id"));
        this.data = data;
        claim(data);
        address = URI.create("http://" + HOST + ":" + port + "/");
        ProcessBuilder builder = new ProcessBuilder(launcher, "serve", "--data=" + data, "--port=" + port)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT);
        builder.command().addAll(List.of(options));
        Map<String, String> environment = builder.environment();
        // Made-up offences must never reach a real installation's Kafka or database.
        environment.keySet().removeIf(name -> name.startsWith("RHINEWATCH_KAFKA") || name.startsWith("RHINEWATCH_DB_"));
        token = secretIn(environment, TOKEN, 24);
        password = secretIn(environment, PASSWORD, 8);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw Problem.failure("The server cannot be started: " + Problem.reason(e) + ".");
        }
    }

    public static String launcher() {
        String launcher = System.getProperty("rhinewatch.launcher");
        if (launcher == null) {
            throw Problem.usage("Start this with the 'rhinewatch' command.");
        }
        return launcher;
    }

    /** On a free port, once it works. */
    public static DemoServer ready(String launcher, Path data, String... options)
            throws IOException, InterruptedException {
        DemoServer server = new DemoServer(launcher, data, freePort(), options);
        try {
            if (!server.awaitReady(new Stop())) {
                throw Problem.failure("The server did not start.");
            }
            return server;
        } catch (Problem | InterruptedException e) {
            server.close();
            throw e;
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    URI address() {
        return address;
    }

    public ServerApi api() {
        return new ServerApi(address, token);
    }

    /** False where the user gave up, or the server ended with a sentence of its own. */
    public boolean awaitReady(Stop stop) throws InterruptedException {
        ServerApi api = api();
        long deadline = System.nanoTime() + LONGEST_START.toNanos();
        while (stop.pause(TICK) && isAlive()) {
            if (api.isReady()) {
                return true;
            }
            if (System.nanoTime() > deadline) {
                throw Problem.failure("The server was not ready after " + LONGEST_START.toMinutes() + " minutes.");
            }
        }
        return false;
    }

    public KafkaAccess kafka() throws IOException {
        return new KafkaAccess(Files.readString(data.resolve("kafka-client.properties")));
    }

    boolean isNew() {
        return isNew;
    }

    String token() {
        return token;
    }

    String password() {
        return password;
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** The server would notice too, but until then whatever holds the port would be taken for it. */
    private static void requireFree(int port) {
        if (!PortNumber.isValid(port)) {
            throw Problem.usage("--port is wrong: " + port + " is not a port from 1 to 65535.");
        }
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        } catch (IOException e) {
            throw Problem.failure("Port " + port + " is in use or not allowed; choose another with --port.");
        }
    }

    private static void claim(Path data) {
        Path mark = data.resolve("demo");
        if (Files.exists(data.resolve("instance-id")) && !Files.exists(mark)) {
            throw Problem.failure(
                    "The data folder " + data + " is in use for a real server; choose another with --data.");
        }
        try {
            Files.createDirectories(data, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            Files.writeString(mark, "This folder is no real server's, and may be deleted.\n");
        } catch (IOException e) {
            throw Problem.failure(data + " cannot be used as the data folder: " + Problem.reason(e) + ".");
        }
    }

    private static String secretIn(Map<String, String> environment, String name, int bytes) {
        byte[] random = new byte[bytes];
        new SecureRandom().nextBytes(random);
        String given = environment.getOrDefault(name, "");
        String secret = given.isBlank() ? HexFormat.of().formatHex(random) : given;
        environment.put(name, secret);
        return secret;
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        try {
            if (process.waitFor(STOPPING_S, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroy);
    }
}

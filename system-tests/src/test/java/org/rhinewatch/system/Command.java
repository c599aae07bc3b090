package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rhinewatch.testing.SharedData;

/** One run of {@code ./rhinewatch}, from a folder of the test's own. */
public final class Command implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    /** A test is over before the optimising compiler pays for itself. Without it, the code cache would shrink to 48 MB. */
    public static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m";

    /** In an environment, names another launcher than the project's own. */
    static final String LAUNCHER = "LAUNCHER";

    private final Process process;
    private final Path out;
    private final Path err;

    Command(Path folder, Map<String, String> environment, Object... arguments) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(environment.getOrDefault(
                LAUNCHER, SharedData.projectRoot().resolve("rhinewatch").toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(builder.command()::add);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("RHINEWATCH_")
                        || name.endsWith("JAVA_OPTIONS")
                        || name.equals("JAVA_TOOL_OPTIONS"));
        builder.environment().put("RHINEWATCH_JAVA_OPTS", List.of(arguments).contains("serve") ? QUICK_COMPILER : "");
        builder.environment().putAll(environment);
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    static ServerSocket listener() throws IOException {
        ServerSocket socket = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        return socket;
    }

    public static int freePort() throws IOException {
        // From below the ranges that outgoing connections and the embedded services take theirs from,
        // and above 10080, which Chromium refuses.
        while (true) {
            try (ServerSocket socket = new ServerSocket(
                    ThreadLocalRandom.current().nextInt(11_000, 20_000), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                Thread.onSpinWait();
            }
        }
    }

    int exitStatus() {
        return exitStatus(PATIENCE);
    }

    int exitStatus(Duration patience) {
        return process.onExit()
                .orTimeout(patience.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    String out() throws IOException {
        return Files.readString(out);
    }

    String err() throws IOException {
        return Files.readString(err);
    }

    /** Waits for a line of standard output and gives the pattern's first group. */
    String awaitOutput(String pattern) throws IOException {
        Pattern wanted = Pattern.compile(pattern);
        await().atMost(PATIENCE).until(() -> wanted.matcher(out()).find() || !process.isAlive());
        Matcher found = wanted.matcher(out());
        assertThat(found.find()).as("'%s' in:%n%s%s", pattern, out(), err()).isTrue();
        return found.group(1);
    }

    void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    @Override
    public void close() {
        process.destroy();
        exitStatus();
    }
}

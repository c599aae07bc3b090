package org.rhinewatch.system.fault;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.testing.SharedData;

/** A process that can be killed and started again. Its output is kept in a file of its name. */
final class Part implements AutoCloseable {
    final String name;

    private final ProcessBuilder builder;
    private Process process;

    Part(Path folder, String name, Map<String, String> environment, Object... command) throws IOException {
        this.name = name;
        builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve(name + ".log").toFile()));
        builder.environment().keySet().removeIf(variable -> variable.startsWith("RHINEWATCH_"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** One of the server's libraries as a program. */
    static Part ofJava(Path folder, String name, String... classAndArguments) throws IOException {
        Path root = SharedData.projectRoot();
        String classes = Stream.of(
                        "server/target/quarkus-app/lib/main/*",
                        "server/target/quarkus-app/lib/boot/*",
                        "server/target/quarkus-app/app/*",
                        "system-tests/target/test-classes")
                .map(part -> root.resolve(part).toString())
                .collect(Collectors.joining(File.pathSeparator));
        return new Part(
                folder,
                name,
                Map.of(),
                Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin/java"),
                                        "-Xmx300m",
                                        "-XX:+UseSerialGC",
                                        "-XX:TieredStopAtLevel=1",
                                        "-cp",
                                        classes),
                                Stream.of(classAndArguments))
                        .toArray());
    }

    int awaitExit() {
        return process.onExit().join().exitValue();
    }

    void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** As a service manager would, also where it has ended by itself. */
    void revive() throws IOException {
        if (!process.isAlive()) {
            process = builder.start();
        }
    }

    @Override
    public void close() {
        kill();
    }
}

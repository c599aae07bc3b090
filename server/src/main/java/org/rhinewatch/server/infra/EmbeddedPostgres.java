package org.rhinewatch.server.infra;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhinewatch.store.access.Secrets;

/** A real PostgreSQL under the data folder, on loopback, with a password and with its writes flushed. */
public final class EmbeddedPostgres {
    private static final String USER = "rhinewatch";
    private static final String NOBODY = "65534";

    /**
     * Fewer checkpoints write fewer whole pages to the log, and rows that are replaced all the time are vacuumed before they pile
     * up. Neither takes memory, and every commit is still flushed.
     */
    private static final String TUNING =
            "-c checkpoint_timeout=15min -c autovacuum_naptime=15s -c random_page_cost=1.5";

    private final DataFolder folder;
    private final Path home;
    private final Path programs;
    private final Path cluster;
    private List<String> asOrdinaryUser = List.of();

    public EmbeddedPostgres(DataFolder folder) {
        this.folder = folder;
        home = folder.resolve("postgres");
        programs = home.resolve("programs-" + PostgresPrograms.VERSION);
        cluster = home.resolve("data");
    }

    public DatabaseAddress start() {
        try {
            PostgresPrograms.unpackInto(programs);
            if (new UnixSystem().getUid() == 0) {
                asOrdinaryUser = disguiseRoot();
            }
            if (Files.isDirectory(cluster)) {
                stopOrphan();
            } else {
                create(password());
            }
            int port = Ports.free();
            String settings = "-p " + port + " -c listen_addresses=" + Ports.LOOPBACK
                    + " -c unix_socket_directories='' " + TUNING;
            // Relative paths, because pg_ctl passes them through a shell.
            require(
                    postgres(
                            "pg_ctl",
                            "start",
                            "--wait",
                            "--timeout=600",
                            "-D",
                            "data",
                            "-l",
                            "postgres.log",
                            "-o",
                            settings),
                    "start");
            return addressAt(String.valueOf(port));
        } catch (IOException e) {
            throw new StartException("The embedded PostgreSQL cannot be set up in " + home + ": " + e.getMessage(), e);
        }
    }

    /** Of the one that another process has started. */
    public Optional<DatabaseAddress> running() {
        try {
            return Files.readAllLines(cluster.resolve("postmaster.pid")).stream()
                    .skip(3)
                    .findFirst()
                    .map(this::addressAt);
        } catch (IOException notRunning) {
            return Optional.empty();
        }
    }

    private DatabaseAddress addressAt(String port) {
        return new DatabaseAddress("postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres", USER, password());
    }

    private String password() {
        return folder.remembered("postgres-password", () -> Secrets.generate(32));
    }

    public void stop() {
        postgres("pg_ctl", "stop", "--wait", "-m", "fast", "-D", "data");
    }

    private void create(String password) throws IOException {
        Path draft = home.resolve("data.new");
        Path passwordFile = Files.writeString(home.resolve("password.new"), password);
        try {
            run(List.of("rm", "-rf", draft.toString()));
            require(
                    postgres(
                            "initdb",
                            "-D",
                            "data.new",
                            "-U",
                            USER,
                            "--pwfile=password.new",
                            "--auth=scram-sha-256",
                            "--encoding=UTF8",
                            "--locale=C"),
                    "create its database");
        } finally {
            Files.delete(passwordFile);
        }
        Files.move(draft, cluster);
    }

    /** A server that was killed leaves its PostgreSQL running. After a reboot the noted process id may be anybody's. */
    private void stopOrphan() throws IOException {
        Path note = cluster.resolve("postmaster.pid");
        if (Files.exists(note)) {
            boolean ours = Files.readString(note)
                    .lines()
                    .limit(1)
                    .filter(pid -> pid.matches("\\d+"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                    .anyMatch(process -> process.info().commandLine().orElse("").contains(home.toString()));
            if (ours) {
                stop();
            } else {
                Files.delete(note);
            }
        }
    }

    /** PostgreSQL refuses root. A user namespace hides that; where containers forbid one, it runs as "nobody". */
    private List<String> disguiseRoot() throws IOException {
        boolean ownedByRoot = Files.getAttribute(home, "unix:uid").equals(0);
        if (ownedByRoot && run(List.of("unshare", "--user", "true"))) {
            return List.of("unshare", "--user");
        }
        // The capability lets it through folders that only root may enter, such as the private data folder itself.
        List<String> asNobody = List.of(
                "setpriv",
                "--reuid=" + NOBODY,
                "--regid=" + NOBODY,
                "--clear-groups",
                "--inh-caps=+dac_override",
                "--ambient-caps=+dac_override",
                "--securebits=+no_setuid_fixup");
        if (!run(Stream.concat(asNobody.stream(), Stream.of("true")).toList())
                || !run(List.of("chown", "-R", NOBODY + ":" + NOBODY, home.toString()))) {
            throw new StartException(
                    "PostgreSQL refuses root, and this system lets root become no other user; run as an ordinary user or set RHINEWATCH_DB_URL.");
        }
        return asNobody;
    }

    private boolean postgres(String program, String... arguments) {
        List<String> command = new ArrayList<>(asOrdinaryUser);
        command.add(programs.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return run(command);
    }

    private boolean run(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        home.resolve("control.log").toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("RHINEWATCH_"));
        builder.environment().put("LC_ALL", "C");
        try {
            return builder.start().onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private void require(boolean succeeded, String action) {
        if (!succeeded) {
            throw new StartException(
                    "The embedded PostgreSQL could not " + action + "; the logs in " + home + " say why.");
        }
    }
}

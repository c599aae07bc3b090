package org.rhinewatch.server;

import static org.rhinewatch.server.Settings.set;

import java.nio.file.Files;
import java.nio.file.Path;
import org.rhinewatch.server.infra.DataFolder;
import org.rhinewatch.server.infra.DatabaseAddress;
import org.rhinewatch.server.infra.EmbeddedPostgres;
import org.rhinewatch.server.infra.StartException;
import org.rhinewatch.store.access.Secrets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command lines of {@code backup} and {@code restore}. */
abstract class BackupOptions implements Job {
    @Parameters(paramLabel = "FILE", description = "The backup, a zip file.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "The server's data folder (default: rhinewatch-data).")
    Path data = Path.of("rhinewatch-data");

    @Command(
            name = "rhinewatch backup",
            description =
                    "Saves the database, the server's certificate authority and its Kafka port. The server may be running.",
            footer = "%nExample: rhinewatch backup monday.zip --data /srv/rhinewatch")
    static final class Backup extends BackupOptions {
        @Override
        public Class<Maintenance> prepare(Services services) {
            if (Files.exists(file)) {
                throw new StartException(file + " exists; choose another name.");
            }
            return run("backup", Settings.externalDatabase().orElseGet(() -> {
                if (!Files.isDirectory(data.resolve("postgres/data"))) {
                    throw new StartException(
                            "The folder " + data + " holds no database; name the server's with --data.");
                }
                return DataFolder.inUse(data)
                        .flatMap(folder -> new EmbeddedPostgres(folder).running())
                        .orElseGet(() -> services.startDatabase(services.lock(data)));
            }));
        }
    }

    @Command(
            name = "rhinewatch restore",
            description = "Restores a backup into a new data folder, or into the empty database of RHINEWATCH_DB_URL.",
            footer = "%nExample: rhinewatch restore monday.zip --data /srv/rhinewatch-new")
    static final class Restore extends BackupOptions {
        @Override
        public Class<Maintenance> prepare(Services services) {
            Maintenance.check(file);
            return run("restore", services.startDatabase(services.lock(data)));
        }
    }

    /** Quarkus is started for its database and migrations alone. */
    Class<Maintenance> run(String action, DatabaseAddress database) {
        Settings.useDatabase(database);
        set("quarkus.flyway.migrate-at-start", false);
        set("quarkus.http.host-enabled", false);
        set("quarkus.http.auth.session.encryption-key", Secrets.generate(48));
        set("rhinewatch.maintenance.action", action);
        set("rhinewatch.maintenance.file", file);
        set("rhinewatch.maintenance.data", data);
        return Maintenance.class;
    }
}

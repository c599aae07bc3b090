package org.rhinewatch.server;

import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.config.Config;
import org.rhinewatch.server.infra.StartException;
import org.rhinewatch.store.backup.Dump;
import org.rhinewatch.store.db.StoreException;

/** Writes or restores a backup: the database, and those files of the data folder that site files depend on. */
@Singleton
public class Maintenance implements QuarkusApplication {
    private static final List<String> FILES = List.of("kafka-port", "authority.p12", "tls-password");

    private final Dump dump;
    private final Config config;

    Maintenance(Dump dump, Config config) {
        this.dump = dump;
        this.config = config;
    }

    @Override
    public int run(String... args) {
        Path file = Path.of(config.getValue("rhinewatch.maintenance.file", String.class));
        Path data = Path.of(config.getValue("rhinewatch.maintenance.data", String.class));
        boolean saving =
                config.getValue("rhinewatch.maintenance.action", String.class).equals("backup");
        try {
            System.out.println(
                    saving
                            ? "Saved " + save(file, data) + " rows in " + file + "."
                            : "Restored " + restore(file, data) + " rows; start the server on " + data + ".");
            return 0;
        } catch (IOException | UncheckedIOException | StoreException | IllegalStateException e) {
            System.err.println(file + (saving ? " was not written: " : " was not restored: ")
                    + (e instanceof NoSuchFileException ? "its folder does not exist" : e.getMessage()) + ".");
            return 1;
        }
    }

    /** Under another name until it is whole, and for its owner's eyes only. */
    private long save(Path file, Path data) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", ".new");
        try (FileOutputStream out = new FileOutputStream(draft.toFile());
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : FILES) {
                if (Files.exists(data.resolve(name))) {
                    zip.putNextEntry(new ZipEntry(name));
                    Files.copy(data.resolve(name), zip);
                }
            }
            long rows = dump.writeTo(zip);
            zip.finish();
            zip.flush();
            out.getFD().sync();
            Files.move(draft, file);
            return rows;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private long restore(Path file, Path data) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long rows = dump.restore(zip);
            for (String name : FILES) {
                if (zip.getEntry(name) != null) {
                    Files.copy(
                            zip.getInputStream(zip.getEntry(name)),
                            data.resolve(name),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            }
            return rows;
        }
    }

    /** Reads it all, before anything is made of it. */
    static void check(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry(Dump.CONTENTS) == null) {
                throw new StartException(file + " is no backup of Rhinewatch.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName() + " is damaged");
                    }
                }
            }
        } catch (IOException e) {
            throw new StartException(
                    Files.exists(file)
                            ? file + " is no whole backup: " + e.getMessage() + "."
                            : file + " does not exist.",
                    e);
        }
    }
}

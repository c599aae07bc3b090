package org.rhinewatch.server.infra;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL that ships with the server. */
final class PostgresPrograms {
    /** As in the pom, so that a newer release unpacks afresh. */
    static final String VERSION = "17.12";

    private PostgresPrograms() {}

    static void unpackInto(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            return;
        }
        InputStream packed = PostgresPrograms.class.getResourceAsStream("/postgres-" + platform() + ".txz");
        if (packed == null) {
            throw new StartException(
                    "No PostgreSQL is embedded for " + platform() + "; name one in RHINEWATCH_DB_URL.");
        }
        // Renamed when complete, so that an interrupted start leaves nothing half usable.
        Path draft = target.resolveSibling(target.getFileName() + ".new");
        try (TarArchiveInputStream archive =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(packed)))) {
            for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                Path file = entry.resolveIn(draft);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.deleteIfExists(file);
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(archive, file, StandardCopyOption.REPLACE_EXISTING);
                    file.toFile().setExecutable(true, false);
                }
            }
        }
        Files.move(draft, target);
    }

    private static String platform() {
        String system = System.getProperty("os.name").startsWith("Mac")
                ? "darwin"
                : System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return system + "-"
                + System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
    }
}

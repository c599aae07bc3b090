package org.rhinewatch.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The recordings and logs that lie beside the project and are never part of it. */
public final class SharedData {
    private SharedData() {}

    /** A file or folder such as {@code nmea/rhine.nmea}. Call it inside the test, which is then skipped by name. */
    public static Path file(String name) {
        Path folder = projectRoot().resolve("../shared/data").normalize();
        Prerequisite.require(Files.isDirectory(folder), "the recordings in ../shared/data");
        return folder.resolve(name);
    }

    public static Path projectRoot() {
        return Path.of(System.getProperty("rhinewatch.root", "..")).toAbsolutePath();
    }
}

package org.rhinewatch.system;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives each subclass one server for all of its tests. */
abstract class OnOneServer {
    @TempDir
    static Path folder;

    @AutoClose
    static Server server;

    @BeforeAll
    static void startServer() throws IOException {
        server = Server.onChosenServices(folder);
    }
}

package org.rhinewatch.ingest.register;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.store.register.RegisterImport;

/** Clears the register of placeholders when the ingest role starts, since the list of such words grows and stored rows may hold them. */
@Singleton
class PlaceholderCleanup {
    private PlaceholderCleanup() {}

    static void atStart(
            @Observes StartupEvent start,
            @ConfigProperty(name = "rhinewatch.server.roles") List<String> roles,
            RegisterImport register) {
        if (roles.contains("INGEST")) {
            register.clearPlaceholders();
        }
    }
}

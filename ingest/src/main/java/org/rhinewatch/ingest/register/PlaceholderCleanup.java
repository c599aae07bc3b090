package org.rhinewatch.ingest.register;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.store.register.RegisterImport;

/** Clears the register of placeholders at each start, since the list of such words grows and stored rows may hold them. */
@Singleton
class PlaceholderCleanup {
    private PlaceholderCleanup() {}

    static void atStart(
            @Observes StartupEvent start,
            @ConfigProperty(name = "quarkus.datasource.active", defaultValue = "true") boolean hasDatabase,
            RegisterImport register) {
        if (hasDatabase) {
            register.clearPlaceholders();
        }
    }
}

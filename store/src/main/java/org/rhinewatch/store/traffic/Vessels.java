package org.rhinewatch.store.traffic;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.db.Database;

/** The stations on the map. */
@Singleton
public class Vessels {
    private final Database database;

    Vessels(Database database) {
        this.database = database;
    }

    public record Vessel(
            Mmsi mmsi,
            @Nullable String name,
            @Nullable String callsign,
            Instant time,
            boolean timeGuessed,
            double lat,
            double lon,
            @Nullable Double speedKn,
            @Nullable Double courseDeg) {}

    /** Those whose position arrived in the last 24 hours, however old it was by then. */
    public List<Vessel> current() {
        return database.list(Vessel.class, """
                SELECT *, latest_link(mmsi, 'name') AS name, latest_link(mmsi, 'callsign') AS callsign
                FROM vessel_position WHERE stored_at > now() - interval '24 hours'""");
    }
}

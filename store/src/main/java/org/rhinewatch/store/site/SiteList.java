package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.db.Database;

/** Reads the declared sites. */
@Singleton
public class SiteList {
    private final Database database;

    SiteList(Database database) {
        this.database = database;
    }

    /** In the order of their ids. */
    public List<Site> all() {
        return database.list(Site.class, "SELECT * FROM site ORDER BY id COLLATE \"C\"");
    }

    /** As it was at that time, or as it is. */
    public List<SiteHealth> health(@Nullable Instant at) {
        return database.list(SiteHealth.class, """
                SELECT to_json(site) AS site, beat.time AS heard_at, beat.json::json AS heartbeat FROM site LEFT JOIN LATERAL (
                    SELECT time, json FROM frame WHERE type = 'heartbeat' AND frame.site = site.id COLLATE "C"
                                                   AND time <= coalesce(?::timestamptz, 'infinity') ORDER BY time DESC LIMIT 1) beat ON true
                ORDER BY site.name, site.id""", at);
    }

    /** The one with the most statistics of load. */
    public Optional<Site> busiest() {
        return database.list(Site.class, """
    SELECT * FROM site ORDER BY (SELECT sum(busy_s) FROM load_step WHERE step_min = 1440 AND load_step.site = site.id
                                 AND time > now() - interval '8 days') DESC NULLS LAST, id LIMIT 1""").stream().findFirst();
    }
}

package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.frame.Frames;

/** Reads the declared sites. */
@Singleton
public class SiteList {
    private final Database database;
    private final Frames frames;

    SiteList(Database database, Frames frames) {
        this.frames = frames;
        this.database = database;
    }

    /** In the order of their ids. */
    public List<Site> all() {
        return database.list(Site.class, "SELECT * FROM site ORDER BY id COLLATE \"C\"");
    }

    /** As it was at that time, or as it is. */
    public List<SiteHealth> health(@Nullable Instant at) {
        List<Site> sites = database.list(Site.class, "SELECT * FROM site ORDER BY name, id");
        Map<SiteId, Frame> beats =
                frames.latestHeartbeats(sites.stream().map(Site::id).toList(), at);
        return sites.stream()
                .map(site -> {
                    Frame beat = beats.get(site.id());
                    return beat == null
                            ? new SiteHealth(site, null, null)
                            : new SiteHealth(site, beat.time(), (Heartbeat) beat.body());
                })
                .toList();
    }

    /** The one with the most statistics of load. */
    public Optional<Site> busiest() {
        return database.list(Site.class, """
    SELECT * FROM site ORDER BY (SELECT sum(busy_s) FROM load_step WHERE step_min = 1440 AND load_step.site = site.id
                                 AND time > now() - interval '8 days') DESC NULLS LAST, id LIMIT 1""").stream().findFirst();
    }
}

package org.rhinewatch.store.call;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.ReservedConnections;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Vessel;

/** Reads the distress that the watch must see now. */
@Singleton
public class CurrentIncidents {
    /** More than any screen can show; the rest are counted. */
    private static final int MOST = 100;

    // An incident ends by a cancel, by silence, or by an officer who dismisses it.
    private static final String CURRENT = """
            SELECT id, time, sites, incident, alarming, vessel_at(vessel_mmsi, until) AS vessel, alarms
            FROM (SELECT *, count(*) FILTER (WHERE alarming) OVER () AS alarms
                FROM (SELECT id, time, until, sites, incident, vessel_mmsi, status,
                        status = 'open' AND until >= raised_at - ?::interval AS alarming
                    FROM listed_finding WHERE rule = 'distress' AND withdrawn_reason IS NULL
                        AND until >= least(raised_at - ?::interval, now() - ?::interval)) known
                WHERE alarming OR status <> 'dismissed' AND incident ->> 'state' <> 'cancelled' AND until >= now() - ?::interval
                ORDER BY alarming DESC, time DESC, id LIMIT ?) shown
            ORDER BY time DESC, id""";

    private final ReservedConnections database;

    CurrentIncidents(ReservedConnections database) {
        this.database = database;
    }

    /**
     * An incident that has not ended, or that still alarms.
     *
     * @param alarming nobody on watch has acknowledged it, and it was not long over when it arrived
     * @param alarms how many alarm in all, listed or not
     */
    public record Current(
            String id,
            Instant time,
            List<SiteId> sites,
            Incident incident,
            @Nullable Vessel vessel,
            boolean alarming,
            int alarms) {}

    /** Newest first. */
    public List<Current> all() {
        return database.list(
                Current.class,
                CURRENT,
                Findings.PAST,
                Findings.PAST,
                Incident.ENDING_SILENCE,
                Incident.ENDING_SILENCE,
                MOST);
    }
}

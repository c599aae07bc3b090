package org.rhinewatch.web.live;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.traffic.Transmissions;
import org.rhinewatch.store.traffic.Vessels;

/** Reads the river as it is, or as it was. */
@Singleton
public class Snapshots {
    public static final int TRANSMISSIONS = 150;
    private static final int FINDINGS = 50;
    private static final Duration ON_THE_MAP = Duration.ofHours(24);
    private static final Duration WHOLE_READ = Duration.ofSeconds(10);
    /** A position's stamp is that of its transaction's start. */
    private static final Duration OVERLAP = Duration.ofSeconds(1);

    private final SiteList sites;
    private final Vessels vessels;
    private final Transmissions transmissions;
    private final Findings findings;
    private final Map<Mmsi, Vessels.Vessel> known = new HashMap<>();
    private Instant readWhole = Instant.EPOCH;
    private Instant read = Instant.EPOCH;

    Snapshots(SiteList sites, Vessels vessels, Transmissions transmissions, Findings findings) {
        this.sites = sites;
        this.vessels = vessels;
        this.transmissions = transmissions;
        this.findings = findings;
    }

    public Snapshot at(Instant time) {
        return new Snapshot(
                time,
                sites.health(time),
                vessels.at(time),
                transmissions.latest(TRANSMISSIONS, time),
                findings.latest(FINDINGS, time));
    }

    /** Between whole reads, only the vessels that have moved are fetched. */
    synchronized Snapshot now() {
        Instant now = Instant.now();
        boolean whole = readWhole.plus(WHOLE_READ).isBefore(now);
        List<Vessels.Vessel> moved = vessels.storedWithin(
                whole ? ON_THE_MAP : Duration.between(read, now).plus(OVERLAP));
        if (whole) {
            known.clear();
            readWhole = now;
        }
        read = now;
        moved.forEach(vessel -> known.put(vessel.mmsi(), vessel));
        return new Snapshot(
                now,
                sites.health(null),
                List.copyOf(known.values()),
                transmissions.latest(TRANSMISSIONS, null),
                findings.latest(FINDINGS, null));
    }
}

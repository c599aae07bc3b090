package org.rhinewatch.web.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.store.traffic.Vessels;

/** The river at one moment. */
public record Snapshot(
        Instant time,
        List<SiteHealth> sites,
        Collection<Vessels.Vessel> vessels,
        List<StoredTransmission> transmissions,
        List<StoredFinding> findings) {
    private static final Duration HIGHLIGHT = Duration.ofSeconds(15);

    /** The transmissions that have only just ended. */
    public List<StoredTransmission> justHeard() {
        return transmissions.stream()
                .filter(transmission -> transmission.logged().end().isAfter(time.minus(HIGHLIGHT)))
                .toList();
    }
}

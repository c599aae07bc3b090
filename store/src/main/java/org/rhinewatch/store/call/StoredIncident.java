package org.rhinewatch.store.call;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.result.BeaconKind;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.finding.Vessel;

/**
 * A distress finding, told by its casualty.
 *
 * @param past it was over an hour old when it reached the server
 * @param status open until somebody on watch confirms or dismisses it
 * @param beacon where the casualty is one
 */
public record StoredIncident(
        String id,
        Instant time,
        Instant until,
        boolean timeGuessed,
        boolean past,
        List<SiteId> sites,
        Status status,
        String summary,
        @Nullable Vessel vessel,
        @Nullable BeaconKind beacon,
        @JsonUnwrapped Incident incident) {
    public static StoredIncident of(StoredFinding finding) {
        return new StoredIncident(
                finding.id(),
                finding.time(),
                finding.until(),
                finding.timeGuessed(),
                finding.past(),
                finding.sites(),
                finding.status(),
                finding.summary(),
                finding.vessel(),
                BeaconKind.of(finding.mmsi()).orElse(null),
                Objects.requireNonNull(finding.incident()));
    }
}

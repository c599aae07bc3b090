package org.rhinewatch.streams.judging;

import java.time.Instant;
import java.util.List;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;

/**
 * One task's share of a finding.
 *
 * @param reaches it falls away if one of these sites could hear that far at the time
 * @param witnesses the hearings that each prove it by themselves
 */
public record Lapse(Finding finding, List<Reach> reaches, List<FrameRef> witnesses) {
    public Lapse {
        witnesses = Json.listOrEmpty(witnesses);
    }

    public record Reach(Site site, Instant time, double distanceKm) {}

    List<SiteId> sitesToAsk() {
        return reaches.stream().map(reach -> reach.site.id()).distinct().toList();
    }
}

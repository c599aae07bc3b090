package org.rhinewatch.streams.judging;

import java.time.Instant;
import java.util.List;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;

/**
 * One task's share of a finding.
 *
 * @param reaches it falls away if one of these sites could hear that far at the time
 */
public record Lapse(Finding finding, List<Reach> reaches) {
    public record Reach(Site site, Instant time, double distanceKm) {}

    List<SiteId> sitesToAsk() {
        return reaches.stream().map(reach -> reach.site.id()).distinct().toList();
    }
}

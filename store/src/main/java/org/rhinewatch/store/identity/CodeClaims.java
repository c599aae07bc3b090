package org.rhinewatch.store.identity;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;

/** One heard code and its claimants, as the SQL function {@code claims_at} gives them. */
public record CodeClaims(AtisCode code, List<Claimant> claimants) {

    /** @param position where AIS put her at the time */
    public record Claimant(Holder holder, @Nullable Position position) {}

    public Speaker speaker(List<SiteId> heardAt, Regime regime) {
        Set<Holder> inRange = claimants.stream()
                .filter(claimant ->
                        isInRange(claimant.position, heardAt, regime.sites().values()))
                .map(Claimant::holder)
                .collect(Collectors.toSet());
        return Speaker.of(
                code,
                claimants.stream().map(Claimant::holder).toList(),
                inRange::contains,
                regime.book().countries());
    }

    private static boolean isInRange(@Nullable Position position, List<SiteId> heardAt, Collection<Site> declared) {
        return position != null
                && declared.stream().anyMatch(site -> heardAt.contains(site.id()) && site.reaches(position));
    }
}

package org.rhinewatch.streams.transmission;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.Hearing;

/** Which sites can hear one transmission. Each pair's distance is worked out once. */
final class SiteDistances {
    /** Ducts reach farther, but the farther a site, the likelier that it agrees by chance. */
    private static final double LONGEST_DUCT_KM = 250;

    private record Pair(SiteId one, SiteId other) {}

    private record Relation(boolean inEarshot, boolean withinADuct) {}

    private final Map<SiteId, Site> sites;
    private final Map<Pair, Relation> known = new HashMap<>();

    SiteDistances(Map<SiteId, Site> sites) {
        this.sites = sites;
    }

    boolean inEarshot(Hearing one, Hearing other) {
        return areComparable(one, other) && (one.site().equals(other.site()) || between(one, other).inEarshot);
    }

    boolean isWithinADuct(Hearing one, Hearing other) {
        return between(one, other).withinADuct;
    }

    /** A guessed time means something only within its own recording. */
    private static boolean areComparable(Hearing one, Hearing other) {
        return Objects.equals(one.undatedRecording(), other.undatedRecording())
                && (!one.isTimeGuessed() || one.site().equals(other.site()));
    }

    private Relation between(Hearing one, Hearing other) {
        return known.computeIfAbsent(new Pair(one.site(), other.site()), pair -> {
            Site here = sites.get(pair.one);
            Site there = sites.get(pair.other);
            return here == null || there == null
                    ? new Relation(false, false)
                    : new Relation(
                            here.overlaps(there), here.position().distanceKm(there.position()) <= LONGEST_DUCT_KM);
        });
    }
}

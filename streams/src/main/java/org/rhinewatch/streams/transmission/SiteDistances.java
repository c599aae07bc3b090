package org.rhinewatch.streams.transmission;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.Hearing;

/** Which sites can hear one transmission. Each pair's distance is worked out once. */
final class SiteDistances {
    /** Ducts reach farther, but the farther a site, the likelier that it agrees by chance. */
    private static final double LONGEST_DUCT_KM = 250;

    /** A little less, to be safe. */
    private static final double KM_IN_A_DEGREE = 110;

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

    /** For each of them, the places in the list of the later ones that are in its earshot. */
    List<BitSet> inEarshot(List<SiteId> ids) {
        @Nullable Site[] declared = ids.stream().map(sites::get).toArray(Site[]::new);
        List<BitSet> all = new ArrayList<>();
        for (int i = 0; i < declared.length; i++) {
            BitSet near = new BitSet();
            Site here = declared[i];
            for (int k = i + 1; here != null && k < declared.length; k++) {
                Site there = declared[k];
                // The latitudes alone rule out most pairs.
                if (there != null
                        && KM_IN_A_DEGREE * Math.abs(here.lat() - there.lat()) <= here.rangeKm() + there.rangeKm()
                        && here.overlaps(there)) {
                    near.set(k);
                }
            }
            all.add(near);
        }
        return all;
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

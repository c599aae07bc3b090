package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.HeardTransmission;
import org.rhinewatch.streams.rule.Hearing;

/** Decides which hearings are of one transmission. */
final class SameTransmission {
    /** Ducts reach farther, but the farther a site, the likelier that it agrees by chance. */
    private static final double LONGEST_DUCT_KM = 250;

    private final Map<SiteId, Site> sites;

    private SameTransmission(Map<SiteId, Site> sites) {
        this.sites = sites;
    }

    /** The transmissions that the wanted hearings belong to. */
    static List<HeardTransmission> join(List<Hearing> hearings, Predicate<Hearing> wanted, Regime regime) {
        SameTransmission test = new SameTransmission(regime.sites());
        Set<Hearing> joined = Collections.newSetFromMap(new IdentityHashMap<>());
        List<HeardTransmission> transmissions = new ArrayList<>();
        for (Hearing seed : hearings) {
            if (wanted.test(seed) && joined.add(seed)) {
                List<Hearing> members = new ArrayList<>(List.of(seed));
                Set<Hearing> around = Collections.newSetFromMap(new IdentityHashMap<>());
                for (int next = 0; next < members.size(); next++) {
                    Hearing member = members.get(next);
                    for (Hearing other : hearings) {
                        if (member.isAround(other)) {
                            around.add(other);
                            if (!joined.contains(other) && test.holds(member, other)) {
                                joined.add(other);
                                members.add(other);
                            }
                        }
                    }
                }
                members.forEach(around::remove);
                transmissions.add(new HeardTransmission(
                        members, test.neighbours(members, around), test.twins(members, around), regime));
            }
        }
        return transmissions;
    }

    /** The hearings whose transmissions may be judged otherwise now that this one is known. */
    static Predicate<Hearing> affectedBy(Hearing news, Regime regime) {
        SameTransmission test = new SameTransmission(regime.sites());
        return hearing -> news.isAround(hearing)
                && (hearing.frame().equals(news.frame())
                        || test.mayExcuse(news, hearing)
                        || test.areTwins(news, hearing));
    }

    private boolean mayExcuse(Hearing one, Hearing other) {
        return one.mayExcuse(other) && inEarshot(one, other);
    }

    private boolean areTwins(Hearing one, Hearing other) {
        return one.isTwinOf(other) && isWithinADuct(one, other);
    }

    private List<Hearing> neighbours(List<Hearing> members, Set<Hearing> others) {
        return others.stream()
                .filter(other -> members.stream().anyMatch(member -> mayExcuse(other, member)))
                .toList();
    }

    private List<Hearing> twins(List<Hearing> members, Set<Hearing> others) {
        return others.stream()
                .filter(other -> members.stream().anyMatch(member -> areTwins(other, member)))
                .toList();
    }

    private boolean isWithinADuct(Hearing one, Hearing other) {
        Site here = sites.get(one.site());
        Site there = sites.get(other.site());
        return here != null && there != null && here.position().distanceKm(there.position()) <= LONGEST_DUCT_KM;
    }

    private boolean holds(Hearing one, Hearing other) {
        if (!areComparable(one, other)) {
            return false;
        }
        if (one.site().equals(other.site())) {
            return coincideAtOneSite(one, other);
        }

        boolean bothHaveCodes = !one.codes().isEmpty() && !other.codes().isEmpty();
        // One code at one instant is one transmission even at far sites: ducting or a relay carried it.
        boolean canBeOne = bothHaveCodes ? !Collections.disjoint(one.codes(), other.codes()) : inEarshot(one, other);
        return canBeOne
                && coincide(
                        one, other, Hearing.SAME_EDGE.plusMillis((long) one.uncertaintyMs() + other.uncertaintyMs()));
    }

    /** A guessed time means something only within its own recording. */
    private static boolean areComparable(Hearing one, Hearing other) {
        return Objects.equals(one.undatedRecording(), other.undatedRecording())
                && (!one.isTimeGuessed() || one.site().equals(other.site()));
    }

    private boolean inEarshot(Hearing one, Hearing other) {
        Site here = sites.get(one.site());
        Site there = sites.get(other.site());
        return areComparable(one, other)
                && (one.site().equals(other.site()) || (here != null && there != null && here.overlaps(there)));
    }

    /** One clock and one place: the shorter signal's middle lies within the longer. */
    private static boolean coincideAtOneSite(Hearing one, Hearing other) {
        return one.covers(other.middle(), Duration.ZERO) || other.covers(one.middle(), Duration.ZERO);
    }

    private static boolean coincide(Hearing one, Hearing other, Duration tolerance) {
        return isNear(one.start(), other.start(), tolerance)
                || isNear(one.end(), other.end(), tolerance)
                || endsInBurst(one, other, tolerance)
                || endsInBurst(other, one, tolerance);
    }

    /** A radio that mutes ATIS ends its transmission where the burst begins. */
    private static boolean endsInBurst(Hearing carrier, Hearing burst, Duration tolerance) {
        return carrier.carrier() != null && burst.carrier() == null && burst.covers(carrier.end(), tolerance);
    }

    private static boolean isNear(Instant one, Instant other, Duration tolerance) {
        return Duration.between(one, other).abs().compareTo(tolerance) <= 0;
    }
}

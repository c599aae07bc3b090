package org.rhinewatch.store.identity;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.ShipNames;

/**
 * Whether two records are one ship. One value in common never outweighs an identifier that differs.
 *
 * @param strength zero where they are not to be joined
 * @param differs whether any value speaks against it
 */
record Likeness(int strength, long gapS, boolean differs) {
    static final Comparator<Likeness> STRONGEST_FIRST =
            Comparator.comparing((Likeness likeness) -> -likeness.strength).thenComparing(Likeness::gapS);

    /** An MMSI is reissued after about two years. */
    private static final long SAME_ERA_S = Duration.ofDays(365).toSeconds();

    private static final int ONE_STATION = 100;

    boolean joins() {
        return strength > 0;
    }

    boolean contradicts() {
        return !joins() && differs;
    }

    static Likeness of(KnownVessel one, KnownVessel other, CountryRules countries) {
        return new Comparison(one, other, countries).likeness();
    }

    private static final class Comparison {
        private final KnownVessel one;
        private final KnownVessel other;
        private final Set<LinkKind> same = EnumSet.noneOf(LinkKind.class);
        private final Set<LinkKind> different = EnumSet.noneOf(LinkKind.class);
        private final long gapS;

        Comparison(KnownVessel one, KnownVessel other, CountryRules countries) {
            this.one = one;
            this.other = other;
            gapS = gapS(facet -> true);
            compare(LinkKind.MMSI);
            compare(LinkKind.ENI);
            compareNames();
            // A code is a call sign in other clothes, so it counts only in its place.
            if (!compare(LinkKind.CALLSIGN)
                    && !compare(LinkKind.ATIS)
                    && (gives(one, other, countries) || gives(other, one, countries))) {
                same.add(LinkKind.ATIS);
            }
        }

        private boolean compare(LinkKind kind) {
            boolean bothHave =
                    !one.values(kind).isEmpty() && !other.values(kind).isEmpty();
            if (bothHave) {
                (Collections.disjoint(one.values(kind), other.values(kind)) ? different : same).add(kind);
            }
            return bothHave;
        }

        private void compareNames() {
            for (String name : one.values(LinkKind.NAME)) {
                for (String otherName : other.values(LinkKind.NAME)) {
                    if (ShipNames.areSame(name, otherName)) {
                        different.remove(LinkKind.NAME);
                        same.add(LinkKind.NAME);
                        return;
                    }
                    different.add(LinkKind.NAME);
                }
            }
        }

        /** Whether a code that the register states for the one can only be the other's. */
        private boolean gives(KnownVessel stated, KnownVessel ship, CountryRules countries) {
            return !same.contains(LinkKind.MMSI)
                    && stated.values(LinkKind.ATIS).stream().map(AtisCode::new).anyMatch(code -> {
                        var callSigns = countries.callSignsOf(code);
                        return callSigns.isEmpty()
                                ? ship.values(LinkKind.MMSI)
                                        .contains(code.asMmsi().digits())
                                : callSigns.stream()
                                        .map(CallSign::text)
                                        .anyMatch(ship.values(LinkKind.CALLSIGN)::contains);
                    });
        }

        Likeness likeness() {
            boolean oneStation = one.facets().stream()
                    .anyMatch(facet -> facet.isHeard()
                            && other.facets().stream()
                                    .anyMatch(its -> its.source().equals(facet.source())));
            boolean oneTransponder = oneStation && gapS(Facet::isHeard) <= SAME_ERA_S;
            int strength = oneTransponder && different.isEmpty()
                    ? ONE_STATION + same.size()
                    : isOneShip(oneTransponder) ? 10 * same.size() - different.size() : 0;
            if (strength == 0 && oneStation && (one.isBareMmsi() || other.isBareMmsi())) {
                // Years later, and nothing says that it is another ship. Any other claim to it is stronger.
                strength = 1;
            }
            // The ENI comes in a message of its own, so a ship that corrected hers fits the old and the new alike.
            boolean corrected =
                    oneStation && different.equals(EnumSet.of(LinkKind.ENI)) && followEachOther(LinkKind.ENI);
            return new Likeness(strength, gapS, !different.isEmpty() && !corrected);
        }

        private boolean isOneShip(boolean oneTransponder) {
            boolean twoOnTheAir = different.contains(LinkKind.MMSI) && gapS(Facet::isHeard) == 0;
            if (twoOnTheAir || same.isEmpty() || same.equals(EnumSet.of(LinkKind.NAME))) {
                return false;
            }
            boolean bothRegistered = one.isRegistered() && other.isRegistered();
            if (bothRegistered && same.contains(LinkKind.ENI) && gapS(facet -> !facet.isHeard()) > 0) {
                // One row ends before the other begins: the hull was sold.
                return true;
            }
            if (bothRegistered && different.contains(LinkKind.ENI)) {
                return same.size() >= 3;
            }
            boolean heardAsListed = one.isRegistered() != other.isRegistered() && gapS == 0;
            if (same.size() >= 2) {
                return same.size() > different.size() || heardAsListed;
            }
            if (different.isEmpty()) {
                return gapS == 0;
            }
            if (different.size() > 1) {
                return false;
            }
            LinkKind changed = different.iterator().next();
            // Skippers shorten names at will; and a transponder's one value is corrected now and then.
            return (heardAsListed && changed == LinkKind.NAME && !same.contains(LinkKind.ENI) && !bothHeard())
                    || (oneTransponder && followEachOther(changed));
        }

        private boolean bothHeard() {
            return one.isHeard() && other.isHeard();
        }

        private boolean followEachOther(LinkKind kind) {
            return gapS(facet -> facet.isHeard() && facet.links().stream().anyMatch(link -> link.kind() == kind)) > 0;
        }

        /** Between the nearest of those facets. */
        private long gapS(Predicate<Facet> which) {
            long gap = Long.MAX_VALUE;
            for (Facet facet : one.facets()) {
                for (Facet its : other.facets()) {
                    if (which.test(facet) && which.test(its)) {
                        gap = Math.min(gap, facet.span().gapS(its.span()));
                    }
                }
            }
            return gap;
        }
    }
}

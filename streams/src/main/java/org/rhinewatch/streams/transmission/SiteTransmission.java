package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.rule.Hearing;

/** One transmission as one site heard it: a carrier with the bursts in it, or a burst alone. */
final class SiteTransmission {
    /** Up to this uncertainty a clock is taken at its word. A worse one is measured. */
    private static final int GOOD_CLOCK_MS = 500;
    /** Overlapping carriers of one site are rare, so only the last few can cover a hearing. */
    private static final int MOST_OVERLAPPING = 8;

    private static final Comparator<Hearing> LONGEST_CARRIER_FIRST = Comparator.comparing(
                    (Hearing hearing) -> !isCarrier(hearing))
            .thenComparing(hearing -> Duration.between(hearing.end(), hearing.start()))
            .thenComparing(Hearing::frame);

    /** The longest first. */
    private final List<Hearing> parts = new ArrayList<>();

    private final Set<AtisCode> codes = new HashSet<>();
    private boolean wanted;
    private ClockErrors.@Nullable Measurement clockError;
    private boolean endMissed;

    private SiteTransmission() {}

    /**
     * A hearing belongs to a longer one that covers its middle, and never by way of a third.
     *
     * @param hearings by one site's clock
     * @return in the order of time
     */
    static List<SiteTransmission> of(List<Hearing> hearings, Predicate<Hearing> wanted) {
        NavigableMap<Instant, List<SiteTransmission>> byStart = new TreeMap<>();
        for (Hearing hearing : hearings.stream().sorted(LONGEST_CARRIER_FIRST).toList()) {
            SiteTransmission home = holding(hearing, byStart.headMap(hearing.middle(), true));
            if (home == null) {
                home = new SiteTransmission();
                byStart.computeIfAbsent(hearing.start(), any -> new ArrayList<>())
                        .add(home);
            }
            home.parts.add(hearing);
            home.codes.addAll(hearing.codes());
            home.wanted |= wanted.test(hearing);
        }
        return byStart.values().stream().flatMap(List::stream).toList();
    }

    private static @Nullable SiteTransmission holding(
            Hearing hearing, NavigableMap<Instant, List<SiteTransmission>> earlier) {
        int tried = 0;
        for (List<SiteTransmission> begunTogether : earlier.descendingMap().values()) {
            for (SiteTransmission known : begunTogether) {
                // A carrier holds whatever burst the site heard in it.
                if (known.longest().covers(hearing.middle(), Duration.ZERO)
                        && !known.isCalledThroughBy(hearing)
                        && ((known.isCarrier() && !isCarrier(hearing))
                                || mayBeOneSender(known.codes, hearing.codes()))) {
                    return known;
                }
                if (++tried == MOST_OVERLAPPING) {
                    return null;
                }
            }
        }
        return null;
    }

    /** Its own reports, and a second receiver's, begin when it does. */
    private boolean isCalledThroughBy(Hearing other) {
        Transmission carrier = longest().carrier();
        return carrier != null
                && carrier.calledThrough()
                && isCarrier(other)
                && other.start().isAfter(longest().start().plus(Hearing.SAME_EDGE));
    }

    static boolean mayBeOneSender(Collection<AtisCode> one, Collection<AtisCode> other) {
        return one.isEmpty() || other.isEmpty() || !Collections.disjoint(one, other);
    }

    static boolean isCarrier(Hearing hearing) {
        return hearing.kind() == Hearing.Kind.CARRIER || hearing.kind() == Hearing.Kind.ONGOING;
    }

    boolean isCarrier() {
        return isCarrier(longest());
    }

    Hearing longest() {
        return parts.get(0);
    }

    List<Hearing> parts() {
        return parts;
    }

    Set<AtisCode> codes() {
        return codes;
    }

    boolean sharesACodeWith(SiteTransmission other) {
        return !Collections.disjoint(codes, other.codes);
    }

    /** One code at one instant is one transmission even at far sites: ducting or a relay carried it. */
    boolean mayBe(SiteTransmission other, SiteDistances distances) {
        return (codes.isEmpty() || other.codes.isEmpty())
                ? distances.inEarshot(longest(), other.longest())
                : sharesACodeWith(other);
    }

    /** The one thing about two carriers that no clock can falsify. */
    boolean isAsLongAs(SiteTransmission other) {
        return length().minus(other.length()).abs().compareTo(Hearing.SAME_EDGE.multipliedBy(2)) <= 0;
    }

    private Duration length() {
        return Duration.between(longest().start(), longest().end());
    }

    boolean isWanted() {
        return wanted;
    }

    boolean hasGoodClock() {
        return longest().uncertaintyMs() <= GOOD_CLOCK_MS;
    }

    ClockErrors.@Nullable Measurement clockError() {
        return clockError;
    }

    void correctBy(ClockErrors.Measurement error) {
        clockError = error;
    }

    /** One of its times, without the error that was measured. */
    Instant corrected(Instant stated) {
        return clockError == null ? stated : stated.minusMillis(clockError.aheadMs());
    }

    /** The site whose clock its corrected times follow; null for true time. */
    @Nullable
    SiteId clockOwner() {
        return clockError != null
                ? clockError.against()
                : hasGoodClock() ? null : longest().site();
    }

    /** Another site heard the carrier go on, so an ATIS burst at its true end did not reach this one. */
    void missedTheEnd() {
        endMissed = true;
    }

    /**
     * Its hearings as the rules and the log are to see them. A bad clock's are moved onto the better one's, and never
     * outlast it by a mere error of measurement. Their uncertainty stays, so a measured time accuses nobody.
     *
     * @param guide the hearing of the same transmission with the best clock
     */
    List<Hearing> placedBeside(SiteTransmission guide) {
        Instant guideStart = guide.corrected(guide.longest().start());
        Instant guideEnd = guide.corrected(guide.longest().end());
        boolean guided = !hasGoodClock()
                && !guide.equals(this)
                && (guide.hasGoodClock() || !longest().hasTrustedTime());
        Duration shift;
        if (clockError == null) {
            shift = guided ? shiftOnto(guideStart, guideEnd) : Duration.ZERO;
        } else {
            shift = (guided || !longest().hasTrustedTime()) ? Duration.ofMillis(-clockError.aheadMs()) : Duration.ZERO;
        }
        return parts.stream()
                .map(part -> {
                    Instant start = part.start().plus(shift);
                    Instant end = part.end().plus(shift);
                    if (guided && guide.isCarrier()) {
                        start = isJustAfter(guideStart, start) ? guideStart : start;
                        // Of two that end together, the guide must count as the later.
                        end = isJustAfter(end, guideEnd) ? guideEnd.minusNanos(1) : end;
                    }
                    return moved(part, start, end);
                })
                .toList();
    }

    /** The least that makes one edge agree. */
    private Duration shiftOnto(Instant start, Instant end) {
        Duration byStart = Duration.between(longest().start(), start);
        Duration byEnd = Duration.between(longest().end(), end);
        return byStart.abs().compareTo(byEnd.abs()) < 0 ? byStart : byEnd;
    }

    private static boolean isJustAfter(Instant later, Instant earlier) {
        return !later.isBefore(earlier) && !later.isAfter(earlier.plus(Hearing.SAME_EDGE.multipliedBy(3)));
    }

    private Hearing moved(Hearing part, Instant start, Instant end) {
        return start.equals(part.start()) && end.equals(part.end()) && !endMissed
                ? part
                : new Hearing(
                        part.frame(),
                        part.kind(),
                        part.channel(),
                        start,
                        end,
                        part.uncertaintyMs(),
                        part.undatedRecording(),
                        part.carrier(),
                        part.codes(),
                        part.call(),
                        part.passesAtis() && !endMissed,
                        part.strength());
    }
}

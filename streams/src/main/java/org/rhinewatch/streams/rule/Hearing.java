package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Trace;

/**
 * One carrier or one data burst as one site heard it.
 *
 * @param undatedRecording the recording's name where its time is a guess, otherwise null
 * @param carrier the measurements, where the kind is {@link Kind#CARRIER}
 * @param passesAtis an ATIS burst would have reached the decoder: it had IQ, or audio that lately held one
 */
public record Hearing(
        FrameRef frame,
        Kind kind,
        Channel channel,
        Instant start,
        Instant end,
        int uncertaintyMs,
        @Nullable String undatedRecording,
        @Nullable Transmission carrier,
        List<AtisCode> codes,
        @Nullable Call call,
        boolean passesAtis,
        Strength strength) {
    public record Strength(
            @Nullable Double snrDb,
            @Nullable Double levelDbfs,
            @Nullable Double offsetHz) {}

    /** So far two sites may differ on one edge of a carrier, besides their clocks. */
    public static final Duration SAME_EDGE = Duration.ofMillis(150);

    private static final Duration DROPOUT = Duration.ofMillis(400);
    private static final Duration TRAILING = Duration.ofSeconds(1);

    public enum Kind {
        CARRIER,
        /** A carrier that is still on at the hearing's end. */
        ONGOING,
        ATIS,
        DSC,
        UNREADABLE_ATIS,
        /** Unreadable, and DSC for all that is known. */
        UNREADABLE_CALL
    }

    public record Call(String sentence, @Nullable Mmsi caller, boolean distress) {}

    public SiteId site() {
        return frame.site();
    }

    public Hearing passingAtis() {
        return new Hearing(
                frame,
                kind,
                channel,
                start,
                end,
                uncertaintyMs,
                undatedRecording,
                carrier,
                codes,
                call,
                true,
                strength);
    }

    public boolean isTimeGuessed() {
        return undatedRecording != null;
    }

    public boolean hasTrustedTime() {
        return trace().hasTrustedTime();
    }

    public Trace trace() {
        return new Trace(frame, uncertaintyMs, undatedRecording, channel, channel.frequencyHz());
    }

    /** Whether it sounds like a marked lock or traffic centre. */
    public boolean isShoreStation(RuleBook book) {
        return markedHere(book).anyMatch(station -> station.sounds(strength.levelDbfs, strength.offsetHz));
    }

    boolean isSpur(RuleBook book) {
        return book.isSpur(site(), channel, strength.levelDbfs, strength.offsetHz);
    }

    boolean resemblesShoreStation(RuleBook book) {
        return markedHere(book).anyMatch(station -> station.resembles(strength.levelDbfs, strength.offsetHz));
    }

    private Stream<RuleBook.ShoreStation> markedHere(RuleBook book) {
        return book.shoreStations().stream()
                .filter(station ->
                        station.site().equals(site()) && station.channel().equals(channel));
    }

    public Instant middle() {
        return start.plus(Duration.between(start, end).dividedBy(2));
    }

    public boolean covers(Instant time, Duration margin) {
        return !time.isBefore(start.minus(margin)) && !time.isAfter(end.plus(margin));
    }

    /** False for two that are too far apart in time to bear on each other. It is quick, since a busy minute has many pairs. */
    public boolean isAround(Hearing other) {
        long marginS = 3 + (uncertaintyMs + (long) other.uncertaintyMs) / 1000;
        return start.getEpochSecond() - marginS <= other.end.getEpochSecond()
                && other.start.getEpochSecond() - marginS <= end.getEpochSecond();
    }

    public boolean holdsCall() {
        return kind == Kind.DSC || kind == Kind.UNREADABLE_CALL || (carrier != null && carrier.dscSeen());
    }

    /** Whether this, though not of the same transmission, can change what a rule makes of the other. */
    public boolean mayExcuse(Hearing other) {
        return isCallBefore(other) || isAtisAfter(other);
    }

    /** Another site's carrier that came and went with it. Where a second station was on, only one edge need agree. */
    public boolean isTwinOf(Hearing other) {
        Transmission its = other.carrier;
        if (carrier == null
                || its == null
                || site().equals(other.site())
                || !hasTrustedTime()
                || !other.hasTrustedTime()) {
            return false;
        }
        Duration tolerance = SAME_EDGE.plusMillis((long) uncertaintyMs + other.uncertaintyMs);
        boolean starts = Duration.between(start, other.start).abs().compareTo(tolerance) <= 0;
        boolean ends = Duration.between(end, other.end).abs().compareTo(tolerance) <= 0;
        return (carrier.overlapped() || its.overlapped()) ? (starts || ends) : (starts && ends);
    }

    /** A carrier that drops out just before its ATIS looks as if it had ended without. */
    boolean isAtisAfter(Hearing other) {
        return (kind == Kind.ATIS || kind == Kind.UNREADABLE_ATIS)
                && end.isAfter(other.end)
                && start.isBefore(other.end.plus(DROPOUT));
    }

    /** Some radios key again for the ATIS that trails a DSC call. */
    boolean isCallBefore(Hearing other) {
        return holdsCall()
                && start.isBefore(other.start)
                && covers(other.start, TRAILING.plusMillis((long) uncertaintyMs + other.uncertaintyMs));
    }
}

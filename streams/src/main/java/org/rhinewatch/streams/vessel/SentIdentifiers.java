package org.rhinewatch.streams.vessel;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LinkSpan;

/** The names, call signs and ENIs that came with one MMSI. */
record SentIdentifiers(List<Sent> all) {
    /** One link, at whichever sites. */
    record Sent(
            LinkKind kind,
            String value,
            @Nullable CallSign sentWith,
            boolean timeGuessed,
            boolean repaired,
            LinkSpan span) {
        static Sent of(Link link) {
            return new Sent(
                    link.kind(), link.value(), link.sentWith(), link.timeGuessed(), link.repaired(), LinkSpan.of(link));
        }

        String id() {
            return ContentId.of(kind, value, sentWith, timeGuessed, repaired);
        }

        Sent including(Sent other) {
            return new Sent(kind, value, sentWith, timeGuessed, repaired, span.including(other.span));
        }

        /** Whether no rule can tell them apart. */
        boolean isAlike(Sent other) {
            return span.isRepeated() == other.span.isRepeated()
                    && firstHour() == other.firstHour()
                    && lastHour() == other.lastHour();
        }

        private long firstHour() {
            return hourOf(span.first());
        }

        private long lastHour() {
            return hourOf(span.last());
        }
    }

    /** As the database's {@code is_shared}, which decides whom a finding names. */
    boolean showSeveralShipsAt(Instant time) {
        long hour = hourOf(time);
        return telling()
                .map(sent -> Math.min(Math.max(hour, sent.firstHour()), sent.lastHour()))
                .min(Comparator.comparing((Long near) -> Math.abs(near - hour)).thenComparing(near -> near))
                .filter(near ->
                        conflict(telling().filter(sent -> sent.firstHour() <= near + 1 && sent.lastHour() >= near - 1)))
                .isPresent();
    }

    boolean mayShowSeveralShips() {
        return conflict(telling());
    }

    boolean haveTwice(CallSign callSign) {
        return all.stream()
                .filter(sent -> sent.kind == LinkKind.CALLSIGN && sent.value.equals(callSign.text()))
                .collect(Collectors.toMap(Sent::timeGuessed, Sent::span, LinkSpan::including))
                .values()
                .stream()
                .anyMatch(LinkSpan::isRepeated);
    }

    private Stream<Sent> telling() {
        return all.stream()
                .filter(sent -> sent.kind != LinkKind.CALLSIGN && (!sent.repaired || sent.span.isRepeated()));
    }

    /** Two ENIs, or two names without one call sign. */
    private static boolean conflict(Stream<Sent> links) {
        return links.collect(Collectors.groupingBy(sent -> List.of(sent.kind, sent.timeGuessed))).values().stream()
                .anyMatch(alike -> alike.stream().map(Sent::value).distinct().count() > 1
                        && alike.stream()
                                .anyMatch(
                                        sent -> sent.sentWith == null || !sent.sentWith.equals(alike.get(0).sentWith)));
    }

    private static long hourOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), 3_600);
    }
}

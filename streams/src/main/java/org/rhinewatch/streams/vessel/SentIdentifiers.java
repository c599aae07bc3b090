package org.rhinewatch.streams.vessel;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.result.LinkSpan;
import org.rhinewatch.streams.vessel.VesselEvent.Named;

/** The names, call signs and ENIs that came with one MMSI. */
record SentIdentifiers(List<Named> all) {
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
                .filter(sent -> sent.kind() == LinkKind.CALLSIGN && sent.value().equals(callSign.text()))
                .collect(Collectors.toMap(Named::timeGuessed, Named::span, LinkSpan::including))
                .values()
                .stream()
                .anyMatch(LinkSpan::isRepeated);
    }

    private Stream<Named> telling() {
        return all.stream()
                .filter(sent -> sent.kind() != LinkKind.CALLSIGN
                        && (!sent.repaired() || sent.span().isRepeated()));
    }

    /** Two ENIs, or two names without one call sign. */
    private static boolean conflict(Stream<Named> links) {
        return links.collect(Collectors.groupingBy(sent -> List.of(sent.kind(), sent.timeGuessed()))).values().stream()
                .anyMatch(alike -> alike.stream().map(Named::value).distinct().count() > 1
                        && alike.stream()
                                .anyMatch(sent -> sent.sentWith() == null
                                        || !Objects.equals(
                                                sent.sentWith(), alike.get(0).sentWith())));
    }

    static long hourOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), 3_600);
    }
}

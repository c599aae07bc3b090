package org.rhinewatch.streams.rule;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Trace;

/** The rules for a transmission of minutes: {@code stuck-transmitter} and {@code atis-interval}. */
public record LongCarrier(HeardTransmission transmission, Docket docket) {
    /** A radio's timer and the burst itself take a moment. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    /** @param bursts every ATIS or DSC burst on the channel, read or not, up to the given time */
    public void judge(Instant burstsKnownUntil, Supplier<List<Trace>> bursts) {
        if (transmission.channel().isShoreSide()
                || transmission.hearings().stream()
                        .anyMatch(hearing ->
                                hearing.isShoreStation(docket.regime().book()))) {
            Stream.of(Rule.STUCK_TRANSMITTER, Rule.ATIS_INTERVAL)
                    .forEach(rule -> docket.silent(rule, "it-came-from-shore"));
        } else if (transmission.hearings().stream()
                .allMatch(hearing -> hearing.isSpur(docket.regime().book()))) {
            docket.silent(Rule.STUCK_TRANSMITTER, "it-was-leakage-or-spur-of-receiver");
        } else {
            stuck();
            interval(burstsKnownUntil, bursts);
        }
    }

    private void stuck() {
        Terms terms = docket.terms(Rule.STUCK_TRANSMITTER, traces());
        List<Transmission> ended = transmission.hearings().stream()
                .map(Hearing::carrier)
                .filter(Objects::nonNull)
                .toList();
        Instant end = transmission.hearings().stream()
                .map(Hearing::end)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Duration length = Duration.between(transmission.start(), end);
        if (!ended.isEmpty() && ended.stream().allMatch(Transmission::leakageSuspected)) {
            docket.silent(Rule.STUCK_TRANSMITTER, "it-was-leakage-or-spur-of-receiver");
        } else if (length.compareTo(terms.minutes(Settings.STUCK_MIN)) > 0) {
            draft(terms)
                    .lasting(transmission.start(), end)
                    .alert(
                            ended.isEmpty() ? "on" : "ended",
                            Message.of(
                                    ended.isEmpty() ? "carrier-has-held-channel-for" : "carrier-held-channel-for",
                                    transmission.channel(),
                                    inWords(length)));
        }
    }

    private void interval(Instant knownUntil, Supplier<List<Trace>> bursts) {
        Terms terms = docket.terms(Rule.ATIS_INTERVAL, traces());
        Channel channel = transmission.channel();
        List<HeardTransmission.Witness> witnesses = transmission.witnesses().stream()
                .filter(heard -> heardSpeechWell(heard, terms))
                .toList();
        Hearing witness = witnesses.stream()
                .map(HeardTransmission.Witness::hearing)
                .max(Comparator.comparing(hearing -> Duration.between(hearing.start(), hearing.end())))
                .orElse(null);
        if (witness == null || channel.equals(Channel.DSC) || terms.zone() == Zone.MARITIME) {
            docket.silent(Rule.ATIS_INTERVAL, "no-declared-site-where-atis-is-due");
            return;
        }
        List<Instant> marks = bursts.get().stream()
                .filter(burst -> isDuring(burst, witness))
                .map(Trace::time)
                .sorted()
                .collect(Collectors.toCollection(ArrayList::new));
        if (marks.isEmpty()
                && (!transmission.codes().isEmpty()
                        || transmission.holdsUnreadableAtis()
                        || transmission.holdsCall())) {
            docket.silent(Rule.ATIS_INTERVAL, "it-held-burst-and-no-frame-says-when");
            return;
        }
        marks.add(0, witness.start());
        marks.add(Collections.min(List.of(witness.end(), knownUntil)));
        Duration longest = IntStream.range(1, marks.size())
                .mapToObj(i -> Duration.between(marks.get(i - 1), marks.get(i)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (longest.compareTo(terms.minutes(Settings.INTERVAL_MIN).plus(GRACE)) <= 0) {
            docket.silent(Rule.ATIS_INTERVAL, "site-heard-atis-during-it-often-enough");
            return;
        }
        Message what = Message.of("transmission-on-channel-ran-for-without-atis", channel, inWords(longest));
        Draft draft = draft(terms).lasting(witness.start(), witness.end());
        MissingProof.of(transmission, witnesses)
                .ifPresentOrElse(missing -> missing.raise(draft, what), () -> accuse(draft, what, witnesses, terms));
    }

    /** The code at its end shows that it was a ship's, and that this receiver reads her bursts. */
    private static void accuse(Draft draft, Message what, List<HeardTransmission.Witness> witnesses, Terms terms) {
        List<HeardTransmission.Witness> ofAShip = witnesses.stream()
                .filter(witness ->
                        witness.hasWholeProof() && !witness.carrier().atis().isEmpty())
                .toList();
        double limitS = terms.minutes(Settings.INTERVAL_MIN).plus(GRACE).toSeconds();
        if (ofAShip.isEmpty()) {
            draft.possible("maybe-shore", what, "it-may-have-come-from-shore-or-sea");
        } else if (ofAShip.stream()
                .noneMatch(witness -> requireNonNull(witness.carrier().proof()).clearS() > limitS)) {
            draft.possible("covered", what, "fade-or-noise-may-have-hidden-burst");
        } else if (ofAShip.stream().noneMatch(witness -> witness.hearing().hasTrustedTime())) {
            draft.possible("time-unknown", what, "its-time-is-too-unsure-to-check");
        } else {
            draft.violation("speech", what);
        }
    }

    private static boolean heardSpeechWell(HeardTransmission.Witness witness, Terms terms) {
        Transmission carrier = witness.carrier();
        double leastDb = terms.get(Settings.MIN_CN_DB);
        return carrier.content() == Transmission.Content.VOICE
                && witness.hearing().passesAtis()
                && !carrier.faded()
                && !carrier.overlapped()
                && carrier.endCnDb() != null
                && carrier.endCnDb() >= leastDb
                && Objects.requireNonNullElse(witness.hearing().strength().snrDb(), leastDb) >= leastDb;
    }

    private boolean isDuring(Trace burst, Hearing witness) {
        Site here = docket.regime().sites().get(witness.site());
        Site there = docket.regime().sites().get(burst.site());
        return burst.timeBase().equals(witness.trace().timeBase())
                && here != null
                && there != null
                && here.overlaps(there)
                && witness.covers(burst.time(), Duration.ZERO);
    }

    private Draft draft(Terms terms) {
        Trace first = Collections.min(traces(), Comparator.comparing(Trace::frame));
        return docket.draft(
                        terms,
                        transmission.channel() + "/" + first.site() + "/" + first.timeBase() + "/" + first.time(),
                        traces())
                .withCode(transmission.sender().orElse(null));
    }

    private List<Trace> traces() {
        return transmission.traces();
    }

    private static String inWords(Duration length) {
        return length.toMinutes() + " min " + length.toSecondsPart() + " s";
    }
}

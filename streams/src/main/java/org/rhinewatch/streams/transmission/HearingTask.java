package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.streams.rule.Hearing;
import org.rhinewatch.streams.state.Observations;

/**
 * Makes a hearing of each carrier and burst. Many radios mute the ATIS burst, so it also notes
 * whether a radio's audio has lately let one through, and sends a hearing again when that proof comes late.
 */
@SuppressWarnings("NullAway.Init")
public final class HearingTask extends ContextualProcessor<String, Frame, String, Hearing> {
    private static final Duration LATELY = Duration.ofHours(24);
    private static final Observations.Declaration<Proof> PROOFS =
            new Observations.Declaration<>("audio-atis-proofs", Proof.class, Observations.Expiry.BY_GROUP);
    private static final Observations.Declaration<Hearing> UNPROVEN =
            new Observations.Declaration<>("audio-unproven", Hearing.class, Observations.Expiry.BY_OBSERVATION);
    public static final List<Observations.Declaration<?>> STORES = List.of(PROOFS, UNPROVEN);

    /** The first and last ATIS of a day in one radio's audio. */
    private record Proof(Instant first, Instant last) {
        Proof including(Instant time) {
            return new Proof(time.isBefore(first) ? time : first, time.isAfter(last) ? time : last);
        }
    }

    private Observations<Proof> proofs;
    private Observations<Hearing> unproven;

    @Override
    public void init(ProcessorContext<String, Hearing> context) {
        super.init(context);
        proofs = PROOFS.open(context);
        unproven = UNPROVEN.open(context);
    }

    @Override
    public void process(Record<String, Frame> record) {
        Hearings.of(record.value()).ifPresent(hearing -> {
            if (hearing.carrier() == null || hearing.carrier().input() == Transmission.Input.IQ) {
                send(record, hearing.passingAtis());
            } else if (!hearing.codes().isEmpty()) {
                prove(record, hearing);
            } else if (isProven(hearing)) {
                send(record, hearing.passingAtis());
            } else {
                unproven.put(
                        radioDay(hearing, 0), String.valueOf(hearing.frame().id()), hearing);
                send(record, hearing);
            }
        });
    }

    private void prove(Record<String, Frame> record, Hearing hearing) {
        String day = radioDay(hearing, 0);
        Instant time = hearing.end();
        proofs.put(day, "", proofs.get(day, "").orElse(new Proof(time, time)).including(time));
        send(record, hearing.passingAtis());
        Stream.of(day, radioDay(hearing, 1))
                .flatMap(group -> unproven.group(group).stream())
                .filter(this::isProven)
                .forEach(earlier -> send(record, earlier.passingAtis()));
    }

    private boolean isProven(Hearing hearing) {
        Instant end = hearing.end();
        return proofs.get(radioDay(hearing, 0), "")
                        .filter(today -> !today.first.isAfter(end))
                        .isPresent()
                || proofs.get(radioDay(hearing, -1), "")
                        .filter(yesterday -> !yesterday.last.isBefore(end.minus(LATELY)))
                        .isPresent();
    }

    private static String radioDay(Hearing hearing, int daysLater) {
        LocalDate day = LocalDate.ofInstant(hearing.end(), ZoneOffset.UTC).plusDays(daysLater);
        return ContentId.of(hearing.site(), hearing.channel(), hearing.undatedRecording(), day);
    }

    private void send(Record<String, Frame> record, Hearing hearing) {
        context().forward(record.withValue(hearing));
    }
}

package org.rhinewatch.streams.gate;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.WrongDate;

/** Checks each record's signature, form, date and rate. */
public final class FrameGate extends ContextualProcessor<String, byte[], String, Arrival> {
    private final Supplier<Keyring> keys;

    private final Predicate<Frame> isWithinRate;

    private FrameGate(Supplier<Keyring> keys, Predicate<Frame> isWithinRate) {
        this.keys = keys;
        this.isWithinRate = isWithinRate;
    }

    public static FrameGate withRateLimit(Supplier<Keyring> keys) {
        return new FrameGate(keys, new RateLimit()::admits);
    }

    /** For distress, of which there is never too much. */
    public static FrameGate withoutRateLimit(Supplier<Keyring> keys) {
        return new FrameGate(keys, frame -> true);
    }

    @Override
    public void process(Record<String, byte[]> queued) {
        Record<String, byte[]> record = queued.withTimestamp(queued.timestamp()
                - LiveFirst.delayMs(
                        context().recordMetadata().map(RecordMetadata::topic).orElse(null)));
        Arrival arrival = admit(record);
        context().forward(new Record<>(requireNonNullElse(record.key(), ""), arrival, record.timestamp()));
    }

    private Arrival admit(Record<String, byte[]> record) {
        Header signature = record.headers().lastHeader(FrameSeal.HEADER);
        // The broker's stamp, not this clock: every reader, at any later time, must come to the same answer.
        Instant arrival = Instant.ofEpochMilli(record.timestamp());
        Frame frame;
        try {
            frame = FrameSeal.open(
                    record.key(), record.value(), signature == null ? null : signature.value(), keys.get(), arrival);
        } catch (IllegalArgumentException e) {
            return refuse(record, String.valueOf(e.getMessage()), null);
        }

        WrongDate fault = WrongDate.of(frame, arrival).orElse(null);
        if (fault != null) {
            return refuse(record, fault.reason(), new Arrival.Misdated(frame, fault));
        }
        return isWithinRate.test(frame) ? new Arrival.Accepted(frame) : refuse(record, RateLimit.REASON, null);
    }

    private static Arrival refuse(Record<String, byte[]> record, String reason, Arrival.@Nullable Misdated misdated) {
        return new Arrival.Refused(
                Rejection.of(record.key(), record.value(), Instant.ofEpochMilli(record.timestamp()), reason), misdated);
    }
}

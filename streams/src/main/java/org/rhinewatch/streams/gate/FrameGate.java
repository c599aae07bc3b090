package org.rhinewatch.streams.gate;

import java.time.Instant;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;

/** Opens each record of the frame topics. */
public final class FrameGate extends ContextualProcessor<String, byte[], String, Admission> {
    private final Supplier<Keyring> keys;

    public FrameGate(Supplier<Keyring> keys) {
        this.keys = keys;
    }

    @Override
    public void process(Record<String, byte[]> record) {
        Header signature = record.headers().lastHeader(FrameSeal.HEADER);
        Admission admission = Admission.of(
                record.key(),
                record.value(),
                signature == null ? null : signature.value(),
                Instant.ofEpochMilli(record.timestamp()),
                keys.get());
        context().forward(new Record<>(Objects.requireNonNullElse(record.key(), ""), admission, record.timestamp()));
    }
}

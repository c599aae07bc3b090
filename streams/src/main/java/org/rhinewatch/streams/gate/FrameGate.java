package org.rhinewatch.streams.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.SigningSecret;

/** Checks each record's signature, form and date. */
public final class FrameGate extends ContextualProcessor<String, byte[], String, Arrival> {
    // Escaping can make text six times longer, and the rejection must still fit a Kafka record.
    private static final int MAX_KEPT_BYTES = 100_000;
    private static final int MAX_LABEL_LENGTH = 500;

    private final SigningSecret secret;

    public FrameGate(SigningSecret secret) {
        this.secret = secret;
    }

    @Override
    public void process(Record<String, byte[]> queued) {
        Record<String, byte[]> record = queued.withTimestamp(queued.timestamp()
                - LiveFirst.delayMs(
                        context().recordMetadata().map(RecordMetadata::topic).orElse(null)));
        Arrival arrival = admit(record);
        context().forward(new Record<>(label(record.key()), arrival, record.timestamp()));
    }

    private Arrival admit(Record<String, byte[]> record) {
        Header signature = record.headers().lastHeader(FrameSeal.HEADER);
        Frame frame;
        try {
            frame = FrameSeal.open(record.key(), record.value(), signature == null ? null : signature.value(), secret);
        } catch (IllegalArgumentException e) {
            return refuse(record, label(e.getMessage()), null);
        }
        // The broker's stamp, not this clock: every reader, at any later time, must come to the same answer.
        Instant arrival = Instant.ofEpochMilli(record.timestamp());
        return FrameSeal.isAhead(frame, arrival)
                ? refuse(record, "dated more than 5 minutes ahead", frame.site())
                : new Arrival.Accepted(frame);
    }

    private static Arrival refuse(Record<String, byte[]> record, String reason, @Nullable SiteId aheadAt) {
        byte[] value = requireNonNullElse(record.value(), new byte[0]);
        String content = new String(value, 0, Math.min(value.length, MAX_KEPT_BYTES), UTF_8);
        String key = label(record.key());
        Instant time = Instant.ofEpochMilli(record.timestamp());
        return new Arrival.Refused(new Rejection(ContentId.of(key, content), time, key, reason, content), aheadAt);
    }

    private static String label(@Nullable String text) {
        return text == null ? "" : text.substring(0, Math.min(text.length(), MAX_LABEL_LENGTH));
    }
}

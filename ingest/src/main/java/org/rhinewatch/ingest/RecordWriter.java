package org.rhinewatch.ingest;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.frame.Rejections;
import org.rhinewatch.store.result.Results;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns Kafka's records into rows. */
@Singleton
class RecordWriter {
    private static final Logger LOG = LoggerFactory.getLogger(RecordWriter.class);

    /** Bounds the memory that a batch of large blocks takes. */
    private static final int FRAMES_AT_ONCE = 20_000;

    private final Frames frames;
    private final Results results;
    private final Rejections rejections;

    RecordWriter(Frames frames, Results results, Rejections rejections) {
        this.frames = frames;
        this.results = results;
        this.rejections = rejections;
    }

    /** The streams role comes to the same decision, and is the one to report what is refused. */
    void writeFrames(
            List<ConsumerRecord<String, byte[]>> records,
            Keyring keys,
            ObjIntConsumer<ConsumerRecord<String, byte[]>> counted) {
        List<ReceivedFrame> accepted = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : records) {
            Admission admission = admit(record, keys);
            counted.accept(
                    record, admission.accepted().size() + admission.refused().size());
            accepted.addAll(admission.accepted());
            if (accepted.size() >= FRAMES_AT_ONCE) {
                frames.add(accepted);
                accepted = new ArrayList<>();
            }
        }
        frames.add(accepted);
    }

    static Admission admit(ConsumerRecord<String, byte[]> record, Keyring keys) {
        Header signature = record.headers().lastHeader(FrameSeal.HEADER);
        return Admission.of(
                record.key(),
                record.value(),
                signature == null ? null : signature.value(),
                Instant.ofEpochMilli(record.timestamp()),
                keys);
    }

    void writeIncidents(List<ConsumerRecord<String, byte[]>> records) {
        results.writeIncidents(read(records, Topics.INCIDENTS, Result.class));
    }

    void writeResults(List<ConsumerRecord<String, byte[]>> records) {
        results.write(read(records, Topics.RESULTS, Result.class));
        List<Rejection> rejected = read(records, Topics.REJECTED, Rejection.class);
        if (!rejected.isEmpty()) {
            rejections.add(rejected);
        }
    }

    private static <T> List<T> read(List<ConsumerRecord<String, byte[]>> records, String topic, Class<T> type) {
        List<T> values = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : records) {
            if (record.topic().equals(topic)) {
                try {
                    values.add(Json.read(record.value(), type));
                } catch (IllegalArgumentException e) {
                    LOG.error(
                            "Record {} of {}-{} cannot be read: {}",
                            record.offset(),
                            topic,
                            record.partition(),
                            e.getMessage());
                }
            }
        }
        return values;
    }
}

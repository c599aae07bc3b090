package org.rhinewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.core.topic.WrongDate;
import org.rhinewatch.store.access.Signing;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.frame.Rejections;
import org.rhinewatch.store.result.Results;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns Kafka's records into rows. */
@Singleton
class RecordWriter {
    private static final Logger LOG = LoggerFactory.getLogger(RecordWriter.class);

    private final Signing signing;
    private final Frames frames;
    private final Results results;
    private final Rejections rejections;

    RecordWriter(Signing signing, Frames frames, Results results, Rejections rejections) {
        this.signing = signing;
        this.frames = frames;
        this.results = results;
        this.rejections = rejections;
    }

    void writeFrames(List<ConsumerRecord<String, byte[]>> records) {
        frames.add(records.stream().flatMap(record -> admit(record).stream()).toList());
    }

    /** The streams role makes the same checks, and is the one to report what fails them. */
    Optional<ReceivedFrame> admit(ConsumerRecord<String, byte[]> record) {
        Keyring keys = signing.keyring();
        Instant arrival = Instant.ofEpochMilli(record.timestamp());
        Header signature = record.headers().lastHeader(FrameSeal.HEADER);
        try {
            Frame frame = FrameSeal.open(
                    record.key(), record.value(), signature == null ? null : signature.value(), keys, arrival);
            return WrongDate.of(frame, arrival).isPresent()
                    ? Optional.empty()
                    : Optional.of(ReceivedFrame.of(frame, new String(record.value(), UTF_8)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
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

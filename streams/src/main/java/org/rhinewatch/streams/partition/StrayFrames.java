package org.rhinewatch.streams.partition;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.KeyringSource;

/**
 * A record may lie in another partition than its key's: it was written before their number grew, or by a client that chooses
 * in its own way. Its frames are sent on to the task that has the state for them, signed as the server's own so that they
 * stay accepted.
 */
public final class StrayFrames {
    private record Placed(Admission admission, boolean astray) {}

    private StrayFrames() {}

    /** Gives what is left for each task itself. */
    public static KStream<String, Admission> sendOn(
            KStream<String, Admission> admitted, KeyringSource keys, int partitions) {
        KStream<String, Placed> placed =
                admitted.process(() -> new ContextualProcessor<String, Admission, String, Placed>() {
                    @Override
                    public void process(Record<String, Admission> record) {
                        boolean astray = StateKeys.partitionOf(record.key(), partitions)
                                != context().taskId().partition();
                        context().forward(record.withValue(new Placed(record.value(), astray)));
                    }
                });
        placed.filter((key, record) -> record.astray)
                .process(() -> new ContextualProcessor<String, Placed, String, FrameRecords.Addressed>() {
                    @Override
                    public void process(Record<String, Placed> record) {
                        for (FrameRecords.Addressed anew : FrameRecords.of(
                                record.value().admission.accepted(),
                                site -> keys.latest().secret().keyOf(site, Keyring.SERVERS_OWN),
                                Instant.ofEpochMilli(record.timestamp()))) {
                            context()
                                    .forward(record.withValue(anew)
                                            .withHeaders(new RecordHeaders()
                                                    .add(
                                                            FrameSeal.HEADER,
                                                            anew.sealed().signature())));
                        }
                    }
                })
                .to(
                        (key, anew, context) -> anew.topic(),
                        Produced.with(
                                Serdes.String(),
                                Serdes.serdeFrom((topic, anew) -> anew.sealed().value(), (topic, bytes) -> {
                                    throw new UnsupportedOperationException();
                                }),
                                (topic, key, anew, count) ->
                                        Optional.of(Set.of(StateKeys.partitionOf(key, partitions)))));
        return placed.mapValues(
                record -> record.astray ? new Admission(List.of(), record.admission.refused()) : record.admission);
    }
}

package org.rhinewatch.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.partition.WholeTopics;

/** Gives the distress lane, once, what release 0.1.0 kept of distress within the main application. */
final class DistressHandover {
    private static final String STORED = StreamsRole.MAIN_ID + "-distress-signals-changelog";
    private static final String ON_THEIR_WAY = StreamsRole.MAIN_ID + "-by-casualty-repartition";

    private DistressHandover() {}

    /** The old topics go last, so that a handover which was broken off is done again. */
    static void runIfDue(KafkaAccess kafka, Producer<String, byte[]> producer)
            throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(kafka.settings())) {
            Set<String> topics = admin.listTopics().names().get();
            List<String> old = topics.stream()
                    .filter(name -> name.equals(ON_THEIR_WAY) || name.startsWith(StreamsRole.MAIN_ID + "-distress-"))
                    .toList();
            if (topics.contains(STORED) && topics.contains(ON_THEIR_WAY)) {
                resumeWhereMainStopped(admin);
                List<Future<RecordMetadata>> receipts =
                        signals(kafka).stream().map(producer::send).toList();
                for (Future<RecordMetadata> receipt : receipts) {
                    receipt.get();
                }
            }
            admin.deleteTopics(old).all().get();
        }
    }

    /** Or a live alert would wait until the lane had read a week of frames. */
    private static void resumeWhereMainStopped(Admin admin) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetAndMetadata> read = offsets(admin, StreamsRole.MAIN_ID);
        read.keySet()
                .removeIf(part ->
                        !List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES).contains(part.topic()));
        if (!read.isEmpty() && offsets(admin, StreamsRole.DISTRESS_ID).isEmpty()) {
            admin.alterConsumerGroupOffsets(StreamsRole.DISTRESS_ID, read).all().get();
        }
    }

    private static Map<TopicPartition, OffsetAndMetadata> offsets(Admin admin, String group)
            throws ExecutionException, InterruptedException {
        return new HashMap<>(admin.listConsumerGroupOffsets(group)
                .partitionsToOffsetAndMetadata()
                .get());
    }

    private static List<ProducerRecord<String, byte[]>> signals(KafkaAccess kafka) {
        Map<String, byte[]> stored = new HashMap<>();
        List<ProducerRecord<String, byte[]>> signals = new ArrayList<>();
        WholeTopics.read(kafka, List.of(STORED, ON_THEIR_WAY), Map.of(), record -> {
            if (record.topic().equals(STORED)) {
                stored.compute(record.key(), (key, before) -> record.value());
            } else {
                signals.add(new ProducerRecord<>(Topics.DISTRESS_SIGNALS, record.key(), record.value()));
            }
        });
        // A stored key begins with the casualty, and a value with the time of its last change.
        stored.forEach((key, value) -> signals.add(new ProducerRecord<>(
                Topics.DISTRESS_SIGNALS, key.split(" ", 2)[0], Arrays.copyOfRange(value, Long.BYTES, value.length))));
        return signals;
    }
}

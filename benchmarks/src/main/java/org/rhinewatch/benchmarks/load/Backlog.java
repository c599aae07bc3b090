package org.rhinewatch.benchmarks.load;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.topic.KafkaAccess;

/** The work that a server still has to do, by its Kafka's offsets. */
public final class Backlog implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(500);

    /** Longer than the tasks' rounds and the interval of their commits. */
    private static final Duration QUIET = Duration.ofSeconds(6);

    private static final Duration STUCK = Duration.ofMinutes(3);

    private static final long TRICKLE = 500;

    private final Admin admin;

    private record Offsets(long written, long unread) {}

    public Backlog(KafkaAccess kafka) {
        admin = Admin.create(kafka.settings());
    }

    /** Returns once all that was written has been read and nothing more has come of it, with the {@link System#nanoTime} of that. */
    public long awaitEnd() throws InterruptedException {
        Offsets last = offsets();
        long writtenNs = System.nanoTime();
        long movedNs = writtenNs;
        while (last.unread > 0 || System.nanoTime() - writtenNs < QUIET.toNanos()) {
            Thread.sleep(POLL.toMillis());
            Offsets now = offsets();
            writtenNs = now.written == last.written ? writtenNs : System.nanoTime();
            movedNs = now.equals(last) ? movedNs : System.nanoTime();
            if (System.nanoTime() - movedNs > STUCK.toNanos()) {
                throw Problem.failure("The server has stopped working, with " + now.unread + " records unread.");
            }
            last = now;
        }
        return movedNs;
    }

    long unread() throws InterruptedException {
        return offsets().unread;
    }

    /** As {@link #awaitEnd}, while a trickle goes on. The stream tasks tell their offsets only every 5 s, which this includes. */
    void awaitCaughtUp() throws InterruptedException {
        do {
            Thread.sleep(POLL.toMillis());
        } while (offsets().written == 0 || unread() > TRICKLE);
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    private Offsets offsets() throws InterruptedException {
        long written = 0;
        long unread = 0;
        try {
            for (GroupListing group : admin.listGroups().all().get()) {
                Map<TopicPartition, OffsetAndMetadata> read = admin.listConsumerGroupOffsets(group.groupId())
                        .partitionsToOffsetAndMetadata()
                        .get();
                Map<TopicPartition, ListOffsetsResult.ListOffsetsResultInfo> ends = admin.listOffsets(
                                read.keySet().stream()
                                        .collect(Collectors.toMap(part -> part, part -> OffsetSpec.latest())))
                        .all()
                        .get();
                for (Map.Entry<TopicPartition, OffsetAndMetadata> part : read.entrySet()) {
                    long end = requireNonNull(ends.get(part.getKey())).offset();
                    written += end;
                    unread += end - part.getValue().offset();
                }
            }
        } catch (ExecutionException e) {
            throw Problem.failure("The server's Kafka does not answer: " + Problem.reason(e) + ".");
        }
        return new Offsets(written, unread);
    }
}

package org.rhinewatch.agent.publish;

import java.time.Duration;
import java.time.Instant;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Threads;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.core.topic.Topics;

/** Sends what the spool holds, on a thread of its own, and goes on trying until Kafka has confirmed each frame. */
public final class Publisher implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(50);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Kafka kafka;
    private final SiteKey key;
    private final Spool spool;
    private final Queue<Frame> refused = new ConcurrentLinkedQueue<>();
    private final AtomicLong confirmed = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final Stop closing = new Stop();
    private final Thread sender;
    private volatile long lastProgressNanos = System.nanoTime();
    private volatile @Nullable Exception trouble;
    private volatile @Nullable Producer<String, byte[]> producer;

    public Publisher(Kafka kafka, SiteKey key, Spool spool) {
        this.kafka = kafka;
        this.key = key;
        this.spool = spool;
        this.sender = Threads.start("publisher", this::sendAll);
    }

    /** For a radio, which cannot wait: where the spool is full, the frame is counted and dropped. */
    public void publishOrDrop(Frame frame) {
        if (!offer(frame, Duration.ZERO)) {
            dropped.incrementAndGet();
        }
    }

    /** For a file: waits for room, unless the agent stops. */
    public void publish(Frame frame, Stop stop) {
        while (!offer(frame, POLL)) {
            if (stop.isRequested()) {
                dropped.incrementAndGet();
                return;
            }
        }
    }

    private boolean offer(Frame frame, Duration patience) {
        try {
            return spool.offer(frame, patience);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.failure("Publishing was interrupted.");
        }
    }

    public long confirmed() {
        return confirmed.get();
    }

    public long waiting() {
        return spool.depth();
    }

    public long dropped() {
        return dropped.get();
    }

    /** Whether frames have waited for longer than Kafka's patience, with none confirmed. */
    public boolean isStuck() {
        return System.nanoTime() - lastProgressNanos > kafka.patience().toNanos();
    }

    /** Whether the last frame was refused, or none gets through. */
    public boolean isInTrouble() {
        return trouble != null || isStuck();
    }

    /** Why frames are not getting through, as a sentence without its full stop. */
    public String cause() {
        Exception last = trouble;
        return last == null ? kafka.unreachable() : kafka.explain(last);
    }

    /** Returns once Kafka has every frame, or with a problem where it is stuck or the time is up. */
    public void drain(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (waiting() > 0 && !isStuck() && System.nanoTime() < deadline) {
            closing.pause(POLL);
        }
        if (waiting() + dropped() > 0) {
            throw Problem.failure(
                    cause() + "; " + Notices.count(waiting() + dropped(), "frame") + " did not get through.");
        }
    }

    @Override
    public void close() {
        closing.request();
        sender.interrupt();
        Threads.await(sender, RETRY);
        closeProducer();
    }

    private void sendAll() {
        try {
            while (!closing.isRequested()) {
                if (waiting() == 0) {
                    lastProgressNanos = System.nanoTime();
                }
                if (!refused.isEmpty()) {
                    sendRefusedAgain();
                    continue;
                }
                Frame frame = spool.next(POLL);
                if (frame != null) {
                    send(frame);
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void sendRefusedAgain() {
        closing.pause(RETRY);
        for (int left = refused.size(); left > 0 && !closing.isRequested(); left--) {
            send(refused.remove());
        }
    }

    /** The topic is chosen now, so that a frame which has waited counts as backlog. */
    private void send(Frame frame) {
        FrameSeal.Sealed sealed = FrameSeal.seal(frame, key);
        ProducerRecord<String, byte[]> record =
                new ProducerRecord<>(Topics.of(frame, Instant.now()), sealed.key(), sealed.json());
        record.headers().add(FrameSeal.HEADER, sealed.signature());
        try {
            Producer<String, byte[]> open =
                    producer != null ? producer : kafka.producers().get();
            producer = open;
            var unused = open.send(record, (place, refusal) -> settle(frame, refusal));
        } catch (InterruptException closed) {
            refused.add(frame);
        } catch (KafkaException | IllegalStateException broken) {
            // After a fatal error a producer takes nothing more. Closing it refuses what it holds, which is sent again.
            closeProducer();
            settle(frame, broken);
        }
    }

    private void settle(Frame frame, @Nullable Exception refusal) {
        trouble = refusal;
        if (refusal == null) {
            lastProgressNanos = System.nanoTime();
            confirmed.incrementAndGet();
            spool.confirm(frame);
        } else {
            refused.add(frame);
        }
    }

    private void closeProducer() {
        Producer<String, byte[]> open = producer;
        producer = null;
        if (open != null) {
            open.close(Duration.ZERO);
        }
    }
}

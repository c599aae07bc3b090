package org.rhinewatch.agent.publish;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.core.topic.SiteKey;

/** Signs frames and writes them to Kafka. */
final class KafkaSender implements Uplink.Sender {
    private static final int SUSPICIOUS_S = 10;

    private final Kafka kafka;
    private final SiteKey key;
    private volatile @Nullable Producer<String, byte[]> producer;

    KafkaSender(Kafka kafka, SiteKey key) {
        this.kafka = kafka;
        this.key = key;
    }

    @Override
    public void send(List<Frame> frames) throws IOException, InterruptedException {
        try {
            Producer<String, byte[]> open =
                    producer != null ? producer : kafka.producers().get();
            producer = open;
            List<Future<RecordMetadata>> receipts = new ArrayList<>();
            // The topic is chosen now, so that a frame which has waited counts as backlog.
            for (FrameRecords.Addressed record :
                    FrameRecords.of(frames.stream().map(ReceivedFrame::of).toList(), site -> key, Instant.now())) {
                Future<RecordMetadata> receipt = open.send(SignedRecord.of(record));
                receipts.add(receipt);
                // Without a broker, each frame would wait for its own time-out.
                if (receipt.isDone()) {
                    receipt.get();
                }
            }
            for (Future<RecordMetadata> receipt : receipts) {
                await(receipt);
            }
        } catch (InterruptException closed) {
            throw new InterruptedException();
        } catch (ExecutionException | KafkaException | IllegalStateException e) {
            // After a fatal error a producer takes nothing more.
            close();
            throw new IOException(
                    kafka.explain(
                            e instanceof ExecutionException && e.getCause() instanceof Exception cause ? cause : e),
                    e);
        }
    }

    @Override
    public void close() {
        Producer<String, byte[]> open = producer;
        producer = null;
        if (open != null) {
            open.close(Duration.ZERO);
        }
    }

    /** A client whose login is refused later on only keeps trying, so a new one is asked for the reason. */
    private void await(Future<RecordMetadata> receipt) throws ExecutionException, InterruptedException {
        while (true) {
            try {
                receipt.get(SUSPICIOUS_S, TimeUnit.SECONDS);
                return;
            } catch (TimeoutException slow) {
                if (kafka.trouble().orElse(null) instanceof AuthenticationException refusal) {
                    throw refusal;
                }
            }
        }
    }
}

package org.rhinewatch.benchmarks.load;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.rhinewatch.agent.publish.SignedRecord;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.demo.ServerApi;
import org.rhinewatch.simulator.river.Flood;
import org.rhinewatch.simulator.river.Station;

/** Writes a flood to Kafka, in blocks of a second and signed as its sites would, but through one connection. */
final class Pump implements AutoCloseable {
    private final Flood flood;
    private final Map<SiteId, SiteKey> keys = new HashMap<>();
    private final KafkaProducer<String, byte[]> producer;

    Pump(DemoServer server, Flood flood) throws IOException, InterruptedException {
        this.flood = flood;
        ServerApi api = server.api();
        for (Station station : flood.stations()) {
            keys.put(station.id(), api.declare(station).key());
        }
        Properties settings = server.kafka().settings();
        settings.put(ProducerConfig.LINGER_MS_CONFIG, 20);
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 64 << 10);
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "zstd");
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** What the sites would send of so many frames. */
    record Batch(List<FrameRecords.Addressed> records, int frames) {}

    Batch make(long epochS) {
        List<ReceivedFrame> frames =
                flood.at(epochS).stream().map(ReceivedFrame::of).toList();
        return new Batch(
                FrameRecords.of(frames, site -> Objects.requireNonNull(keys.get(site)), Instant.now()), frames.size());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // What is lost would be missing in the count.
    void send(List<FrameRecords.Addressed> records) {
        records.forEach(record -> producer.send(SignedRecord.of(record)));
    }

    void flush() {
        producer.flush();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}

package org.rhinewatch.benchmarks.load;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.LongStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.rhinewatch.agent.publish.SignedRecord;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.demo.ServerApi;
import org.rhinewatch.simulator.river.Flood;
import org.rhinewatch.simulator.river.Station;

/** Writes a flood to Kafka, signed as its sites would. It is made ahead, so that making it takes little from the server. */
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
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 16 << 10);
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    List<FrameSeal.Sealed> make(long epochS) {
        return flood.at(epochS).stream()
                .map(frame -> FrameSeal.seal(frame, Objects.requireNonNull(keys.get(frame.site()))))
                .toList();
    }

    List<List<FrameSeal.Sealed>> make(long fromS, int seconds) {
        return LongStream.range(fromS, fromS + seconds)
                .parallel()
                .mapToObj(this::make)
                .toList();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // What is lost would be missing in the count.
    void send(String topic, List<FrameSeal.Sealed> frames) {
        frames.forEach(frame -> producer.send(SignedRecord.of(topic, frame)));
    }

    void flush() {
        producer.flush();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}

package org.rhinewatch.ingest;

import io.vertx.core.Vertx;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.nmea.TagBlocks;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.Topics;

/** Passes live AIS on to whoever connects. What they send is ignored. */
final class NmeaFeed implements Loop.Step {
    private static final int MOST_CLIENTS = 100;
    private static final int MOST_WAITING_BYTES = 1 << 20;

    private final Set<NetSocket> clients = ConcurrentHashMap.newKeySet();
    private final KafkaConsumer<String, byte[]> consumer;
    private final KeyringSource keys;
    private final NetServer server;
    private int group;

    NmeaFeed(Vertx vertx, String host, int port, KafkaConsumer<String, byte[]> consumer, KeyringSource keys) {
        this.consumer = consumer;
        this.keys = keys;
        server = vertx.createNetServer()
                .connectHandler(this::greet)
                .listen(port, host)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    private void greet(NetSocket client) {
        if (clients.size() >= MOST_CLIENTS) {
            client.close();
            return;
        }
        clients.add(client.setWriteQueueMaxSize(MOST_WAITING_BYTES)
                .handler(ignored -> {})
                .exceptionHandler(gone -> clients.remove(client))
                .closeHandler(gone -> clients.remove(client)));
    }

    @Override
    public boolean run() {
        if (consumer.assignment().isEmpty()) {
            consumer.assign(consumer.partitionsFor(Topics.LIVE_FRAMES).stream()
                    .map(part -> new TopicPartition(part.topic(), part.partition()))
                    .toList());
            consumer.assignment().forEach(consumer::position);
        }
        StringBuilder lines = new StringBuilder();
        for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(250))) {
            if (!clients.isEmpty()) {
                RecordWriter.admit(record, keys.complete()).accepted().stream()
                        .sorted(Comparator.comparing(
                                received -> received.frame().time()))
                        .forEach(received -> lines.append(linesOf(received.frame())));
            }
        }
        // A client that cannot keep up misses reports rather than getting old ones.
        clients.stream()
                .filter(client -> !lines.isEmpty() && !client.writeQueueFull())
                .forEach(client -> client.write(lines.toString()));
        return true;
    }

    /** A ship from an old log must not sail on a plotter. */
    private String linesOf(Frame frame) {
        group = group % 99 + 1;
        return frame.body() instanceof Ais ais && !frame.reception().timeGuessed()
                ? TagBlocks.lines(frame.site(), frame.time(), ais.nmea(), group)
                : "";
    }

    @Override
    public void close() {
        server.close();
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}

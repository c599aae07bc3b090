package org.rhinewatch.ingest;

import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.KeyringSource;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.ingest.alert.Alerter;
import org.rhinewatch.ingest.kafka.KafkaClients;
import org.rhinewatch.store.lead.Leads;

/** Starts and stops the loops. */
@Singleton
public class IngestRole {
    private final KafkaClients kafka;
    private final RecordWriter writer;
    private final ReferenceCopier copier;
    private final Leads leads;
    private final Alerter alerter;
    private final Vertx vertx;
    private final Housekeeper housekeeper;
    private final List<Loop> loops = new CopyOnWriteArrayList<>();
    private final List<Loop> chores = new CopyOnWriteArrayList<>();

    IngestRole(
            KafkaClients kafka,
            RecordWriter writer,
            ReferenceCopier copier,
            Leads leads,
            Alerter alerter,
            Vertx vertx,
            Housekeeper housekeeper) {
        this.housekeeper = housekeeper;
        this.alerter = alerter;
        this.vertx = vertx;
        this.leads = leads;
        this.kafka = kafka;
        this.writer = writer;
        this.copier = copier;
    }

    /** @param instanceId lasts across restarts, so that the groups need not wait for this process's former self */
    public void start(String instanceId, KeyringSource keys) {
        // A round of these may be long, and readiness must not wait for it.
        chores.add(new Loop("ranking candidates", this::refreshLeads));
        chores.add(new Loop("deleting old data", housekeeper::tidyIfDue));
        loops.add(new Loop("copying reference data", () -> copier.copyChanges(keys)));

        loops.add(new Loop("sending alerts", alerter::sendDigests));
        loops.add(new Loop("sending distress alerts", alerter::sendDistress));
        consume(
                Topics.INCIDENTS_GROUP,
                instanceId,
                List.of(Topics.INCIDENTS),
                (records, counted) -> writer.writeIncidents(records));

        consume(
                Topics.FRAMES_GROUP,
                instanceId,
                List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES),
                (records, counted) -> writer.writeFrames(records, keys.complete(), counted));
        consume(
                Topics.RESULTS_GROUP,
                instanceId,
                List.of(Topics.RESULTS, Topics.REJECTED),
                (records, counted) -> writer.writeResults(records));
    }

    public void feedNmea(String host, int port, KeyringSource keys) {
        loops.add(new Loop("feeding NMEA", new NmeaFeed(vertx, host, port, kafka.listener(), keys)));
    }

    /** Rests nine times as long as it worked, so that a backlog is stored first. */
    private boolean refreshLeads() throws InterruptedException {
        long startNs = System.nanoTime();
        leads.refresh();
        Thread.sleep(Math.min(60_000, 50 + 9 * (System.nanoTime() - startNs) / 1_000_000));
        return true;
    }

    private void consume(String group, String instanceId, List<String> topics, BatchReader.Writer write) {
        loops.add(new Loop(
                "storing for " + group,
                new BatchReader(
                        kafka.consumer(group, instanceId),
                        topics,
                        write,
                        rejection -> kafka.sendAll(Stream.of(
                                new ProducerRecord<>(Topics.REJECTED, rejection.key(), Json.bytes(rejection)))))));
    }

    public boolean isWorking() {
        return !loops.isEmpty()
                && loops.stream().allMatch(Loop::isWorking)
                && chores.stream().noneMatch(Loop::isFailing);
    }

    /** The names of the threads that have been at one step for so long. A chore may be. */
    public List<String> threadsBusyFor(Duration time) {
        return loops.stream()
                .filter(loop -> loop.isBusyFor(time))
                .map(Loop::activity)
                .toList();
    }

    public void stop() {
        List<Loop> all = Stream.concat(loops.stream(), chores.stream()).toList();
        all.forEach(Loop::askToStop);
        all.forEach(Loop::awaitEnd);
    }
}

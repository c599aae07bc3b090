package org.rhinewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.ingest.kafka.KafkaClients;
import org.rhinewatch.store.access.Signing;
import org.rhinewatch.store.reference.ReferenceChanges;
import org.rhinewatch.store.rule.RuleBooks;

/** Copies changed reference rows to their compacted topics: the only way from the database back to the stream tasks. */
@Singleton
class ReferenceCopier {
    private static final long PAUSE_MS = 250;

    private final ReferenceChanges changes;
    private final Signing signing;
    private final KafkaClients kafka;
    private boolean secretSent;

    ReferenceCopier(ReferenceChanges changes, Signing signing, KafkaClients kafka) {
        this.changes = changes;
        this.signing = signing;
        this.kafka = kafka;
    }

    boolean copyChanges() throws InterruptedException {
        if (!secretSent) {
            if (kafka.isEmpty(new TopicPartition(Topics.SIGNING, 0))) {
                changes.markAllChanged();
            }
            kafka.sendAll(Stream.of(new ProducerRecord<>(
                    Topics.SIGNING, "secret", signing.secret().text().getBytes(UTF_8))));
            secretSent = true;
        } else {
            Thread.sleep(PAUSE_MS);
        }
        changes.takeSites(sites -> kafka.sendAll(sites.stream()
                .map(site -> new ProducerRecord<>(Topics.SITES, site.id().text(), Json.bytes(site)))));
        changes.takeRegisterUpdates(updates -> kafka.sendAll(updates.map(
                update -> new ProducerRecord<>(Topics.REGISTER, update.row().id(), Json.bytes(update)))));
        changes.takeRuleBook(
                book -> kafka.sendAll(Stream.of(new ProducerRecord<>(Topics.RULES, RuleBooks.ID, Json.bytes(book)))));
        return true;
    }
}

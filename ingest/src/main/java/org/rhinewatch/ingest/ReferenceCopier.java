package org.rhinewatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.KeyringSource;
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

    boolean copyChanges(KeyringSource published) throws InterruptedException {
        if (!secretSent) {
            if (kafka.isEmpty(new TopicPartition(Topics.SIGNING, 0))) {
                changes.markAllChanged();
            }
            kafka.sendAll(Stream.of(new ProducerRecord<>(
                    Topics.SIGNING, Topics.SECRET_KEY, signing.secret().text().getBytes(UTF_8))));
            kafka.stampByBroker(Topics.SIGNING);
            secretSent = true;
        } else {
            Thread.sleep(PAUSE_MS);
        }
        // Not again after a restart, since a revocation counts from its first stamp.
        List<Keyring.Revocation> sent = published.complete().revocations();
        kafka.sendAll(signing.keyring().revocations().stream()
                .filter(revocation -> !sent.contains(revocation))
                .map(revocation -> new ProducerRecord<>(
                        Topics.SIGNING, revocation.site() + "/" + revocation.time(), Json.bytes(revocation))));
        changes.takeSites(sites -> kafka.sendAll(sites.stream()
                .map(site -> new ProducerRecord<>(Topics.SITES, site.id().text(), Json.bytes(site)))));
        changes.takeRegisterUpdates(updates -> kafka.sendAll(updates.flatMap(ReferenceCopier::records)));
        changes.takeRuleBook(
                book -> kafka.sendAll(Stream.of(new ProducerRecord<>(Topics.RULES, RuleBooks.ID, Json.bytes(book)))));
        return true;
    }

    /** A removal names the row, so an empty record follows it, which lets Kafka forget both. */
    private static Stream<ProducerRecord<String, byte[]>> records(RegisterUpdate update) {
        ProducerRecord<String, byte[]> record =
                new ProducerRecord<>(Topics.REGISTER, update.row().id(), Json.bytes(update));
        return update.removed()
                ? Stream.of(
                        record,
                        new ProducerRecord<>(Topics.REGISTER, update.row().id(), null))
                : Stream.of(record);
    }
}

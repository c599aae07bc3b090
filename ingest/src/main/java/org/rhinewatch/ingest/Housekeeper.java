package org.rhinewatch.ingest;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.ingest.kafka.KafkaClients;
import org.rhinewatch.store.privacy.Kept;
import org.rhinewatch.store.privacy.Retention;
import org.rhinewatch.store.privacy.VesselData;

/** Applies the retention periods to the database and to Kafka: soon after a start, every 6 hours, and when they change. */
@Singleton
class Housekeeper {
    private static final Duration EVERY = Duration.ofHours(6);
    private static final Duration LONGEST_IN_KAFKA = Duration.ofDays(7);

    private final Retention retention;
    private final VesselData vessels;
    private final KafkaClients kafka;
    private List<Retention.Period> applied = List.of();

    private Instant next = Instant.EPOCH;

    Housekeeper(Retention retention, VesselData vessels, KafkaClients kafka) {
        this.retention = retention;
        this.vessels = vessels;
        this.kafka = kafka;
    }

    boolean tidyIfDue() throws InterruptedException {
        List<Retention.Period> periods = retention.periods();
        if (!periods.equals(applied) || Instant.now().isAfter(next)) {
            retention.purge(periods);
            vessels.eraseAgain();
            kafka.keepFor(Collections.min(Stream.concat(
                            Stream.of(LONGEST_IN_KAFKA),
                            periods.stream()
                                    .filter(period -> period.kind() != Kept.AUDIT)
                                    .map(period -> Duration.ofDays(period.days())))
                    .toList()));
            applied = periods;
            next = Instant.now().plus(EVERY);
        }
        Thread.sleep(1_000);
        return true;
    }
}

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
import org.rhinewatch.store.upkeep.BlockMerger;
import org.rhinewatch.store.upkeep.Conversion;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Merges pieces into blocks, converts the data of release 0.1.0, and applies the retention periods to the database and to Kafka:
 * soon after a start, every 6 hours, and when they change. One thread does all of it, so conversion cannot outrun merging.
 */
@Singleton
class Housekeeper {
    private static final Duration EVERY = Duration.ofHours(6);
    private static final Duration LONGEST_IN_KAFKA = Duration.ofDays(7);

    private static final Duration MERGE_EVERY = Duration.ofSeconds(4);
    /** A busy site's minute gets a piece every second for as long as it lasts. */
    private static final Duration QUIET = Duration.ofSeconds(3);

    private static final Duration REPORT_EVERY = Duration.ofMinutes(10);
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeper.class);

    private final BlockMerger merger;
    private final Conversion conversion;
    private final Retention retention;
    private final VesselData vessels;
    private final KafkaClients kafka;
    private List<Retention.Period> applied = List.of();

    private Instant next = Instant.EPOCH;
    private Instant nextMerge = Instant.EPOCH;
    /** A conversion that is over in a moment is not worth a line. */
    private Instant nextReport = Instant.now().plusSeconds(60);

    private boolean reported;

    Housekeeper(
            BlockMerger merger, Conversion conversion, Retention retention, VesselData vessels, KafkaClients kafka) {
        this.merger = merger;
        this.conversion = conversion;
        this.retention = retention;
        this.vessels = vessels;
        this.kafka = kafka;
    }

    boolean tidyIfDue() throws InterruptedException {
        if (Instant.now().isAfter(nextMerge)) {
            merger.merge(QUIET);
            nextMerge = Instant.now().plus(MERGE_EVERY);
        }
        List<Retention.Period> periods = retention.periods();
        if (!periods.equals(applied) || Instant.now().isAfter(next)) {
            merger.merge(Duration.ZERO);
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
        if (conversion.step()) {
            afterConverting();
        } else {
            Thread.sleep(1_000);
        }
        return true;
    }

    private void afterConverting() {
        long rowsLeft = conversion.rowsLeft();
        if (rowsLeft == 0) {
            // Retention does not reach the old tables, so some of what they held may be overdue.
            next = Instant.EPOCH;
            if (reported) {
                LOG.warn("The data of release 0.1.0 is converted.");
            }
        } else if (Instant.now().isAfter(nextReport)) {
            LOG.warn("Converting the data of release 0.1.0: about {} rows are left.", rowsLeft);
            reported = true;
            nextReport = Instant.now().plus(REPORT_EVERY);
        }
    }
}

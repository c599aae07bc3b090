package org.rhinewatch.store.lead;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.rhinewatch.store.db.Database;

/** What is stored and not yet ranked. A reader may wait a moment for the leads of what came before it asked. */
@Singleton
public class LeadBacklog {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);
    private static final long POLL_MS = 40;

    private final Database database;

    LeadBacklog(Database database) {
        this.database = database;
    }

    private record Note(Instant notedAt) {}

    private record Count(long notes) {}

    /** How many notes of changed minutes wait to be worked through. */
    public long size() {
        return database.list(Count.class, "SELECT count(*) AS notes FROM stale_minute")
                .get(0)
                .notes;
    }

    public void await() {
        List<Note> latest = database.list(Note.class, "SELECT noted_at FROM stale_minute ORDER BY 1 DESC LIMIT 1");
        long endNs = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (!latest.isEmpty()
                && System.nanoTime() < endNs
                && !database.list(
                                Note.class,
                                "SELECT noted_at FROM stale_minute WHERE noted_at <= ? LIMIT 1",
                                latest.get(0).notedAt)
                        .isEmpty()) {
            LockSupport.parkNanos(POLL_MS * 1_000_000);
        }
    }
}

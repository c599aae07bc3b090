package org.rhinewatch.web.live;

import com.vaadin.flow.shared.Registration;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Outage;
import org.rhinewatch.store.db.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the database by LISTEN/NOTIFY and takes one snapshot a second for all viewers, and none while nobody watches. */
@Singleton
public class LiveFeed {
    private static final Logger LOG = LoggerFactory.getLogger(LiveFeed.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    /** Positions grow stale without any change in the database. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private final Database database;
    private final Snapshots snapshots;
    private final List<Consumer<Snapshot>> viewers = new CopyOnWriteArrayList<>();
    private final Thread follower = new Thread(this::follow, "live-feed");
    private final Semaphore newcomers = new Semaphore(0);
    private volatile @Nullable Snapshot latest;

    LiveFeed(Database database, Snapshots snapshots) {
        this.database = database;
        this.snapshots = snapshots;
    }

    public void start() {
        follower.setDaemon(true);
        follower.start();
    }

    public void stop() {
        follower.interrupt();
    }

    /** The viewer must not hold up the feed's thread. */
    public Registration watch(Consumer<Snapshot> viewer) {
        Snapshot known = latest;
        if (known != null) {
            viewer.accept(known);
        }
        Registration registration = Registration.addAndRemove(viewers, viewer);
        newcomers.release();
        return registration;
    }

    private void follow() {
        boolean failing = false;
        try {
            while (true) {
                try (ChangeListener changes = new ChangeListener(database)) {
                    while (true) {
                        boolean newcomer = newcomers.tryAcquire(INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
                        newcomers.drainPermits();
                        update(changes.changedWithin(Duration.ofMillis(1)) || newcomer);
                        failing = false;
                    }
                } catch (SQLException | RuntimeException e) {
                    if (!failing && !follower.isInterrupted()) {
                        complain(LOG, "The live page waits", e);
                    }
                    failing = true;
                    latest = null;
                    Thread.sleep(INTERVAL.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Only what is not the database's absence needs its stack trace. */
    static void complain(Logger log, String subject, Exception failure) {
        if (failure instanceof SQLException || (failure instanceof StoreException store && Outage.isCauseOf(store))) {
            log.warn("{} for the database: {}", subject, failure.getMessage());
        } else {
            log.warn("{} after a failure", subject, failure);
        }
    }

    private void update(boolean changed) {
        Snapshot last = latest;
        if (viewers.isEmpty()) {
            latest = null;
        } else if (changed
                || last == null
                || !last.justHeard().isEmpty()
                || last.time().plus(LONGEST_PAUSE).isBefore(Instant.now())) {
            Snapshot next = snapshots.now();
            latest = next;
            viewers.forEach(viewer -> viewer.accept(next));
        }
    }
}

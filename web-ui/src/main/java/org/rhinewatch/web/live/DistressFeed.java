package org.rhinewatch.web.live;

import com.vaadin.flow.shared.Registration;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.rhinewatch.store.call.CurrentIncidents;
import org.rhinewatch.store.db.DistressListener;
import org.rhinewatch.store.db.ReservedConnections;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the incidents for all viewers, on a thread and connections of its own, so that no busy map delays an alarm. */
@Singleton
public class DistressFeed {
    private static final Logger LOG = LoggerFactory.getLogger(DistressFeed.class);
    /** Incidents end without any change in the database. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration OUTDATED = Duration.ofSeconds(20);
    private static final int PULSE_S = 3;

    /** @param revision grows whenever any incident has changed, a past one too */
    public record State(Instant readAt, long revision, List<CurrentIncidents.Current> incidents) {
        public boolean isOutdated() {
            return readAt.plus(OUTDATED).isBefore(Instant.now());
        }
    }

    private final ReservedConnections database;
    private final CurrentIncidents incidents;
    private final List<Consumer<State>> viewers = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(2, work -> new Thread(work, "distress-feed"));
    private volatile State latest = new State(Instant.EPOCH, 0, List.of());

    DistressFeed(ReservedConnections database, CurrentIncidents incidents) {
        this.database = database;
        this.incidents = incidents;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // They run until they are stopped.
    public void start() {
        threads.execute(this::follow);
        threads.scheduleWithFixedDelay(() -> publish(UnaryOperator.identity()), PULSE_S, PULSE_S, TimeUnit.SECONDS);
    }

    public long revision() {
        return latest.revision;
    }

    public void stop() {
        threads.shutdownNow();
    }

    /**
     * The viewer is called at once, at each change, and every few seconds whatever the database does, so that a page can
     * tell that its connection stands. It must not hold up the feed's thread.
     */
    public Registration watch(Consumer<State> viewer) {
        Registration registration = Registration.addAndRemove(viewers, viewer);
        viewer.accept(latest);
        return registration;
    }

    private void follow() {
        boolean failing = false;
        try (DistressListener changes = new DistressListener(database)) {
            while (true) {
                try {
                    read(changes.changedWithin(RETRY) || failing);
                    failing = false;
                } catch (RuntimeException e) {
                    if (!failing && !threads.isShutdown()) {
                        LiveFeed.complain(LOG, "The alarms wait", e);
                    }
                    failing = true;
                }
                Thread.sleep((failing ? RETRY : SHORTEST_PAUSE).toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void read(boolean changed) {
        if (changed || latest.readAt.plus(LONGEST_PAUSE).isBefore(Instant.now())) {
            List<CurrentIncidents.Current> current = incidents.all();
            publish(before -> new State(Instant.now(), before.revision + (changed ? 1 : 0), current));
        }
    }

    /** One at a time, so that no viewer gets an older state after a newer. */
    private synchronized void publish(UnaryOperator<State> change) {
        latest = change.apply(latest);
        viewers.forEach(viewer -> viewer.accept(latest));
    }
}

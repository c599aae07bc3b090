package org.rhinewatch.store.site;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.site.Site;

/**
 * A site with its last heartbeat.
 *
 * @param heardAt null for a site that only sends files
 */
public record SiteHealth(
        Site site, @Nullable Instant heardAt, @Nullable Heartbeat heartbeat) {
    private static final Duration OVERDUE = Duration.ofMinutes(2);

    public enum State {
        WORKING,
        IMPAIRED,
        LOST,
        IDLE
    }

    public State state(Instant now) {
        if (heartbeat == null
                || heardAt == null
                || (!heartbeat.receivers().isEmpty()
                        && heartbeat.receivers().stream()
                                .allMatch(receiver -> receiver.status() == Heartbeat.Status.FINISHED))) {
            return State.IDLE;
        }
        if (heardAt.isBefore(now.minus(OVERDUE))) {
            return State.LOST;
        }
        return heartbeat.receivers().stream().anyMatch(receiver -> receiver.status() == Heartbeat.Status.DOWN)
                ? State.IMPAIRED
                : State.WORKING;
    }
}

package org.rhinewatch.store.lead;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

/**
 * One transmission, and the ships whose AIS put them within earshot of it.
 *
 * @param listeners the sites that heard it, and those nearby that were listening and did not
 */
record Scene(Instant time, List<Listener> listeners, List<Ship> ships) {
    private static final double SAME_PLACE_DB = 6;

    /** @param hearsAis it heard some ship's AIS just then */
    record Listener(
            SiteId site,
            boolean heard,
            @Nullable Double levelDbfs,
            @Nullable Double offsetHz,
            boolean hearsAis) {}

    /** @param paths one for each listener */
    record Ship(Mmsi mmsi, List<Path> paths) {}

    /** @param heard the site heard her AIS, at that level if it measures one */
    record Path(double km, boolean heard, @Nullable Double levelDb) {}

    List<Listener> hearers() {
        return listeners.stream().filter(Listener::heard).toList();
    }

    /** Loudest at the same site, and about as loud there. */
    boolean isHeardLike(Scene other) {
        return loudest()
                .flatMap(one -> other.loudest()
                        .filter(two -> one.site.equals(two.site)
                                && (one.levelDbfs == null
                                        || two.levelDbfs == null
                                        || Math.abs(one.levelDbfs - two.levelDbfs) <= SAME_PLACE_DB)))
                .isPresent();
    }

    private Optional<Listener> loudest() {
        return hearers().stream()
                .max(Comparator.comparing(Listener::levelDbfs, Comparator.nullsFirst(Comparator.naturalOrder())));
    }
}

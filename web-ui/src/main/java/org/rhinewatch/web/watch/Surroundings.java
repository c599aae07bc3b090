package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.joined;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.StoreException;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.store.site.ChartLayers;
import org.rhinewatch.store.site.Coverages;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.web.live.Snapshot;
import org.rhinewatch.web.map.RiverMap;
import org.rhinewatch.web.page.Labels;

/** What lies under the vessels on the map. Coverage takes a while to learn, so all viewers share it for some minutes. */
@Singleton
public class Surroundings {
    private static final Duration COVERAGE_KEPT = Duration.ofMinutes(10);

    private final ChartLayers layers;
    private final RuleBooks books;
    private final Coverages coverages;
    private final Map<SiteId, Learnt> learnt = new ConcurrentHashMap<>();
    private final Executor learner = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "coverage");
        thread.setDaemon(true);
        return thread;
    });

    Surroundings(ChartLayers layers, RuleBooks books, Coverages coverages) {
        this.layers = layers;
        this.books = books;
        this.coverages = coverages;
    }

    private record Learnt(Instant time, List<Coverages.Sector> sectors) {}

    public RiverMap map(boolean live) {
        return new RiverMap(layers.all(), live).zones(books.current().zones());
    }

    /** Never waits: a site's coverage is empty until it has been learnt. */
    List<RiverMap.SitePin> sites(Snapshot snapshot) {
        return snapshot.sites().stream()
                .map(health -> {
                    SiteHealth.State state = health.state(snapshot.time());
                    boolean troubled = state == SiteHealth.State.LOST || state == SiteHealth.State.IMPAIRED;
                    return new RiverMap.SitePin(
                            health.site(),
                            joined(health.site().name(), troubled ? Labels.of(state) : null),
                            state.name().toLowerCase(Locale.ROOT),
                            coverage(health.site().id()));
                })
                .toList();
    }

    private List<Coverages.Sector> coverage(SiteId site) {
        Learnt known = learnt.getOrDefault(site, new Learnt(Instant.EPOCH, List.of()));
        Duration kept = known.sectors.isEmpty() ? Duration.ofMinutes(1) : COVERAGE_KEPT;
        if (known.time.plus(kept).isBefore(Instant.now())) {
            learnt.put(site, new Learnt(Instant.now(), known.sectors));
            learner.execute(() -> {
                try {
                    learnt.put(site, new Learnt(Instant.now(), coverages.of(site, null, null)));
                } catch (StoreException e) {
                    learnt.remove(site);
                }
            });
        }
        return known.sectors;
    }
}

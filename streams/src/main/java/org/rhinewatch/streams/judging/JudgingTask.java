package org.rhinewatch.streams.judging;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.state.ChangedKeys;
import org.rhinewatch.streams.state.Fingerprint;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.RecentNumbers;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.RoutingTask;
import org.rhinewatch.streams.state.StatefulTask;
import org.rhinewatch.streams.state.StoreDeclaration;

/**
 * Keeps observations in scopes, such as a vessel's hour, and judges a whole scope again when one of its observations
 * or the reference data change. It remembers which findings a scope has fed, and so can take its share back.
 */
@SuppressWarnings("NullAway.Init")
public abstract class JudgingTask<I> extends RoutingTask<I> {

    /** A scope about to expire may have lost what cleared it, and is left as it stands. */
    private static final Duration REVISABLE = Observations.KEPT.minusHours(3);

    private static final long HOUR_MS = 3_600_000;

    private record Scope(long changedHour, Set<Dispatch.Address> fed) {}

    private final String name;
    private final ChangedKeys.Declaration waiting;
    private final RecentNumbers noted = new RecentNumbers();
    private final RecentNumbers sent = new RecentNumbers();
    private Observations<Scope> scopes;
    private ChangedKeys changedScopes;
    private Review review;

    protected JudgingTask(String name) {
        this(name, Duration.ofMillis(500), Duration.ofSeconds(30));
    }

    /** The times are how long a scope's changes are gathered; see {@link ChangedKeys.Declaration}. */
    protected JudgingTask(String name, Duration shortest, Duration longest) {
        this.name = name;
        this.waiting = new ChangedKeys.Declaration(name + "-agenda", shortest, longest);
    }

    /** The stores that the subclass opens. */
    protected abstract List<StoreDeclaration> stores();

    protected abstract void judge(String scope, Docket docket);

    /** If there is none, any site's declaration may bear on the scope, through what that site heard before or after it. */
    protected Optional<SiteId> onlySiteOf(String scope) {
        return Optional.empty();
    }

    /** For scopes whose observations have changed, not just the reference data. */
    protected void judgeChanged(SortedSet<String> due) {
        due.forEach(this::judgeNow);
    }

    public static <I> StatefulTask<I, Route.Routed<?>> of(Supplier<? extends JudgingTask<I>> task) {
        JudgingTask<I> sample = task.get();
        List<StoreDeclaration> all = new ArrayList<>(sample.stores());
        all.addAll(List.of(sample.scopeStore(), sample.waiting, Review.store(sample.name)));
        return new StatefulTask<>(task::get, all);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        scopes = scopeStore().open(context);
        changedScopes = waiting.open(context, this::judgeChanged);
        review = new Review(context, name, scopes, (scope, affected) -> {
            if (onlySiteOf(scope).stream().allMatch(affected)
                    && revisable(scope).isPresent()) {
                judgeNow(scope);
            }
        });
    }

    protected final Regime regime() {
        return review.regime();
    }

    /** The scope has a new observation. Its name has no space in it. */
    protected final void changed(String scope) {
        long hour = context().currentSystemTimeMs() / HOUR_MS;
        if (noted.isNews(Fingerprint.of(0, scope), hour)) {
            scopes.put(
                    scope,
                    "",
                    new Scope(hour, scopes.get(scope, "").map(Scope::fed).orElse(Set.of())));
        }
        changedScopes.changed(scope);
    }

    /** Something beside the scope has changed that it rests on, if there is such a scope. */
    protected final void affected(String scope) {
        if (changedScopes.hasChanged(scope) || revisable(scope).isPresent()) {
            changedScopes.changed(scope);
        }
    }

    protected final void affectedAllOf(String key) {
        scopes.groupsStartingWith(key + "/").forEach(this::affected);
    }

    protected final void judgeNow(String scope) {
        Scope known = scopes.get(scope, "").orElse(null);
        if (known == null) {
            return;
        }
        Docket docket = new Docket(regime(), Instant.ofEpochMilli(context().currentSystemTimeMs()));
        judge(scope, docket);
        Set<Dispatch.Address> fed = new LinkedHashSet<>(known.fed);
        if (fed.addAll(docket.addresses())) {
            scopes.put(scope, "", new Scope(known.changedHour, fed));
        }
        for (Dispatch.Address address : fed) {
            Dispatch dispatch = docket.dispatch(name + "/" + scope, address);
            sendNews(dispatch.id(), Dispatch.BY_FINDING, dispatch);
        }
        docket.again().ifPresent(time -> changedScopes.at(scope, time));
    }

    /** Sends it unless the same was the last thing sent under that id. */
    protected final <T> void sendNews(String id, Route<T> route, T value) {
        if (sent.isNews(Fingerprint.of(0, id), Fingerprint.of(0, value.toString()))) {
            send(route, value);
        }
    }

    private Optional<Scope> revisable(String scope) {
        return scopes.get(scope, "")
                .filter(known -> known.changedHour * HOUR_MS > context().currentSystemTimeMs() - REVISABLE.toMillis());
    }

    private Observations.Declaration<Scope> scopeStore() {
        return Observations.Declaration.byGroup(name + "-scopes", Scope.class);
    }
}

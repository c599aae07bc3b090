package org.rhinewatch.streams.judging;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.state.ValueAndTimestamp;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.TimeShare;

/** Follows the sites and the rule book, and when they change has a task judge what it holds again, a part at a time. */
public final class Review {
    private static final String SITES = "declared-sites";
    private static final String RULES = "rule-book";
    private static final String JUDGED_WITH = "regime";
    private static final Duration ROUND = Duration.ofMillis(500);
    private static final Duration TICK = Duration.ofMillis(50);
    private static final int ROWS_AT_ONCE = 20;

    /** Judges one group again, unless none of its sites is affected. */
    public interface Work {
        void judgeAgain(String group, Predicate<SiteId> affected);
    }

    private record Parsed(long fingerprint, Regime regime) {}

    /** All tasks of a process share one copy. */
    private static final AtomicReference<Parsed> LATEST =
            new AtomicReference<>(new Parsed(0, new Regime(Map.of(), RuleBook.STANDARD)));

    private final ProcessorContext<?, ?> context;
    private final Observations<Regime> judgedWith;
    private final Observations<?> held;
    private final Work work;
    private Regime regime;
    private long fingerprint;
    private Predicate<SiteId> affected = site -> false;
    private @Nullable String reviewedUpTo;
    private int roundsUntilRecorded;

    /** Every process has a whole copy of both. */
    public static void addReferenceTo(StreamsBuilder builder) {
        Map.of(Topics.SITES, SITES, Topics.RULES, RULES).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(copy -> builder.globalTable(
                        copy.getKey(),
                        Consumed.with(Serdes.String(), Serdes.ByteArray()).withName(copy.getValue() + "-source"),
                        Materialized.as(Stores.inMemoryKeyValueStore(copy.getValue()))));
    }

    public static Observations.Declaration<Regime> store(String task) {
        return new Observations.Declaration<>(task + "-judged-with", Regime.class, Observations.Expiry.NEVER);
    }

    public Review(ProcessorContext<?, ?> context, String task, Observations<?> held, Work work) {
        this.context = context;
        this.held = held;
        this.work = work;
        judgedWith = store(task).open(context);
        regime = judgedWith.get(JUDGED_WITH, "").orElse(new Regime(Map.of(), RuleBook.STANDARD));
        follow();
        context.schedule(ROUND, PunctuationType.WALL_CLOCK_TIME, nowMs -> round());
        TimeShare time = new TimeShare(context);
        context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, nowMs -> time.run(nowMs, 1, this::judgeSome));
    }

    public Regime regime() {
        return regime;
    }

    private void round() {
        if (roundsUntilRecorded > 0 && --roundsUntilRecorded == 0) {
            // A whole round late, after a commit, so that a crash in between judges again rather than never.
            judgedWith.put(JUDGED_WITH, "", regime);
            affected = site -> false;
        }
        follow();
    }

    private boolean judgeSome() {
        if (reviewedUpTo == null) {
            return false;
        }
        List<String> groups = held.groupsAfter(reviewedUpTo, ROWS_AT_ONCE);
        groups.forEach(group -> work.judgeAgain(group, affected));
        reviewedUpTo = groups.isEmpty() ? null : groups.get(groups.size() - 1);
        if (reviewedUpTo == null) {
            roundsUntilRecorded = 2;
            context.commit();
        }
        return true;
    }

    private void follow() {
        List<byte[]> sites = values(SITES);
        List<byte[]> books = values(RULES);
        CRC32 sum = new CRC32();
        Stream.concat(sites.stream(), books.stream()).forEach(sum::update);
        if (sum.getValue() == fingerprint) {
            return;
        }
        fingerprint = sum.getValue();
        Regime before = regime;
        Regime now = LATEST.updateAndGet(last -> last.fingerprint == fingerprint
                        ? last
                        : new Parsed(
                                fingerprint,
                                Regime.of(
                                        sites.stream()
                                                .map(json -> Json.read(json, Site.class))
                                                .toList(),
                                        books.isEmpty() ? RuleBook.STANDARD : Json.read(books.get(0), RuleBook.class))))
                .regime;
        if (!now.equals(before)) {
            boolean everywhere = !now.book().equals(before.book());
            Set<SiteId> changed = now.sites().values().stream()
                    .filter(site -> !site.equals(before.sites().get(site.id())))
                    .map(Site::id)
                    .collect(Collectors.toSet());
            affected = affected.or(site -> everywhere || changed.contains(site));
            regime = now;
            reviewedUpTo = "";
            roundsUntilRecorded = 0;
        }
    }

    private List<byte[]> values(String name) {
        KeyValueStore<String, ValueAndTimestamp<byte[]>> store = context.getStateStore(name);
        List<byte[]> values = new ArrayList<>();
        try (KeyValueIterator<String, ValueAndTimestamp<byte[]>> all = store.all()) {
            all.forEachRemaining(entry -> values.add(entry.value.value()));
        }
        return values;
    }
}

package org.rhinewatch.streams.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * Keys whose result is to be worked out later: at the next round, so that many changes cost one, or at a time-out. A
 * key stays stored for a while after its turn, so that a result lost in a crash is sent again.
 */
public final class Agenda {
    /** The application's setting for how long a round may keep the thread from reading. Without it, rounds are not sliced. */
    public static final String SLICE_MS_CONFIG = "rhinewatch.slice.ms";

    private static final Duration UNTIL_SENT = Duration.ofMinutes(1);

    /**
     * While changes pour in, as from a backlog, a long round is followed by a rest so many times as long. Otherwise the
     * rounds of all tasks would leave their thread no time to read.
     */
    private static final int REST_FACTOR = 40;

    private static final long SHORT_ROUND_MS = 5;

    private static final Duration TICK = Duration.ofMillis(50);

    private static final int KEYS_AT_ONCE = 64;

    private static final long LONGEST_REST_MS = 120_000;
    private static final long LONGEST_PROMPT_REST_MS = 500;

    /**
     * @param patience the longest delay for a key that keeps changing
     * @param prompt somebody waits for the results, so its rounds leave the thread time to read, but no more
     */
    public record Declaration(String name, Duration round, Duration patience, boolean prompt)
            implements StoreDeclaration {
        public Declaration(String name, Duration round) {
            this(name, round, Duration.ZERO);
        }

        public Declaration(String name, Duration round, Duration patience) {
            this(name, round, patience, false);
        }

        public static Declaration prompt(String name) {
            return new Declaration(name, Duration.ZERO, Duration.ZERO, true);
        }

        @Override
        public StoreBuilder<?> builder() {
            return Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(name), Serdes.String(), Serdes.Long());
        }

        /** @param work is given the keys whose time has come in their order, together only those that agree up to the last slash */
        public Agenda open(ProcessorContext<?, ?> context, Consumer<SortedSet<String>> work) {
            Agenda agenda = new Agenda(this, context, work);
            context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, agenda::run);
            return agenda;
        }
    }

    private static final class Entry {
        long dueMs;
        long waitingSinceMs;
        long changedMs;

        Entry(long dueMs) {
            this.dueMs = dueMs;
        }
    }

    private final Declaration declaration;
    private final ProcessorContext<?, ?> context;
    private final KeyValueStore<String, Long> stored;
    private final Consumer<SortedSet<String>> work;
    private final long sliceNanos;
    private final Map<String, Entry> waiting = new HashMap<>();

    /** Each with the time of its turn, the oldest first. */
    private final Map<String, Long> doneMs = new LinkedHashMap<>();

    /** What is left of the present round, in order. */
    private final Deque<String> round = new ArrayDeque<>();

    private long roundStartMs;
    private long roundNanos;
    private long restedMs;

    private Agenda(Declaration declaration, ProcessorContext<?, ?> context, Consumer<SortedSet<String>> work) {
        this.declaration = declaration;
        this.context = context;
        this.work = work;
        sliceNanos = context.appConfigs().get(SLICE_MS_CONFIG) instanceof Integer ms ? ms * 1_000_000L : Long.MAX_VALUE;
        stored = context.getStateStore(declaration.name);
        try (KeyValueIterator<String, Long> all = stored.all()) {
            all.forEachRemaining(row -> waiting.put(row.key, new Entry(row.value)));
        }
    }

    public void soon(String key) {
        Inflow.ofThisThread().changed();
        Entry entry = enter(key, 0);
        entry.changedMs = context.currentSystemTimeMs();
        entry.waitingSinceMs = entry.waitingSinceMs == 0 ? entry.changedMs : entry.waitingSinceMs;
    }

    public boolean isDue(String key) {
        Entry entry = waiting.get(key);
        return entry != null && entry.dueMs == 0;
    }

    /** By the wall clock; it replaces the key's earlier time. */
    public void at(String key, Instant time) {
        enter(key, time.toEpochMilli());
    }

    private Entry enter(String key, long dueMs) {
        Entry entry = waiting.get(key);
        if (entry == null || entry.dueMs != dueMs) {
            // A key that has just had its turn is still stored, for no later than now.
            if (doneMs.remove(key) == null || dueMs != 0) {
                stored.put(key, dueMs);
            }
            entry = new Entry(dueMs);
            waiting.put(key, entry);
        }
        return entry;
    }

    private void run(long nowMs) {
        Inflow inflow = Inflow.ofThisThread();
        boolean resting = (inflow.isPouring(nowMs) || declaration.prompt) && nowMs < restedMs;
        if (resting || (round.isEmpty() && nowMs - roundStartMs < declaration.round.toMillis())) {
            return;
        }
        long startNanos = System.nanoTime();
        if (round.isEmpty()) {
            beginRound(nowMs);
        }
        while (!round.isEmpty()) {
            work.accept(takeNext(nowMs));
            if (System.nanoTime() - startNanos >= sliceNanos) {
                break;
            }
        }
        long tookNanos = System.nanoTime() - startNanos;
        inflow.roundTook(tookNanos / 1_000_000);
        roundNanos += tookNanos;
        long tookMs = tookNanos / 1_000_000;
        if (declaration.prompt) {
            restedMs = nowMs + tookMs + Math.min(LONGEST_PROMPT_REST_MS, 2 * tookMs);
        } else if (round.isEmpty()) {
            restedMs = nowMs + Math.min(LONGEST_REST_MS, REST_FACTOR * (roundNanos / 1_000_000 - SHORT_ROUND_MS));
        } else {
            restedMs = inflow.nextTurnMs(nowMs, tookMs);
        }
    }

    private void beginRound(long nowMs) {
        roundStartMs = nowMs;
        roundNanos = 0;
        forgetSent(nowMs);
        waiting.entrySet().stream()
                .filter(key -> isRipe(key.getValue(), nowMs))
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(round::add);
    }

    private boolean isRipe(Entry entry, long nowMs) {
        return entry.dueMs <= nowMs
                && (declaration.patience.isZero()
                        || nowMs - entry.changedMs >= declaration.round.toMillis()
                        || nowMs - entry.waitingSinceMs >= declaration.patience.toMillis());
    }

    private SortedSet<String> takeNext(long nowMs) {
        SortedSet<String> keys = new TreeSet<>();
        String first = round.element();
        String family = first.substring(0, first.lastIndexOf('/') + 1);
        while (!round.isEmpty() && round.element().startsWith(family) && keys.size() < KEYS_AT_ONCE) {
            String key = round.remove();
            keys.add(key);
            waiting.remove(key);
            doneMs.put(key, nowMs);
        }
        return keys;
    }

    private void forgetSent(long nowMs) {
        for (Iterator<Map.Entry<String, Long>> done = doneMs.entrySet().iterator(); done.hasNext(); ) {
            Map.Entry<String, Long> oldest = done.next();
            if (oldest.getValue() >= nowMs - UNTIL_SENT.toMillis()) {
                return;
            }
            stored.delete(oldest.getKey());
            done.remove();
        }
    }
}

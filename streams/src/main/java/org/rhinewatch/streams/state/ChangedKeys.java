package org.rhinewatch.streams.state;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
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
 * Keys whose result is to be worked out later, so that many changes cost one, or at a time-out. A key stays stored for a
 * while after its turn, so that a result lost in a crash is sent again.
 */
public final class ChangedKeys {
    private static final Duration UNTIL_SENT = Duration.ofMinutes(1);
    private static final Duration TICK = Duration.ofMillis(25);
    private static final int KEYS_AT_ONCE = 64;

    /**
     * @param shortest how long a changed key waits at least
     * @param longest how long at most, however much work there is
     * @param gathering while changes keep coming, a key waits so many times as long as all waiting keys would take
     */
    public record Declaration(String name, Duration shortest, Duration longest, int gathering)
            implements StoreDeclaration {
        public Declaration(String name, Duration shortest, Duration longest) {
            this(name, shortest, longest, 30);
        }

        /** For results that somebody waits for. */
        public static Declaration prompt(String name) {
            return new Declaration(name, Duration.ZERO, Duration.ofSeconds(5), 10);
        }

        @Override
        public StoreBuilder<?> builder() {
            return Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(name), Serdes.String(), Serdes.Long());
        }

        /** @param work is given keys in their order, together only those that agree up to the last slash */
        public ChangedKeys open(ProcessorContext<?, ?> context, Consumer<SortedSet<String>> work) {
            ChangedKeys keys = new ChangedKeys(this, context, work);
            context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, keys::run);
            return keys;
        }
    }

    private record TimeOut(long dueMs, String key) {}

    private final Declaration declaration;
    private final ProcessorContext<?, ?> context;
    private final Consumer<SortedSet<String>> work;
    private final TimeShare time;

    /** Each key's time-out, or 0 where it has changed. */
    private final KeyValueStore<String, Long> stored;

    /** Each with the time of its first change, the oldest first. */
    private final Map<String, Long> changedMs = new LinkedHashMap<>();

    private final NavigableSet<String> changedInOrder = new TreeSet<>();
    private final Map<String, TimeOut> timeOutOfKey = new HashMap<>();
    private final NavigableSet<TimeOut> timeOuts =
            new TreeSet<>(Comparator.comparingLong(TimeOut::dueMs).thenComparing(TimeOut::key));

    /** Each with the time of its turn, the oldest first. */
    private final Map<String, Long> doneMs = new LinkedHashMap<>();

    private double msForAKey;
    private long lastChangeMs;

    private ChangedKeys(Declaration declaration, ProcessorContext<?, ?> context, Consumer<SortedSet<String>> work) {
        this.declaration = declaration;
        this.context = context;
        this.work = work;
        time = new TimeShare(context);
        stored = context.getStateStore(declaration.name);
        try (KeyValueIterator<String, Long> all = stored.all()) {
            all.forEachRemaining(row -> addTimeOut(new TimeOut(row.value, row.key)));
        }
    }

    public void changed(String key) {
        lastChangeMs = context.currentSystemTimeMs();
        if (!hasChanged(key)) {
            // A key that has just had its turn is still stored, for no later than now.
            if (doneMs.remove(key) == null) {
                stored.put(key, 0L);
            }
            enqueue(key, lastChangeMs);
        }
    }

    public boolean hasChanged(String key) {
        return changedMs.containsKey(key);
    }

    /** By the wall clock; it replaces the key's earlier time-out. */
    public void at(String key, Instant time) {
        TimeOut timeOut = new TimeOut(time.toEpochMilli(), key);
        if (!hasChanged(key) && !timeOuts.contains(timeOut)) {
            doneMs.remove(key);
            stored.put(key, timeOut.dueMs);
            addTimeOut(timeOut);
        }
    }

    private void addTimeOut(TimeOut timeOut) {
        dropTimeOut(timeOut.key);
        timeOutOfKey.put(timeOut.key, timeOut);
        timeOuts.add(timeOut);
    }

    private void dropTimeOut(String key) {
        Optional.ofNullable(timeOutOfKey.remove(key)).ifPresent(timeOuts::remove);
    }

    private void enqueue(String key, long sinceMs) {
        dropTimeOut(key);
        changedMs.put(key, sinceMs);
        changedInOrder.add(key);
    }

    private void run(long nowMs) {
        forgetSent(nowMs);
        while (!timeOuts.isEmpty() && timeOuts.first().dueMs <= nowMs) {
            enqueue(timeOuts.first().key, 0);
        }
        boolean quiet = nowMs - lastChangeMs >= Math.max(declaration.shortest.toMillis(), 2 * TICK.toMillis());
        long ripeMs = nowMs - delayMs(quiet);
        // So that it ends, although the work itself may change keys.
        int[] left = {changedMs.size()};
        time.run(nowMs, quiet ? 0.25 : 1, () -> left[0]-- > 0 && workOffOldest(ripeMs, nowMs));
    }

    private boolean workOffOldest(long ripeMs, long nowMs) {
        if (changedMs.isEmpty() || changedMs.values().iterator().next() > ripeMs) {
            return false;
        }
        long startNanos = System.nanoTime();
        SortedSet<String> keys = takeOldest(nowMs);
        work.accept(keys);
        msForAKey += 0.05 * ((System.nanoTime() - startNanos) / 1e6 / keys.size() - msForAKey);
        return true;
    }

    private long delayMs(boolean quiet) {
        long shortestMs = declaration.shortest.toMillis();

        long gatheringMs = quiet ? 0 : (long) (declaration.gathering * msForAKey * changedMs.size());
        return Math.max(shortestMs, Math.min(gatheringMs, declaration.longest.toMillis()));
    }

    private SortedSet<String> takeOldest(long nowMs) {
        String oldest = changedMs.keySet().iterator().next();
        String family = oldest.substring(0, oldest.lastIndexOf('/') + 1);
        SortedSet<String> keys = new TreeSet<>(List.of(oldest));
        if (!family.isEmpty()) {
            for (String key = changedInOrder.ceiling(family);
                    key != null && key.startsWith(family) && keys.size() < KEYS_AT_ONCE;
                    key = changedInOrder.higher(key)) {
                keys.add(key);
            }
        }
        for (String key : keys) {
            changedMs.remove(key);
            changedInOrder.remove(key);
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

package org.rhinewatch.streams.state;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
    private static final Duration UNTIL_SENT = Duration.ofMinutes(1);

    /**
     * While changes pour in, as from a backlog, a long round is followed by a rest so many times as long. Otherwise the
     * rounds of all tasks would leave their thread no time to read.
     */
    private static final int REST_FACTOR = 40;

    private static final long SHORT_ROUND_MS = 25;
    private static final long LONGEST_REST_MS = 120_000;

    public record Declaration(String name, Duration round) implements StoreDeclaration {
        @Override
        public StoreBuilder<?> builder() {
            return Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(name), Serdes.String(), Serdes.Long());
        }

        /** @param work is given all keys whose time has come, in their order */
        public Agenda open(ProcessorContext<?, ?> context, Consumer<SortedSet<String>> work) {
            Agenda agenda = new Agenda(context.getStateStore(name), work);
            context.schedule(round, PunctuationType.WALL_CLOCK_TIME, agenda::run);
            return agenda;
        }
    }

    private final KeyValueStore<String, Long> dueMs;
    private final Consumer<SortedSet<String>> work;
    private final Map<String, Long> doneMs = new HashMap<>();
    private long restedMs;

    private Agenda(KeyValueStore<String, Long> dueMs, Consumer<SortedSet<String>> work) {
        this.dueMs = dueMs;
        this.work = work;
    }

    public void soon(String key) {
        Inflow.ofThisThread().changed();
        at(key, Instant.EPOCH);
    }

    /** By the wall clock; it replaces the key's earlier time. */
    public void at(String key, Instant time) {
        doneMs.remove(key);
        if (!Objects.equals(dueMs.get(key), time.toEpochMilli())) {
            dueMs.put(key, time.toEpochMilli());
        }
    }

    private void run(long nowMs) {
        Inflow inflow = Inflow.ofThisThread();
        if (inflow.isPouring(nowMs) && nowMs < restedMs) {
            return;
        }
        long startNanos = System.nanoTime();
        work.accept(takeDue(nowMs));
        long tookMs = (System.nanoTime() - startNanos) / 1_000_000;
        inflow.roundTook(tookMs);
        restedMs = nowMs + Math.min(LONGEST_REST_MS, REST_FACTOR * (tookMs - SHORT_ROUND_MS));
    }

    private SortedSet<String> takeDue(long nowMs) {
        SortedSet<String> due = new TreeSet<>();
        try (KeyValueIterator<String, Long> all = dueMs.all()) {
            all.forEachRemaining(row -> {
                Long done = doneMs.get(row.key);
                if (done == null && row.value <= nowMs) {
                    due.add(row.key);
                    doneMs.put(row.key, nowMs);
                } else if (done != null && done < nowMs - UNTIL_SENT.toMillis()) {
                    dueMs.delete(row.key);
                    doneMs.remove(row.key);
                }
            });
        }
        return due;
    }
}

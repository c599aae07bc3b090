package org.rhinewatch.streams.state;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.rhinewatch.core.json.Json;

/**
 * A store of observations in groups. A task adds one, reads its group back and works the result out again. Each
 * observation is a row of its own, so adding to a busy group rewrites nothing.
 */
public final class Observations<T> {
    /** Counted from the last change by the wall clock, whatever the signal time. */
    public static final Duration KEPT = Duration.ofDays(7);

    private static final char SEPARATOR = ' ';
    private static final int GROUPS_KEPT_DECODED = 64;
    private static final int LARGEST_KEPT_DECODED = 5_000;

    public enum Expiry {
        /** Together, so that no accusing observation outlives the one that cleared it. */
        BY_GROUP,
        /** As by group, but after a year, for what should grow again after a pause. */
        BY_GROUP_AFTER_A_YEAR,
        BY_OBSERVATION,
        NEVER
    }

    public record Declaration<T>(String name, Class<T> type, Expiry expiry) implements StoreDeclaration {
        @Override
        public StoreBuilder<?> builder() {
            return Stores.keyValueStoreBuilder(
                    Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
        }

        public static <T> Declaration<T> byGroup(String name, Class<T> type) {
            return new Declaration<>(name, type, Expiry.BY_GROUP);
        }

        public Observations<T> open(ProcessorContext<?, ?> context) {
            Observations<T> observations = new Observations<>(this, context);
            if (expiry != Expiry.NEVER) {
                new Sweep(
                                observations.rows,
                                expiry == Expiry.BY_GROUP_AFTER_A_YEAR ? Duration.ofDays(365) : KEPT,
                                key -> expiry == Expiry.BY_OBSERVATION ? key : groupOf(key),
                                observations::delete)
                        .schedule(context);
            }
            return observations;
        }
    }

    private final Declaration<T> declaration;
    private final ProcessorContext<?, ?> context;
    // A value is the time of its last change, then JSON.
    private final KeyValueStore<String, byte[]> rows;

    /** A busy group is read again after each addition. */
    private final Recent<String, SortedMap<String, T>> decoded = new Recent<>(GROUPS_KEPT_DECODED);

    private Observations(Declaration<T> declaration, ProcessorContext<?, ?> context) {
        this.declaration = declaration;
        this.context = context;
        this.rows = context.getStateStore(declaration.name());
    }

    /** A group's name has no space in it. */
    public void put(String group, String id, T observation) {
        byte[] json = Json.bytes(observation);
        rows.put(
                group + SEPARATOR + id,
                ByteBuffer.allocate(Long.BYTES + json.length)
                        .putLong(context.currentSystemTimeMs())
                        .put(json)
                        .array());
        decoded.get(group).ifPresent(members -> members.put(id, Json.read(json, declaration.type())));
    }

    public Optional<T> get(String group, String id) {
        return Optional.ofNullable(rows.get(group + SEPARATOR + id)).map(this::decode);
    }

    /** In the order of their ids, never of their arrival. */
    public List<T> group(String group) {
        SortedMap<String, T> members = decoded.computeIfAbsent(group, this::read);
        if (members.size() > LARGEST_KEPT_DECODED) {
            decoded.forget(group);
        }
        return new ArrayList<>(members.values());
    }

    /** Prepares {@link #group} for groups whose names lie close together, since a seek costs as much as dozens of rows. */
    public void readTogether(List<String> groups) {
        NavigableMap<String, SortedMap<String, T>> found = new TreeMap<>();
        groups.forEach(group -> found.put(group, new TreeMap<>()));
        try (KeyValueIterator<String, byte[]> all =
                rows.range(found.firstKey(), found.lastKey() + (char) (SEPARATOR + 1))) {
            all.forEachRemaining(row -> {
                String group = groupOf(row.key);
                Optional.ofNullable(found.get(group))
                        .ifPresent(members -> members.put(row.key.substring(group.length() + 1), decode(row.value)));
            });
        }
        found.forEach(decoded::put);
    }

    public void remove(String group, String id) {
        delete(group + SEPARATOR + id);
    }

    /** The names of the groups that follow one, from about so many rows. None once the last is reached. */
    public List<String> groupsAfter(String group, int rowCount) {
        Set<String> groups = new LinkedHashSet<>();
        try (KeyValueIterator<String, byte[]> later = rows.range(group + (char) (SEPARATOR + 1), null)) {
            for (int i = 0; i < rowCount && later.hasNext(); i++) {
                groups.add(groupOf(later.next().key));
            }
        }
        return List.copyOf(groups);
    }

    public List<String> groupsStartingWith(String prefix) {
        Set<String> groups = new LinkedHashSet<>();
        try (KeyValueIterator<String, byte[]> found = rows.prefixScan(prefix, new StringSerializer())) {
            found.forEachRemaining(row -> groups.add(groupOf(row.key)));
        }
        return List.copyOf(groups);
    }

    private SortedMap<String, T> read(String group) {
        SortedMap<String, T> members = new TreeMap<>();
        try (KeyValueIterator<String, byte[]> found = rows.prefixScan(group + SEPARATOR, new StringSerializer())) {
            found.forEachRemaining(row -> members.put(row.key.substring(group.length() + 1), decode(row.value)));
        }
        return members;
    }

    private void delete(String key) {
        rows.delete(key);
        decoded.forget(groupOf(key));
    }

    static String groupOf(String key) {
        int end = key.indexOf(SEPARATOR);
        return end < 0 ? key : key.substring(0, end);
    }

    private T decode(byte[] value) {
        return Json.read(Arrays.copyOfRange(value, Long.BYTES, value.length), declaration.type());
    }
}

package org.rhinewatch.streams.state;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** What a task has lately sent. It is not stored, so that after a crash the task sends too much rather than too little. */
public final class Recent<K, V> {
    private final Map<K, V> entries;

    public Recent(int size) {
        entries = new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > size;
            }
        };
    }

    /** Remembers the value, and tells whether it differs from the key's last. */
    public boolean isNews(K key, V value) {
        return !value.equals(entries.put(key, value));
    }

    public Optional<V> get(K key) {
        return Optional.ofNullable(entries.get(key));
    }

    public void put(K key, V value) {
        entries.put(key, value);
    }

    public V computeIfAbsent(K key, Function<K, V> first) {
        return entries.computeIfAbsent(key, first);
    }

    public V merge(K key, V value, BinaryOperator<V> choice) {
        return entries.merge(key, value, choice);
    }

    public void forget(K key) {
        entries.remove(key);
    }
}

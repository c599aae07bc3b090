package org.rhinewatch.streams.state;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.rhinewatch.core.block.ByteWriter;

/**
 * A store of many small entries under each key. It suits traffic too heavy for {@link Observations}: what is added at once
 * is one row, which is never written again. Keys that agree up to a space expire together.
 */
public final class Ledgers {
    public record Declaration(String name) implements StoreDeclaration {
        @Override
        public StoreBuilder<?> builder() {
            return Stores.keyValueStoreBuilder(
                    Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
        }

        /** For a second task, which reads what the first one keeps. */
        public Ledgers join(ProcessorContext<?, ?> context) {
            return new Ledgers(context, context.getStateStore(name));
        }

        public Ledgers open(ProcessorContext<?, ?> context) {
            Ledgers ledgers = new Ledgers(context, context.getStateStore(name));
            new Sweep(ledgers.rows, Observations.KEPT, Observations::groupOf, ledgers.rows::delete).schedule(context);
            return ledgers;
        }
    }

    private final ProcessorContext<?, ?> context;
    // A value is the time of its last change, then each entry after its length.
    private final KeyValueStore<String, byte[]> rows;

    private Ledgers(ProcessorContext<?, ?> context, KeyValueStore<String, byte[]> rows) {
        this.context = context;
        this.rows = rows;
    }

    public void add(String key, byte[] entry) {
        add(key, List.of(entry));
    }

    /** Adds entries of up to 127 bytes. Their row is named by its content, so that a repeat takes no room. */
    public void add(String key, List<byte[]> entries) {
        ByteWriter row = new ByteWriter().raw(new byte[Long.BYTES]);
        entries.forEach(row::bytes);
        byte[] value = row.toArray();
        String name = Long.toUnsignedString(Fingerprint.of(0, new String(value, StandardCharsets.ISO_8859_1)), 32);
        rows.put(
                key + " " + name,
                ByteBuffer.wrap(value).putLong(context.currentSystemTimeMs()).array());
    }

    public <T> List<T> entries(String key, Function<ByteBuffer, T> reader) {
        return entries(new TreeSet<>(Set.of(key)), reader);
    }

    /** Each once, in an order on which no result may depend. The keys should lie close together, since one scan reads them. */
    public <T> List<T> entries(SortedSet<String> keys, Function<ByteBuffer, T> reader) {
        Set<ByteBuffer> known = new HashSet<>();
        List<T> entries = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> found = rows.range(keys.first(), keys.last() + " ~")) {
            while (found.hasNext()) {
                KeyValue<String, byte[]> row = found.next();
                // Release 0.1.0 kept all entries in one row, under the bare key.
                if (keys.contains(row.key)
                        || keys.contains(row.key.substring(0, Math.max(0, row.key.lastIndexOf(' '))))) {
                    for (int at = Long.BYTES; at < row.value.length; at += 1 + row.value[at]) {
                        ByteBuffer entry = ByteBuffer.wrap(row.value, at + 1, row.value[at]);
                        if (known.add(entry)) {
                            entries.add(reader.apply(entry.duplicate()));
                        }
                    }
                }
            }
        }
        return entries;
    }
}

package org.rhinewatch.streams.state;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * A store of many small entries under each key, packed together. It suits traffic too heavy for {@link Observations}:
 * appends meet in the cache, so the disk and the changelog see one write for each commit. Keys that agree up to a
 * space expire together.
 */
public final class Ledgers {
    /** Keeps a ledger within one Kafka record. */
    private static final int MAX_BYTES = 900_000;

    public record Declaration(String name) implements StoreDeclaration {
        @Override
        public StoreBuilder<?> builder() {
            return Stores.keyValueStoreBuilder(
                            Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray())
                    .withCachingEnabled();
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

    /** Adds an entry of up to 127 bytes, unless the ledger has it already. */
    public void add(String key, byte[] entry) {
        byte[] old = requireNonNullElse(rows.get(key), new byte[Long.BYTES]);
        for (int at = Long.BYTES; at < old.length; at += 1 + old[at]) {
            if (Arrays.equals(old, at + 1, at + 1 + old[at], entry, 0, entry.length)) {
                return;
            }
        }
        if (old.length < MAX_BYTES) {
            ByteBuffer grown = ByteBuffer.allocate(old.length + 1 + entry.length);
            rows.put(
                    key,
                    grown.put(old)
                            .put((byte) entry.length)
                            .put(entry)
                            .putLong(0, context.currentSystemTimeMs())
                            .array());
        }
    }

    /** In the order of their arrival, on which no result may depend. */
    public <T> List<T> entries(String key, Function<ByteBuffer, T> reader) {
        byte[] value = rows.get(key);
        List<T> entries = new ArrayList<>();
        for (int at = Long.BYTES; value != null && at < value.length; at += 1 + value[at]) {
            entries.add(reader.apply(ByteBuffer.wrap(value, at + 1, value[at])));
        }
        return entries;
    }
}

package org.rhinewatch.streams.transmission;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.state.ValueAndTimestamp;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.streams.state.JsonSerde;

/** The sites' declarations, of which every process has a whole copy. */
public final class DeclaredSites {
    private static final String STORE = "declared-sites";

    private DeclaredSites() {}

    public static void addTo(StreamsBuilder builder) {
        builder.globalTable(
                Topics.SITES,
                Consumed.with(Serdes.String(), JsonSerde.of(Site.class)),
                Materialized.as(Stores.inMemoryKeyValueStore(STORE)));
    }

    static List<Site> read(ProcessorContext<?, ?> context) {
        KeyValueStore<String, ValueAndTimestamp<Site>> store = context.getStateStore(STORE);
        List<Site> sites = new ArrayList<>();
        try (KeyValueIterator<String, ValueAndTimestamp<Site>> all = store.all()) {
            all.forEachRemaining(entry -> sites.add(entry.value.value()));
        }
        return sites;
    }
}

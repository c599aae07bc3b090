package org.rhinewatch.streams.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final int GROUPS = 1_000;
    private static final int MEMBERS = 7;

    private final MockProcessorContext<String, Object> context = new MockProcessorContext<>();

    @Test
    void largeStoreExpiresInSlicesAndNoGroupIsTornApart() {
        StateStore store = Stores.keyValueStoreBuilder(
                        Stores.inMemoryKeyValueStore("heard"), Serdes.String(), Serdes.ByteArray())
                .withLoggingDisabled()
                .build();
        store.init(context.getStateStoreContext(), store);
        context.setCurrentSystemTimeMs(0);
        Observations<Integer> heard =
                Observations.Declaration.byGroup("heard", Integer.class).open(context);
        IntStream.range(0, GROUPS * MEMBERS).forEach(row -> heard.put("g" + row % GROUPS, "m" + row / GROUPS, row));
        context.setCurrentSystemTimeMs(Duration.ofDays(2).toMillis());
        IntStream.range(0, GROUPS / 2).forEach(half -> heard.put("g" + 2 * half, "m" + half % MEMBERS, 0));

        sweep(Duration.ofDays(8));
        assertThat(heard.groupsStartingWith("g").size()).isStrictlyBetween(GROUPS / 2, GROUPS);

        IntStream.rangeClosed(1, 10).forEach(second -> sweep(Duration.ofDays(8).plusSeconds(second)));
        IntStream.range(0, GROUPS)
                .forEach(group -> assertThat(heard.group("g" + group)).hasSize(group % 2 == 0 ? MEMBERS : 0));

        IntStream.rangeClosed(0, 10).forEach(second -> sweep(Duration.ofDays(10).plusSeconds(second)));
        assertThat(heard.groupsStartingWith("g")).isEmpty();
    }

    private void sweep(Duration age) {
        context.scheduledPunctuators().get(0).getPunctuator().punctuate(age.toMillis());
    }
}

package org.rhinewatch.streams.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.api.Test;

class ChangedKeysTest {
    private final List<String> batches = new ArrayList<>();
    private final MockProcessorContext<String, Object> context = context();
    private final ChangedKeys.Declaration declaration =
            new ChangedKeys.Declaration("changed", Duration.ofSeconds(1), Duration.ofSeconds(5));
    private final ChangedKeys keys;

    ChangedKeysTest() {
        StateStore store = declaration.builder().withLoggingDisabled().build();
        store.init(context.getStateStoreContext(), store);
        keys = open();
    }

    @Test
    void sliceEndsBetweenKeysThatDoNotBelongTogether() {
        List.of("kaub/2", "texel/1", "kaub/1", "kaub/2").forEach(keys::changed);

        assertThat(workedOffAt(1_999)).isEmpty();
        assertThat(workedOffAt(10_000)).containsExactly("kaub/1 kaub/2");
        assertThat(workedOffAt(20_000)).containsExactly("kaub/1 kaub/2", "texel/1");
    }

    @Test
    void laterTimeOutReplacesTheEarlier() {
        keys.at("kaub", Instant.ofEpochMilli(10_000));
        keys.at("kaub", Instant.ofEpochMilli(30_000));

        assertThat(workedOffAt(29_999)).isEmpty();
        assertThat(workedOffAt(30_000)).containsExactly("kaub");
    }

    @Test
    void keyIsWorkedOffAgainAfterACrashUntilItsResultIsSurelySent() {
        keys.changed("kaub");
        workedOffAt(10_000);
        open();
        assertThat(workedOffAt(20_000)).containsExactly("kaub", "kaub");

        workedOffAt(90_000);
        open();
        assertThat(workedOffAt(100_000)).hasSize(2);
    }

    private ChangedKeys open() {
        return declaration.open(context, due -> batches.add(String.join(" ", due)));
    }

    private List<String> workedOffAt(long nowMs) {
        context.scheduledPunctuators()
                .get(context.scheduledPunctuators().size() - 1)
                .getPunctuator()
                .punctuate(nowMs);
        return batches;
    }

    private static MockProcessorContext<String, Object> context() {
        Properties settings = new Properties();
        settings.put(TimeShare.SLICE_MS_CONFIG, 0);
        MockProcessorContext<String, Object> context = new MockProcessorContext<>(settings);
        context.setCurrentSystemTimeMs(1_000);
        return context;
    }
}

package org.rhinewatch.streams.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.api.Test;

class AgendaTest {
    private final List<String> batches = new ArrayList<>();

    @Test
    void sliceEndsBetweenKeysThatDoNotBelongTogether() {
        Properties settings = new Properties();
        settings.put(Agenda.SLICE_MS_CONFIG, 0);
        MockProcessorContext<String, Object> context = new MockProcessorContext<>(settings);
        context.setCurrentSystemTimeMs(1_000);
        Agenda.Declaration declaration = new Agenda.Declaration("agenda", Duration.ofSeconds(1));
        StateStore store = declaration.builder().withLoggingDisabled().build();
        store.init(context.getStateStoreContext(), store);
        Agenda agenda = declaration.open(context, keys -> batches.add(String.join(" ", keys)));
        List.of("kaub/2", "texel/1", "kaub/1").forEach(agenda::soon);

        context.scheduledPunctuators().get(0).getPunctuator().punctuate(10_000);
        assertThat(batches).containsExactly("kaub/1 kaub/2");

        context.scheduledPunctuators().get(0).getPunctuator().punctuate(20_000);
        assertThat(batches).containsExactly("kaub/1 kaub/2", "texel/1");
    }
}

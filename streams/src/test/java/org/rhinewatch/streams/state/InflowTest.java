package org.rhinewatch.streams.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InflowTest {
    private final Inflow inflow = new Inflow();

    @Test
    void backlogPoursUntilItIsRead() {
        inflow.isPouring(1_000);
        change(500);

        assertThat(inflow.isPouring(2_000)).isTrue();
        change(20);
        assertThat(inflow.isPouring(3_000)).isFalse();
    }

    @Test
    void longRoundIsNotTakenForAQuietSpell() {
        inflow.isPouring(1_000);
        change(500);
        inflow.isPouring(2_000);

        inflow.roundTook(30_000);

        assertThat(inflow.isPouring(32_100)).isTrue();
    }

    private void change(int times) {
        IntStream.range(0, times).forEach(any -> inflow.changed());
    }
}

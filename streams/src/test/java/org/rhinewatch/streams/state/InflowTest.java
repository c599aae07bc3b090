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

    @Test
    void unfinishedRoundsTakeTurnsAndLeaveHalfTheTimeForReading() {
        assertThat(inflow.nextTurnMs(1_000, 30)).isEqualTo(1_060);
        assertThat(inflow.nextTurnMs(1_030, 40)).isEqualTo(1_140);
        assertThat(inflow.nextTurnMs(1_070, 30)).isEqualTo(1_200);
    }

    @Test
    void pauseOfTheProcessIsNotMadeUpFor() {
        assertThat(inflow.nextTurnMs(1_000, 900)).isLessThan(1_900);
    }

    private void change(int times) {
        IntStream.range(0, times).forEach(any -> inflow.changed());
    }
}

package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.testing.FrameText.occupancy;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.result.LoadMinute;

class LoadTest {
    @AutoClose
    private final Pipeline river = new Pipeline();

    private void assertMinute(double observedS, double busyS) {
        assertThat(river.standing(LoadMinute.class))
                .extracting(LoadMinute::observedS, LoadMinute::busyS)
                .containsExactly(tuple(observedS, busyS));
    }

    @Test
    void partsOfAMinuteAddUpAndRepeatsDoNot() {
        river.hear(
                occupancy("kaub", "10", 0, 20, 5),
                occupancy("kaub", "10", 30, 30, 6),
                occupancy("kaub", "10", 0, 20, 5));
        assertMinute(50, 11);
    }

    @Test
    void timeThatTwoReceiversObservedCountsOnce() {
        river.hear(occupancy("kaub", "10", 20, 40, 20), occupancy("kaub", "10", 0, 40, 10));
        assertMinute(60, 20);
    }

    @Test
    void undatedRecordingNeverDisturbsAMeasurement() {
        river.hear(occupancy("kaub", "10", 0, 60, 60).with("time_guessed", true), occupancy("kaub", "10", 10, 10, 1));
        assertMinute(10, 1);
    }
}

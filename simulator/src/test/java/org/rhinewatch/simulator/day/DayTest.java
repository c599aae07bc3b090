package org.rhinewatch.simulator.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.frame.FrameType;

@Tag("long")
class DayTest {
    private static final Instant START = Instant.parse("2026-05-01T06:00:00Z");
    private static final Day DAY = new Day(START, Day.SHORTEST, 60, 1);
    private static final List<Day.Delivery> MODELLED = DAY.deliveries(0);

    @Test
    void seedGivesTheSameFramesAgainAndTheSameShipsOnAnotherDay() {
        assertThat(new Day(START, Day.SHORTEST, 60, 1).deliveries(0)).isEqualTo(MODELLED);
        assertThat(new Day(START.plus(Duration.ofDays(3)), Day.SHORTEST, 60, 1).register())
                .isEqualTo(DAY.register());
    }

    @Test
    void framesOfASiteWhoseLinkIsDownComeLate() {
        assertThat(MODELLED)
                .filteredOn(sent -> sent.frame().latestTime().plusSeconds(300).isBefore(sent.arrival()))
                .extracting(sent -> sent.frame().site())
                .containsOnly(Post.LOBITH.id());
    }

    @Test
    void modelledReceiversHearAboutWhatTheRealOnesDo() {
        List<Day.Delivery> sampled = DAY.deliveries(1);
        Set<Day.Delivery> inBoth =
                sampled.stream().filter(Set.copyOf(MODELLED)::contains).collect(Collectors.toSet());
        assertThat(inBoth).hasSizeLessThan(sampled.size());

        for (FrameType type : List.of(FrameType.TRANSMISSION, FrameType.ATIS, FrameType.AIS)) {
            long real = countInTheBusyStretch(sampled, type);
            assertThat(real).as("%s", type).isGreaterThan(10);
            assertThat((double) countInTheBusyStretch(MODELLED, type) / real)
                    .as("%s", type)
                    .isBetween(0.8, 1.25);
        }
    }

    private static long countInTheBusyStretch(List<Day.Delivery> deliveries, FrameType type) {
        return deliveries.stream()
                .map(Day.Delivery::frame)
                .filter(frame -> frame.site().equals(Post.DUISBURG.id()) && frame.type() == type)
                .filter(frame -> DAY.busy().contains(Spell.seconds(frame.time())))
                .count();
    }
}

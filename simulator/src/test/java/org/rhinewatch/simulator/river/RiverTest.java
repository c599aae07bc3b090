package org.rhinewatch.simulator.river;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.Position;

class RiverTest {
    private static final Instant START = Instant.parse("2026-05-01T08:00:00Z");
    private final River river = new River(START, 1);

    @Test
    void bothOffencesComeWithinTwentySeconds() {
        List<Talk> early = LongStream.range(0, 4).mapToObj(river::talk).toList();

        assertThat(early).allMatch(talk -> talk.time().isBefore(START.plusSeconds(16)));
        assertThat(early)
                .anyMatch(talk -> talk.atis() == null && !talk.channel().equals(Channel.DSC));
        assertThat(early).anyMatch(talk -> talk.channel().equals(Channel.DSC));
    }

    @Test
    void shipsStayInClearRangeAndNeverJump() {
        int heardTwice = 0;
        for (Ship ship : river.ships()) {
            for (int minute = 0; minute < 24 * 60; minute += 7) {
                Voyage voyage = ship.voyage();
                Instant time = START.plusSeconds(60L * minute);
                Position here = voyage.at(time).position();
                long hearers = Station.ON_THE_RIVER.stream()
                        .filter(station -> station.cnDb(here).orElse(0) > 15)
                        .count();

                assertThat(hearers).isPositive();
                assertThat(here.distanceKm(voyage.at(time.plusSeconds(36)).position()))
                        .isLessThan(0.3);
                heardTwice += hearers > 1 ? 1 : 0;
            }
        }
        assertThat(heardTwice).isPositive();
    }
}

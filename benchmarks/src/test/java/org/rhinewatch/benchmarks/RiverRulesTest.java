package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.simulator.river.River;
import org.rhinewatch.simulator.river.Shipping;
import org.rhinewatch.simulator.river.Station;
import org.rhinewatch.simulator.tdma.Sending;

/** The demo's AIS and ASM stations, judged by the real topology. */
class RiverRulesTest {
    private static final Instant START = Instant.parse("2026-05-01T08:00:00Z");

    @Test
    void lawfulStationsRaiseNoFinding() {
        Shipping shipping = new Shipping(new River(START, 1));
        Station site = Station.ON_THE_RIVER.get(1);
        try (Judge judge = new Judge()) {
            for (Sending sending : shipping.until(START.plus(Duration.ofMinutes(7)))) {
                if (site.cnDb(sending.from()).isPresent()) {
                    judge.hear(site.id(), Reception.at(sending.time(), false, 0, sending.channel()), placed(sending));
                }
            }

            assertThat(judge.standing(SlotMinute.class)).hasSizeGreaterThanOrEqualTo(4 * 7);
            assertThat(judge.findings()).map(Finding::summary).isEmpty();
        }
    }

    private static Body placed(Sending sending) {
        int slot = Slots.number(sending.slot());
        double offsetMs =
                Duration.between(Slots.start(sending.slot()), sending.time()).toNanos() / 1e6;
        return sending.body() instanceof Ais ais
                ? ais.inSlots(slot, sending.slots(), offsetMs)
                : ((Asm) sending.body()).inSlots(slot, sending.slots(), offsetMs);
    }
}

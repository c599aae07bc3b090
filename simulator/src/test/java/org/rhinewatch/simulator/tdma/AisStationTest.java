package org.rhinewatch.simulator.tdma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rhinewatch.core.channel.Slots.PER_MINUTE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.tdma.LongRangeReports.Suppression;

class AisStationTest {
    private final Harbour harbour = new Harbour();

    @ParameterizedTest
    @CsvSource({"0, 180", "10, 10", "20, 6", "30, 2"})
    void shipListensForAMinuteThenReportsByHerSpeedOnBothChannelsInTurn(double speedKn, int intervalS) {
        PositionReports.start(harbour.ship(speedKn, 0));

        List<Sending> sent = harbour.runUntilMinute(20);

        assertThat(sent.get(0).slot()).isBetween(Harbour.minute(1), Harbour.minute(3));
        assertThat(sent).hasSizeGreaterThan(5);
        for (int i = 1; i < sent.size(); i++) {
            assertThat((sent.get(i).slot() - sent.get(i - 1).slot()) / Slots.PER_SECOND)
                    .isCloseTo(intervalS, withinPercentage(21));
            assertThat(sent.get(i).channel()).isNotEqualTo(sent.get(i - 1).channel());
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "10"})
    void everySlotButHerFirstOnEachChannelWasAnnounced(double speedKn) {
        PositionReports.start(harbour.ship(speedKn, 0));
        Set<Long> announced = new HashSet<>();
        int unannounced = 0;

        for (Sending sending : harbour.runUntilMinute(30)) {
            unannounced += announced.contains(sending.slot()) ? 0 : 1;
            CommunicationState state =
                    sending.message().orElseThrow().communicationState().orElseThrow();
            if (state instanceof CommunicationState.Sotdma sotdma) {
                announced.add(sending.slot() + (sotdma.slotTimeout() > 0 ? PER_MINUTE : sotdma.value()));
                assertThat(sotdma.slotNumber()).isIn(null, Slots.number(sending.slot()));
            } else if (state instanceof CommunicationState.Itdma itdma) {
                announced.add(sending.slot() + itdma.slotIncrement());
                announced.add(sending.slot() + (itdma.keep() ? PER_MINUTE : 0));
            }
        }

        assertThat(unannounced).isEqualTo(2);
    }

    @Test
    void crowdSortsItselfOutAndLeavesReservedSlotsAlone() {
        BaseStation base = harbour.base();
        base.serveAis(null);
        for (int i = 0; i < 30; i++) {
            Transponder ship = harbour.ship(30, i / 10.0);
            ship.at(Harbour.minute(1) + 150L * i, () -> PositionReports.start(ship));
        }
        harbour.runUntilMinute(15);

        List<Sending> sent = harbour.runUntilMinute(16);

        assertThat(sent.size()).isCloseTo(908, withinPercentage(2));
        assertThat(Harbour.collided(sent)).as("18 % by chance alone").isLessThan(0.01);
        Set<String> reserved = new HashSet<>();
        for (Sending sending : sent) {
            if (sending.message().orElseThrow() instanceof Reservations message) {
                Reservations.Block block = message.blocks().get(0);
                for (int i = 0; i < 3 * block.slots(); i++) {
                    long slot = sending.slot() + block.offset() + i / block.slots() * 750L + i % block.slots();
                    reserved.add(sending.channel() + " " + Slots.number(slot));
                }
            }
        }
        assertThat(sent)
                .filteredOn(sending -> reserved.contains(sending.channel() + " " + Slots.number(sending.slot())))
                .hasSize(8)
                .isEqualTo(Harbour.from(base.station(), sent));
    }

    @ParameterizedTest
    @CsvSource({
        "IN_COVERAGE_AREA, 5, 0",
        "IN_COVERAGE_AREA, 30, 4",
        "NEAR_ANY_BASE, 30, 0",
        "NEAR_ANY_BASE, 60, 4",
        "NEVER, 5, 4"
    })
    void message27IsSentUnlessABaseStationSuppressesIt(Suppression suppression, double northKm, int expected) {
        harbour.base().serveAis(new BaseStation.Coverage(new Position(51.9, 3.9), new Position(52.1, 4.1)));
        Transponder ship = harbour.ship(10, northKm);
        LongRangeReports.start(ship, suppression);
        harbour.runUntilMinute(4);

        List<Sending> sent = Harbour.from(ship, harbour.runUntilMinute(16));

        assertThat(sent)
                .hasSize(expected)
                .allMatch(sending -> sending.message().orElseThrow().repeat() == 3)
                .filteredOn(sending -> sending.channel().name().equals("75"))
                .hasSize(expected / 2);
    }
}

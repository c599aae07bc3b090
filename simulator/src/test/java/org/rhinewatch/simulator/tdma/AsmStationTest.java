package org.rhinewatch.simulator.tdma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.core.channel.Channel.ASM1;
import static org.rhinewatch.core.channel.Channel.ASM2;
import static org.rhinewatch.core.channel.Slots.PER_MINUTE;
import static org.rhinewatch.simulator.tdma.Harbour.START;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.asm.PublishedMessage;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Asm;

class AsmStationTest {
    private static final Bits DATA = Bits.of(new byte[10]);
    private static final Asm THREE_SLOTS = Asm.published(
            AsmLink.LINK_7,
            PublishedMessage.of(PublishedMessage.BROADCAST, 0, 244_990_000, 0, DATA)
                    .bits());

    private final Harbour harbour = new Harbour();

    @Test
    void stationListensThenEntersAtRandomAndAnnouncesEveryFurtherSlot() {
        AsmSchedule.start(harbour.ship(10, 0), ASM1, 750, Bits.of(new byte[200]));

        List<Sending> sent = harbour.runUntilMinute(5);

        assertThat(sent.get(0).slot()).isGreaterThan(Harbour.minute(1));
        assertThat(sent).map(Sending::access).containsOnlyOnce(Access.RATDMA).hasSizeBetween(11, 13);
        for (int i = 1; i < sent.size(); i++) {
            CommunicationState.Itdma state = (CommunicationState.Itdma)
                    sent.get(i - 1).message().orElseThrow().communicationState().orElseThrow();
            assertThat(sent.get(i).slot()).isEqualTo(sent.get(i - 1).slot() + state.slotIncrement());
            assertThat(sent.get(i).slots()).isEqualTo(state.slots()).isEqualTo(4);
        }
    }

    @Test
    void randomAccessTakesPlaceWithinFourSeconds() {
        new Broadcasts(harbour.ship(10, 0), Harbour.minute(1), 250).asm(THREE_SLOTS);

        List<Long> waits = harbour.runUntilMinute(21).stream()
                .map(sending -> (sending.slot() - START) % 250)
                .toList();

        assertThat(waits).hasSize(180).allMatch(slots -> slots >= 1 && slots <= 150);
        assertThat(waits.stream().distinct()).hasSizeGreaterThan(20);
    }

    @Test
    void announcedSlotsKeepACrowdApart() {
        for (int i = 0; i < 200; i++) {
            AsmSchedule.start(harbour.ship(10, i / 5.0), ASM1, 500, DATA);
        }
        harbour.runUntilMinute(4);

        List<Sending> sent = harbour.runUntilMinute(6);

        assertThat(sent).hasSizeBetween(1700, 1900);
        assertThat(Harbour.collided(sent)).as("33 % by chance alone").isLessThan(0.02);
    }

    @Test
    void asmGivesWayToTheShipsOwnAis() {
        Transponder ship = harbour.ship(30, 0);
        PositionReports.start(ship);
        AsmSchedule.start(ship, ASM2, 150, Bits.of(new byte[250]));
        harbour.runUntilMinute(2);

        List<Sending> sent = harbour.runUntilMinute(12);

        assertThat(sent).filteredOn(sending -> !sending.channel().equals(ASM2)).hasSizeBetween(299, 301);
        assertThat(sent).filteredOn(sending -> sending.channel().equals(ASM2)).hasSizeGreaterThan(130);
        for (int i = 1; i < sent.size(); i++) {
            assertThat(sent.get(i).slot()).isGreaterThan(sent.get(i - 1).end());
        }
    }

    @Test
    void hiddenStationsGarbleASlotForThoseBetweenThem() {
        Transponder between = harbour.ship(0, 40);
        for (double northKm : new double[] {0, 80}) {
            harbour.ship(0, northKm).book(ASM1, START + 10, 3, Access.FATDMA, () -> THREE_SLOTS);
        }

        harbour.runUntilMinute(1);

        assertThat(LongStream.range(9, 14).mapToObj(slot -> between.state(ASM1, Harbour.minute(1) + slot)))
                .containsExactly(
                        SlotState.FREE, SlotState.GARBLED, SlotState.GARBLED, SlotState.GARBLED, SlotState.FREE);
    }

    @Test
    void slotThatItsOwnerLeavesUnusedIsFreeAfterThreeFrames() {
        Transponder near = harbour.ship(0, 1);
        Transponder far = harbour.ship(0, 40);
        Transponder owner = harbour.ship(0, 0);
        owner.book(
                Channel.AIS1,
                START,
                1,
                Access.SOTDMA,
                () -> Messages.on(Channel.AIS1, Messages.position(owner, Messages.sotdma(owner, 7, 0))));

        harbour.runUntilMinute(1);

        assertThat(near.state(Channel.AIS1, Harbour.minute(3))).isEqualTo(SlotState.EXTERNAL);
        assertThat(far.state(Channel.AIS1, Harbour.minute(3))).isEqualTo(SlotState.AVAILABLE);
        assertThat(near.state(Channel.AIS1, Harbour.minute(4))).isEqualTo(SlotState.FREE);
    }

    @Test
    void carrierSenseStaysOutOfSlotsThatOthersHaveBegun() {
        Transponder sensing = harbour.ship(10, 0);
        new Broadcasts(sensing, START, 150).longRangeAsm(DATA);
        for (int i = 0; i < 100; i++) {
            new Broadcasts(harbour.ship(10, 1), Harbour.minute(1) + 5L * i, 500).asm(THREE_SLOTS);
        }

        List<Sending> all = harbour.runUntilMinute(7);

        List<Sending> sensed = Harbour.from(sensing, all);
        assertThat(sensed).as("of 90").hasSizeBetween(50, 80);
        assertThat(sensed)
                .noneMatch(own -> all.stream()
                        .anyMatch(other -> other.access() == Access.RATDMA
                                && other.channel().equals(own.channel())
                                && other.overlaps(own)));
    }

    @Test
    void assignedStationUsesTheGivenSlotsUntilTheAssignmentRunsOut() {
        Transponder ship = harbour.ship(10, 1);
        AsmSchedule.start(ship, ASM1, 750, DATA);
        BaseStation base = harbour.base();
        base.serveAsm(ASM1, THREE_SLOTS);
        base.assign(ASM1, ship.mmsi(), Harbour.minute(2));
        harbour.runUntilMinute(3);

        assertThat(Harbour.from(ship, harbour.runUntilMinute(6)))
                .hasSize(18)
                .allMatch(sending -> sending.access() == Access.ASSIGNED && sending.slot() % 375 == 147);
        harbour.runUntilMinute(11);
        assertThat(Harbour.from(ship, harbour.runUntilMinute(13)))
                .map(Sending::access)
                .containsOnly(Access.ITDMA);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void polledStationAnswersBesideHerOwnSchedule(boolean namingTheSlot) {
        Transponder ship = harbour.ship(10, 1);
        AsmSchedule.start(ship, ASM2, PER_MINUTE / 2, DATA);
        harbour.base().poll(ASM2, ship.mmsi(), namingTheSlot);
        harbour.runUntilMinute(2);

        List<Sending> sent = Harbour.from(ship, harbour.runUntilMinute(7));

        assertThat(sent).filteredOn(sending -> sending.access() == Access.ITDMA).hasSizeBetween(9, 11);
        assertThat(sent)
                .filteredOn(sending -> sending.access() == (namingTheSlot ? Access.ASSIGNED : Access.RATDMA))
                .hasSize(5)
                .allMatch(sending -> sending.channel().equals(ASM2));
    }
}

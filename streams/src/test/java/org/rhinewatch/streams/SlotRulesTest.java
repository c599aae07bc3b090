package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.streams.Reporting.times;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.ais.BaseStationReport;
import org.rhinewatch.core.ais.ClassBReport;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.testing.FrameText;

class SlotRulesTest {
    private static final String SHIP = "244000001";
    private static final String BASE = "002442000";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB);

    private static FrameText ais(int slot, MessageBuilder message) {
        return Reporting.frame("kaub", slot / 37.5, message).with("slot", slot).with("slot_count", 1);
    }

    private static FrameText asm(int slot, String mmsi, int slots) {
        return FrameText.atis("kaub", "ASM1", slot / 37.5, "")
                .without("code")
                .with("type", "asm")
                .with("profile", "draft")
                .with(
                        "payload_hex",
                        InlandData.builder(new Mmsi(mmsi)).build().bits().hex())
                .with("slot", slot)
                .with("slot_count", slots);
    }

    private static FrameText late(int slot, String mmsi, double lateMs) {
        return ais(slot, Reporting.report(1, mmsi, 50)).with("slot_offset_ms", lateMs);
    }

    private void reserveEveryHundredthSlot() {
        river.hear(ais(1, Reporting.baseStation(BASE, true)), reservation(10), reservation(1010));
    }

    private static FrameText reservation(int slot) {
        Reservations.BlockFields block = Reservations.BLOCKS.get(0);
        return ais(
                slot,
                new MessageBuilder(20, Reservations.LAYOUT, new Mmsi(BASE))
                        .put(block.offset(), 90)
                        .put(block.slots(), 1)
                        .put(block.timeoutMin(), 7)
                        .put(block.increment(), 100));
    }

    private static FrameText busy(int minute, int slots) {
        return FrameText.occupancy("kaub", "AIS1", 60 * minute, 60, 0)
                .with("first_slot", 0)
                .with("slots", "g".repeat(slots) + ".".repeat(2250 - slots));
    }

    @Test
    void mobileMustNotKeepChoosingReservedSlots() {
        reserveEveryHundredthSlot();
        assertThat(river.hear(times(4, i -> ais(100 + 100 * i, Reporting.report(1, SHIP, 50))))
                        .raised())
                .isEmpty();
        assertThat(river.hear(ais(500, Reporting.report(1, SHIP, 50))).raised())
                .containsExactly("slot-reserved violation reserved");
    }

    @Test
    void oneMessage20MayBeDamaged() {
        river.hear(ais(1, Reporting.baseStation(BASE, true)), reservation(10))
                .hear(times(5, i -> ais(100 + 100 * i, Reporting.report(1, SHIP, 50))));

        assertThat(river.raised()).containsExactly("slot-reserved possible reserved");
    }

    @Test
    void farShipIsNotJudged() {
        reserveEveryHundredthSlot();

        assertThat(river.hear(times(
                                6,
                                i -> ais(100 + 100 * i, Reporting.report(1, SHIP, 53))
                                        .with("slot_offset_ms", 5)))
                        .raised())
                .isEmpty();
    }

    @Test
    void farBaseStationBindsNobody() {
        river.hear(
                ais(1, Reporting.baseStation(BASE, true).put(BaseStationReport.FIX.lat(), 57.0)),
                reservation(10),
                reservation(1010));

        assertThat(river.hear(times(6, i -> ais(100 + 100 * i, Reporting.report(1, SHIP, 50))))
                        .raised())
                .isEmpty();
    }

    @Test
    void assignedSlotsAndBeaconsMayLieInAReservation() {
        reserveEveryHundredthSlot();
        river.hear(times(6, i -> ais(100 + 100 * i, Reporting.report(2, SHIP, 50))))
                .hear(times(6, i -> ais(800 + 100 * i, Reporting.report(1, "970000001", 50))));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void lateStationIsAccusedUnlessMostSeemLate() {
        river.hear(times(5, i -> late(100 * i, SHIP, 5))).hear(times(5, i -> late(100 * i + 10, "244000002", 0.5)));
        assertThat(river.raised()).containsExactly("slot-timing violation timing");
        assertThat(river.hear(times(5, i -> late(100 * i + 20, "244000003", 5))).raised())
                .isEmpty();
    }

    @Test
    void poorClockAndCarrierSenseAccuseNobodyOfTiming() {
        river.hear(times(5, i -> late(100 * i, SHIP, 5).with("time_uncertainty_ms", 8)));
        river.hear(times(
                5,
                i -> ais(
                                100 * i + 10,
                                new MessageBuilder(18, ClassBReport.LAYOUT, new Mmsi("244000002"))
                                        .put(ClassBReport.CARRIER_SENSE, true))
                        .with("slot_offset_ms", 2.5)));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void asmBurstMayTakeFiveSlotsAndNoMore() {
        assertThat(river.hear(asm(0, SHIP, 5)).raised()).isEmpty();
        assertThat(river.hear(asm(100, SHIP, 6)).raised()).containsExactly("asm-length violation burst");
    }

    @Test
    void mobileOverItsShareIsOnlyPossibleAndABaseStationHasNone() {
        river.hear(times(11, i -> asm(100 * i, SHIP, 5))).hear(times(11, i -> asm(100 * i + 50, BASE, 5)));
        assertThat(river.raised()).containsExactly("asm-duty-cycle possible share");
    }

    @Test
    void asmCarrierIsJudgedOnlyAtACalibratedReceiver() {
        river.hear(times(5, i -> asm(100 * i, SHIP, 1).with("offset_hz", 800)))
                .hear(times(5, i -> asm(100 * i + 50, "244000002", 1).with("offset_hz", 450)));
        assertThat(river.raised()).isEmpty();
        assertThat(river.set(Rule.ASM_SIGNAL, "site:kaub", "calibrated", "true").findings())
                .extracting(Finding::mmsi)
                .containsExactly(new Mmsi(SHIP));
    }

    @Test
    void overloadNeedsFiveMinutesRunningAndIsOneAlert() {
        assertThat(river.hear(times(9, minute -> busy(minute, minute == 4 ? 1100 : 1200)))
                        .raised())
                .isEmpty();
        assertThat(river.hear(times(3, minute -> busy(9 + minute, 1200))).raised())
                .containsExactly("channel-overload alert overload");
    }
}

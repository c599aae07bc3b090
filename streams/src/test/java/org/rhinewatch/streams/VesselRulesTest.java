package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.streams.Reporting.baseStation;
import static org.rhinewatch.streams.Reporting.frame;
import static org.rhinewatch.streams.Reporting.longRange;
import static org.rhinewatch.streams.Reporting.report;
import static org.rhinewatch.streams.Reporting.times;
import static org.rhinewatch.streams.Reporting.voyage;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.ais.AreaFields;
import org.rhinewatch.core.ais.GroupAssignment;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.Layout;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.testing.FrameText;

class VesselRulesTest {
    private static final String SHIP = "244000001";
    private static final String BASE = "002442000";

    @AutoClose
    private final Pipeline river =
            new Pipeline(Pipeline.KAUB, Pipeline.BASEL, Pipeline.site("coast", 50.1, 7.7, Zone.MARITIME));

    private static FrameText eni(String mmsi, String eni) {
        return frame("kaub", 5, InlandData.builder(new Mmsi(mmsi)).put(InlandData.ENI, eni));
    }

    private static FrameText moored(int number, double speedKn) {
        return frame(
                "kaub",
                10 * number,
                report(1, SHIP, 50 + number / 1e4)
                        .put(PositionReport.STATUS, Reporting.MOORED)
                        .put(PositionReport.MOTION.speedKn(), speedKn));
    }

    private static FrameText area(double startS) {
        AreaFields area = GroupAssignment.AREA;
        return frame(
                "coast",
                startS,
                new MessageBuilder(23, GroupAssignment.LAYOUT, new Mmsi(BASE))
                        .put(GroupAssignment.STATION_TYPE, 10)
                        .put(area.north(), 50.2)
                        .put(area.south(), 49.8)
                        .put(area.east(), 8.0)
                        .put(area.west(), 7.0));
    }

    @Test
    void allOfAShipsFaultyDataAreOneFinding() {
        river.hear(
                frame("kaub", 0, voyage(SHIP, "", "")),
                frame("kaub", 7200, voyage(SHIP, "", "")),
                eni(SHIP, "00000000"));
        assertThat(river.raised()).containsExactly("ais-static violation callsign eni name");
    }

    @Test
    void messageNeverReceivedASeaShipsImoNumberAndTheCoastAreNoFault() {
        river.hear(
                frame("kaub", 0, voyage(SHIP, "ANNA", "PA1234")),
                frame("kaub", 0, report(1, "244000002", 50)),
                frame("kaub", 0, voyage("244000003", "SEA", "PBCD").put(VoyageData.IMO, 9074729)),
                eni("244000003", "00000000"),
                frame("coast", 0, voyage("244000004", "", "")));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void blankMessageOnNoChannelMayBeAGatewaysButOneWithHerNameIsHers() {
        assertThat(river.hear(frame("kaub", 0, voyage(SHIP, "", "")).without("channel"))
                        .raised())
                .isEmpty();
        assertThat(river.hear(frame("kaub", 400, voyage(SHIP, "ANNA", "")).without("channel"))
                        .raised())
                .containsExactly("ais-static violation callsign");
    }

    @Test
    void nameMustBeTheRegistersAsFarAsAisCanSpellIt() {
        river.register(new RegisterRow("Große Möwe", new CallSign("PA1234"), new Mmsi(SHIP), null, null, null, null));
        assertThat(river.hear(frame("kaub", 0, voyage(SHIP, "GROSSE MOEWE", "PA 1234")))
                        .raised())
                .isEmpty();
        assertThat(river.hear(frame("kaub", 7200, voyage(SHIP, "HELENA", "PA1234")))
                        .raised())
                .containsExactly("ais-static violation name");
    }

    @Test
    void faultyMessageBesideASoundOneMayBeDamaged() {
        assertThat(river.hear(frame("kaub", 0, voyage(SHIP, "ANNA", "P#1234"))).raised())
                .containsExactly("ais-static violation callsign");
        assertThat(river.hear(frame("kaub", 3700, voyage(SHIP, "ANNA", "PA1234")))
                        .raised())
                .containsExactly("ais-static possible callsign");
    }

    @Test
    void soundFieldExcusesNoOther() {
        river.hear(frame("kaub", 0, voyage(SHIP, "ANNA", "PA1234")), eni(SHIP, "0"));
        assertThat(river.raised()).containsExactly("ais-static violation eni");
    }

    @ParameterizedTest
    @CsvSource({"235, possible", "9000, possible", "1850, violation", "8010, violation"})
    void messageWithATypeThatDoesNotExistMayBeDamaged(int eriType, String kind) {
        river.hear(frame(
                "kaub",
                0,
                InlandData.builder(new Mmsi(SHIP)).put(InlandData.ENI, "A%").put(InlandData.ERI_TYPE, eriType)));
        assertThat(river.raised()).containsExactly("ais-static " + kind + " eni");
    }

    @Test
    void faultsUnderAnMmsiThatTwoShipsSendAccuseNeither() {
        river.register(new RegisterRow("Anna", new CallSign("PA1234"), new Mmsi(SHIP), null, null, null, null));
        river.hear(frame("kaub", 0, voyage(SHIP, "HELENA", "PB5678")), eni(SHIP, "0"))
                .hear(times(5, i -> moored(i, 8)));
        assertThat(river.raised()).containsExactly("ais-static violation callsign eni moored name");
        river.hear(frame("basel", 60, voyage(SHIP, "ANNA", "PA1234")));
        assertThat(river.raised()).containsExactly("ais-static possible callsign eni moored name");
    }

    @Test
    void undatedRecordingMayBeOlderThanTheRegistersName() {
        RegisterRow row = new RegisterRow("Anna", new CallSign("PA1234"), new Mmsi(SHIP), null, null, null, null);
        river.register(row);
        river.hear(frame("kaub", 0, voyage(SHIP, "HELENA", "PA1234")).with("time_guessed", true));
        assertThat(river.raised()).containsExactly("ais-static possible name");
        river.unregister(row);
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void mooredCountsOnlyUnderWayAndOnlyIfSheKeepsSayingIt() {
        assertThat(river.hear(times(4, i -> moored(i, 8)))
                        .hear(times(6, i -> moored(70 + i, 0.3)))
                        .raised())
                .isEmpty();
        assertThat(river.hear(moored(4, 8)).raised()).containsExactly("ais-static violation moored");
    }

    @Test
    void twoTracksThatTakeTurnsAreADuplicate() {
        river.hear(times(6, i -> frame("kaub", 60 * i, report(1, SHIP, 50.1))))
                .hear(times(6, i -> frame("basel", 60 * i + 30, report(1, SHIP, 47.6))));
        assertThat(river.raised()).containsExactly("mmsi-duplicate violation two-tracks");
    }

    @Test
    void strayPositionOneJumpAndBeaconsAreNoDuplicate() {
        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, SHIP, i == 5 ? 20 : 50.1))));
        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, "244000002", i < 6 ? 20 : 50.1))));
        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, "970000001", i % 2 == 0 ? 48 : 50.1))));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void message27IsAViolationInsideTheAreaAndARemarkNearIt() {
        river.hear(
                frame("coast", 0, baseStation(BASE, false)),
                area(1),
                frame("coast", 60, longRange(SHIP, 50.1)),
                frame("coast", 60, longRange("244000002", 50.3)));
        assertThat(river.raised())
                .containsExactly(
                        "long-range-in-coverage remark in-range", "long-range-in-coverage violation switched-off");
    }

    @Test
    void message27IsLawfulWhereWantedOrOnceTheWishHasLapsed() {
        river.hear(
                frame("coast", 0, baseStation(BASE, true)),
                area(1),
                frame("coast", 60, longRange(SHIP, 50.1)),
                frame("coast", 100, baseStation(BASE, false)),
                frame("coast", 300, longRange(SHIP, 50.1)));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void message27MustNotKeepComingEveryHalfMinute() {
        assertThat(river.hear(times(8, i -> frame("coast", 180 * i, longRange("244000002", 50.1))))
                        .raised())
                .isEmpty();
        assertThat(river.hear(times(8, i -> frame("coast", 30 * i, longRange(SHIP, 50.1))))
                        .raised())
                .containsExactly("long-range-format violation interval");
    }

    @Test
    void wrongRepeatIndicatorCountsAndSoDoesAis1ButOnlyFromAReceiver() {
        river.hear(
                frame("coast", 0, longRange(SHIP, 50.1).put(Layout.REPEAT, 0)).with("channel", "75"),
                frame("coast", 0, longRange("244000003", 50.1).put(Layout.REPEAT, 0)),
                frame("coast", 0, longRange("244000002", 50.1)).with("level_dbfs", -50));
        assertThat(river.raised())
                .containsExactly(
                        "long-range-format possible repeat",
                        "long-range-format violation channel",
                        "long-range-format violation repeat");
    }
}

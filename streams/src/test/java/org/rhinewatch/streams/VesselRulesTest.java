package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.streams.Reporting.baseStation;
import static org.rhinewatch.streams.Reporting.frame;
import static org.rhinewatch.streams.Reporting.longRange;
import static org.rhinewatch.streams.Reporting.report;
import static org.rhinewatch.streams.Reporting.times;
import static org.rhinewatch.streams.Reporting.voyage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.ais.AreaFields;
import org.rhinewatch.core.ais.GroupAssignment;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.Layout;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.testing.FrameText;

class VesselRulesTest {
    private static final String SHIP = "244000001";
    private static final String BASE = "002442000";

    @AutoClose
    private final Pipeline river =
            new Pipeline(Pipeline.KAUB, Pipeline.BASEL, Pipeline.site("coast", 50.1, 7.7, Zone.MARITIME));

    /** As a ship at Kaub sends it: twice, six minutes apart, and with her position. */
    private static FrameText[] twice(double startS, MessageBuilder message) {
        return new FrameText[] {
            frame("kaub", startS, message),
            frame("kaub", startS + 360, message),
            frame("kaub", startS + 1, report(1, message.build().mmsi().digits(), 50.1))
        };
    }

    private static MessageBuilder eni(String mmsi, String eni) {
        return InlandData.builder(new Mmsi(mmsi)).put(InlandData.ENI, eni).put(InlandData.LENGTH_M, 86.0);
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
        river.hear(twice(0, voyage(SHIP, "", "")))
                .hear(twice(7200, voyage(SHIP, "", "")))
                .hear(twice(5, eni(SHIP, "00000000")));

        assertThat(river.raised()).containsExactly("ais-static violation callsign eni name");
        assertThat(river.findings().get(0).summary()).contains("sends no ENI");
    }

    @Test
    void messageNeverReceivedASeaShipsImoNumberAndTheCoastAreNoFault() {
        river.hear(twice(0, voyage(SHIP, "ANNA", "PA1234")))
                .hear(frame("kaub", 0, report(1, "244000002", 50)))
                .hear(twice(0, voyage("244000003", "SEA", "PBCD").put(VoyageData.IMO, 9074729)))
                .hear(twice(5, eni("244000003", "00000000")))
                .hear(frame("coast", 0, voyage("244000004", "", "")));

        assertThat(river.raised()).isEmpty();
    }

    @Test
    void blankMessageOnNoChannelMayBeAGatewaysButOneWithHerNameIsHers() {
        assertThat(river.hear(frame("kaub", 0, voyage(SHIP, "", "")).without("channel"))
                        .raised())
                .isEmpty();
        assertThat(river.hear(frame("kaub", 400, voyage(SHIP, "ANNA", "")).without("channel"))
                        .raised())
                .containsExactly("ais-static possible callsign");
    }

    @Test
    void nameMustBeTheRegistersAsFarAsAisCanSpellIt() {
        river.register(new RegisterRow("Große Möwe", new CallSign("PA1234"), new Mmsi(SHIP), null, null, null, null));
        assertThat(river.hear(twice(0, voyage(SHIP, "GROSSE MOEWE", "PA 1234"))).raised())
                .isEmpty();

        assertThat(river.hear(twice(7200, voyage(SHIP, "HELENA", "PA1234"))).raised())
                .containsExactly("ais-static violation name");
    }

    @ParameterizedTest
    @CsvSource({"244000001, UNK, 11111111", "unbekannt, ABCDEFG, 00000001", "MMSI 244000001, XXX, 12345678"})
    void registersPlaceholdersContradictNobody(String name, String callSign, String eni) {
        river.register(new RegisterRow(name, new CallSign(callSign), new Mmsi(SHIP), null, new Eni(eni), null, null));

        assertThat(river.hear(twice(0, voyage(SHIP, "ANNA", "PA1234")))
                        .hear(twice(5, eni(SHIP, "02312345")))
                        .raised())
                .isEmpty();
    }

    @Test
    void oneBurstIsOneMessageHoweverOftenItIsReported() {
        MessageBuilder faulty = voyage(SHIP, "ANNA", "P#1234");
        river.hear(
                frame("kaub", 0, report(1, SHIP, 50.1)),
                frame("kaub", 3590, faulty),
                frame("kaub", 3593, faulty).with("station", "second receiver"),
                frame("basel", 3640, faulty).with("time_uncertainty_ms", 30_000),
                frame("kaub", 3230, voyage(SHIP, "ANNA", "P%1234")));
        assertThat(river.raised()).containsExactly("ais-static possible callsign");

        assertThat(river.hear(frame("kaub", 3950, faulty)).raised()).containsExactly("ais-static violation callsign");
    }

    @Test
    void shipIsAccusedOnlyWhereSheIsKnownToBeInRange() {
        river.hear(times(2, i -> frame("kaub", 360 * i, voyage(SHIP, "", "PA1234"))));
        assertThat(river.raised()).containsExactly("ais-static possible name");

        river.hear(times(
                6,
                i -> frame(
                        "kaub",
                        10 * i,
                        report(1, SHIP, 50.5 + i / 1e4)
                                .put(PositionReport.STATUS, Reporting.MOORED)
                                .put(PositionReport.MOTION.speedKn(), 8.0))));
        assertThat(river.raised()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "19.9, 8010,",
        "20, 8010, violation",
        "0, 8010, possible",
        "90, 1510, possible",
        "90, 235, possible",
        "90, 9000, possible"
    })
    void eniIsDueOnlyFromAShipThatIsKnownToNeedOne(double lengthM, int eriType, String kind) {
        river.hear(twice(0, eni(SHIP, "A%").put(InlandData.LENGTH_M, lengthM).put(InlandData.ERI_TYPE, eriType)));

        assertThat(river.raised()).isEqualTo(kind == null ? List.of() : List.of("ais-static " + kind + " eni"));
    }

    @ParameterizedTest
    @CsvSource({"0, possible", "86, violation"})
    void eniThatIsNotTheRegistersNeedsHerLengthToo(double lengthM, String kind) {
        river.register(new RegisterRow(null, null, new Mmsi(SHIP), null, new Eni("02312345"), null, null));
        river.hear(twice(0, eni(SHIP, "02354321").put(InlandData.LENGTH_M, lengthM)));

        assertThat(river.raised()).containsExactly("ais-static " + kind + " eni");
    }

    @Test
    void faultyMessagesBesideASoundOneMayHaveBeenMended() {
        assertThat(river.hear(twice(0, voyage(SHIP, "ANNA", "P#1234"))).raised())
                .containsExactly("ais-static violation callsign");
        assertThat(river.hear(frame("kaub", 3700, voyage(SHIP, "ANNA", "PA1234")))
                        .raised())
                .containsExactly("ais-static possible callsign");
    }

    @Test
    void soundFieldExcusesNoOther() {
        river.hear(twice(0, voyage(SHIP, "ANNA", "PA1234"))).hear(twice(5, eni(SHIP, "0")));

        assertThat(river.raised()).containsExactly("ais-static violation eni");
    }

    @Test
    void faultsUnderAnMmsiThatTwoShipsSendAccuseNeither() {
        river.register(new RegisterRow("Anna", new CallSign("PA1234"), new Mmsi(SHIP), null, null, null, null));
        river.hear(twice(0, voyage(SHIP, "HELENA", "PB5678")))
                .hear(twice(5, eni(SHIP, "0")))
                .hear(times(5, i -> moored(i, 8)))
                .hear(times(8, i -> frame("kaub", 30 * i, longRange(SHIP, 50.1))));
        assertThat(river.raised())
                .containsExactly(
                        "ais-static violation callsign eni moored name", "long-range-format violation interval");

        river.hear(frame("basel", 60, voyage(SHIP, "ANNA", "PA1234")));
        assertThat(river.raised())
                .containsExactly("ais-static possible callsign eni moored name", "long-range-format possible interval");
    }

    @Test
    void undatedRecordingMayBeOlderThanTheRegistersName() {
        RegisterRow row = new RegisterRow("Anna", new CallSign("PA1234"), new Mmsi(SHIP), null, null, null, null);
        river.register(row);
        Stream.of(twice(0, voyage(SHIP, "HELENA", "PA1234")))
                .forEach(frame -> river.hear(frame.with("time_guessed", true)));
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
    void tracksBeyondTheSitesRangeAreNoViolation() {
        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, "244000002", i % 2 == 0 ? 20 : 30))));
        assertThat(river.raised()).isEmpty();

        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, SHIP, i % 2 == 0 ? 20 : 50.1))));
        assertThat(river.raised()).containsExactly("mmsi-duplicate possible two-tracks");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void message27InTheAreaNeedsASecondOfEachMessage(int leftOut) {
        List<FrameText> seconds = new ArrayList<>(List.of(
                frame("coast", 100, baseStation(BASE, false)), area(361), frame("coast", 150, longRange(SHIP, 50.1))));
        FrameText last = seconds.remove(leftOut);
        river.hear(frame("coast", 0, baseStation(BASE, false)), area(1), frame("coast", 60, longRange(SHIP, 50.1)));
        seconds.forEach(river::hear);
        assertThat(river.raised()).containsExactly("long-range-in-coverage possible switched-off");

        assertThat(river.hear(last).raised()).containsExactly("long-range-in-coverage violation switched-off");
    }

    @Test
    void message27FromBeyondTheSitesRangeIsNotJudged() {
        river.declare(new Site(new SiteId("coast"), "coast", 50.1, 7.7, Zone.MARITIME, 10, false));
        river.hear(frame("coast", 0, baseStation(BASE, false)), area(1))
                .hear(times(
                        8,
                        i -> frame("coast", 10 + 20 * i, longRange(SHIP, 49.9).put(Layout.REPEAT, 0))
                                .with("channel", "75")));

        assertThat(river.raised()).isEmpty();
    }

    @Test
    void strayPositionOneJumpAndBeaconsAreNoDuplicate() {
        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, SHIP, i == 5 ? 20 : 50.1))));
        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, "244000002", i < 6 ? 20 : 50.1))));
        river.hear(times(12, i -> frame("kaub", 60 * i, report(1, "970000001", i % 2 == 0 ? 48 : 50.1))));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void message27IsAFindingInsideTheAreaAndARemarkNearIt() {
        river.hear(
                frame("coast", 0, baseStation(BASE, false)),
                area(1),
                frame("coast", 60, longRange(SHIP, 50.1)),
                frame("coast", 60, longRange("244000002", 50.3)));
        assertThat(river.raised())
                .containsExactlyInAnyOrder(
                        "long-range-in-coverage remark in-range", "long-range-in-coverage possible switched-off");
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
    void wrongRepeatIndicatorCountsAndSoDoesAis1ButOnlyFromAReceiverAndTwice() {
        IntFunction<List<String>> afterRound = round -> river.hear(
                        frame("coast", 180 * round, longRange(SHIP, 50.1).put(Layout.REPEAT, 0))
                                .with("channel", "75"),
                        frame("coast", 180 * round, longRange("244000003", 50.1).put(Layout.REPEAT, 0)),
                        frame("coast", 180 * round, longRange("244000002", 50.1))
                                .with("level_dbfs", -50)
                                .with("channel", "AIS" + (1 + round)))
                .raised();

        assertThat(afterRound.apply(0)).hasSize(3).allMatch(finding -> finding.contains("possible"));
        assertThat(afterRound.apply(1))
                .containsExactly(
                        "long-range-format possible repeat",
                        "long-range-format violation channel",
                        "long-range-format violation repeat");
    }
}

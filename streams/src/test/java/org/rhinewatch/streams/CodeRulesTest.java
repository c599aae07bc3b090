package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.streams.Reporting.times;
import static org.rhinewatch.testing.FrameText.speech;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.testing.FrameText;

class CodeRulesTest {
    private static final String CODE = "9244041234";
    private static final String SHIP = "244000001";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB, Pipeline.BINGEN, Pipeline.BASEL);

    private static FrameText sent(String site, double startS, String code) {
        return speech(site, "10", startS, startS + 3).withAtis(code);
    }

    private static RegisterRow row(String callSign, String mmsi, LocalDate validTo) {
        return new RegisterRow(
                null,
                callSign == null ? null : new CallSign(callSign),
                mmsi == null ? null : new Mmsi(mmsi),
                null,
                null,
                null,
                validTo);
    }

    private static FrameText burst(String site, int number, double highToneHz) {
        return FrameText.atis(site, "10", 60 * number, CODE)
                .measured("low_tone_hz", 1300)
                .measured("high_tone_hz", highToneHz)
                .measured("tone_uncertainty_hz", 3)
                .measured("baud", 1200)
                .measured("baud_uncertainty", 1);
    }

    @Test
    void factoryDefaultIsOneFindingThatGrowsAndIsNoClone() {
        river.hear(sent("kaub", 0, "9999999999"), sent("basel", 60, "9999999999"), sent("kaub", 90_000, "9999999999"));
        assertThat(river.raised()).containsExactly("atis-invalid violation mid");
        assertThat(river.findings().get(0).count()).isEqualTo(3);
    }

    @Test
    void codeMustStartWithNine() {
        assertThat(river.hear(sent("kaub", 0, "1244041234")).raised()).containsExactly("atis-invalid violation prefix");
    }

    @ParameterizedTest
    @CsvSource({"kaub, 600", "bingen, 0"})
    void repairedBurstAccusesNobodyUntilASecondReadingAgrees(String site, double startS) {
        river.hear(FrameText.atis("kaub", "10", 0, "2869190930").measured("repaired_words", 4));
        assertThat(river.raised()).isEmpty();

        river.hear(FrameText.atis(site, "10", startS, "2869190930").measured("repaired_words", 4));
        assertThat(river.raised()).containsExactly("atis-invalid violation prefix");
    }

    @Test
    void handheldsMmsiIsAValidCode() {
        assertThat(river.hear(sent("kaub", 0, "9824412345")).raised()).isEmpty();
    }

    @Test
    void clippedSamplesAndUndeclaredSitesAccuseNobody() {
        river.hear(sent("kaub", 0, "9999999999").with("clipped_fraction", 0.01), sent("nowhere", 60, "9999999999"));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void codeIsUnregisteredOnlyWhereItsCountrysRegisterIsCompleteAndNoRowCoversThatDay() {
        river.hear(sent("kaub", 0, CODE), sent("kaub", 60, "9211020017"));
        assertThat(river.raised()).isEmpty();
        river.set(Rule.ATIS_UNREGISTERED, "all", "complete_registers", "nl")
                .register(row("PD1234", null, LocalDate.parse("2026-04-30")));
        assertThat(river.findings())
                .extracting(finding -> finding.rule() + " " + finding.atis())
                .containsExactly("atis-unregistered " + CODE);
        river.register(row(null, "244041234", null));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void codeAtTwoFarSitesWithinMinutesIsClonedUntilASecondOwnerIsKnown() {
        river.register(row("PD1234", SHIP, null));
        assertThat(river.hear(sent("kaub", 0, CODE), sent("basel", 600, CODE)).raised())
                .containsExactly("atis-cloned violation cloned");
        river.register(row(null, "244041234", null));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void codeClonedAllDayIsCountedToItsLastHearing() {
        river.register(row("PD1234", SHIP, null));
        IntStream.range(0, 150).forEach(turn -> river.hear(sent(turn % 2 == 0 ? "kaub" : "basel", 300 * turn, CODE)));

        Finding cloned = river.findings(Rule.ATIS_CLONED).get(0);
        assertThat(cloned.count()).isEqualTo(149);
        assertThat(cloned.until()).isAfterOrEqualTo(FrameText.at(300 * 149));
    }

    @Test
    void codeOnARelayedChannelIsNoClone() {
        assertThat(river.hear(sent("kaub", 0, CODE), sent("basel", 600, CODE)).raised())
                .hasSize(1);
        assertThat(river.set(Rule.ATIS_CLONED, "site:basel", "relayed_channels", "10")
                        .raised())
                .isEmpty();
    }

    @Test
    void deletedRegisterRowNoLongerExplainsAClone() {
        river.register(row("PD1234", SHIP, null));
        river.hear(sent("kaub", 0, CODE), sent("basel", 600, CODE));
        river.register(row(null, "244041234", null));
        assertThat(river.raised()).isEmpty();
        river.unregister(row(null, "244041234", null));
        assertThat(river.raised()).containsExactly("atis-cloned violation cloned");
    }

    @Test
    void ruleThatIsSwitchedOffWithdrawsItsFindings() {
        assertThat(river.hear(sent("kaub", 0, "1244041234"), speech("kaub", "13", 60, 63))
                        .raised())
                .hasSize(2);
        assertThat(river.set(Rule.ATIS_INVALID, "all", "enabled", "false").raised())
                .containsExactly("atis-missing violation speech");
        assertThat(river.set(Rule.ATIS_MISSING, "all", "enabled", "false").raised())
                .containsExactly("atis-invalid violation prefix");
    }

    @Test
    void faultThatLastsForWeeksKeepsItsWholeCount() {
        for (int day = 0; day < 205; day++) {
            river.hear(sent("kaub", -86_400.0 * day, "9999999999"));
        }
        assertThat(river.findings()).extracting(Finding::count).containsExactly(205);
        river.waitFor(Duration.ofDays(9));
        river.hear(sent("kaub", 86_400, "9999999999"), sent("kaub", 2 * 86_400, "9999999999"));
        assertThat(river.findings()).extracting(Finding::count).containsExactly(207);
    }

    @Test
    void shipMaySailFromSiteToSiteAndOneInstantIsOneTransmission() {
        river.hear(
                sent("kaub", 0, CODE),
                sent("basel", 0.05, CODE),
                sent("bingen", 60, CODE),
                sent("basel", 40_000, CODE));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void ductingThatIsLearntLateWithdrawsAClone() {
        assertThat(river.hear(sent("kaub", 0, CODE), sent("basel", 600, CODE)).raised())
                .hasSize(1);
        assertThat(river.hear(Pipeline.position("basel", 500, "211000001", 49.5))
                        .raised())
                .isEmpty();
    }

    @Test
    void codeFarFromItsShipsAisIsElsewhereUnlessARelayIsDeclared() {
        river.hear(
                Reporting.frame("basel", 0, Reporting.voyage(SHIP, "A", "PD1234")),
                Pipeline.position("basel", 0, SHIP, 47.6),
                sent("kaub", 100, CODE));
        assertThat(river.hear(Pipeline.position("basel", 60, SHIP, 47.6)).raised())
                .as("one message gives her the code")
                .containsExactly("atis-position possible elsewhere");
        assertThat(river.hear(Reporting.frame("basel", 360, Reporting.voyage(SHIP, "A", "PD1234")))
                        .raised())
                .containsExactly("atis-position violation elsewhere");
        assertThat(river.set(Rule.ATIS_POSITION, "site:kaub", "relayed_channels", "10")
                        .raised())
                .isEmpty();
    }

    @Test
    void onePositionOrPositionsThatNoSiteCouldHaveHeardLeaveADoubt() {
        river.register(row("PD1234", SHIP, null));
        river.hear(Pipeline.position("basel", 0, SHIP, 47.6), sent("kaub", 100, CODE));
        river.hear(times(3, i -> Pipeline.position("kaub", 7200 + 60 * i, SHIP, -33.8)))
                .hear(sent("kaub", 7300, CODE));

        assertThat(river.raised()).containsExactly("atis-position possible elsewhere");
    }

    @Test
    void codeOfAShipWhoseRowLacksHerCallSignIsNotUnregistered() {
        river.set(Rule.ATIS_UNREGISTERED, "all", "complete_registers", "nl");
        river.hear(sent("kaub", 0, CODE), Reporting.frame("kaub", 0, Reporting.voyage(SHIP, "A", "PD1234")));
        assertThat(river.raised()).containsExactly("atis-unregistered violation unregistered");

        river.register(row("UNK", SHIP, null));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void codeMayBelongToARowWithoutACallSignUntilAisGivesItToAnotherShip() {
        river.set(Rule.ATIS_UNREGISTERED, "all", "complete_registers", "nl").register(row(null, "211000009", null));
        assertThat(river.hear(sent("kaub", 0, CODE)).raised())
                .containsExactly("atis-unregistered violation unregistered");

        river.register(row("UNK", "244000009", null));
        assertThat(river.raised()).containsExactly("atis-unregistered possible unregistered");

        river.hear(Reporting.frame("kaub", 0, Reporting.voyage(SHIP, "A", "PD1234")));
        assertThat(river.raised()).containsExactly("atis-unregistered violation unregistered");

        river.register(new RegisterRow("Anna", null, null, null, null, null, null));
        assertThat(river.raised()).containsExactly("atis-unregistered possible unregistered");
    }

    @Test
    void repairedMessageGivesNobodyACodeUntilASecondAgrees() {
        IntFunction<List<Holder>> afterRepairedAt =
                startS -> river.hear(Reporting.frame("kaub", startS, Reporting.voyage(SHIP, "A", "PD1234"))
                                .with("repaired", true))
                        .standing(Attribution.class)
                        .get(0)
                        .holders();
        river.hear(sent("kaub", 0, CODE));

        assertThat(afterRepairedAt.apply(59)).isEmpty();
        assertThat(afterRepairedAt.apply(61)).isEmpty();
        assertThat(afterRepairedAt.apply(419)).extracting(Holder::mmsi).containsExactly(new Mmsi(SHIP));
    }

    @Test
    void stalePositionStrayPositionAndGuessedLinkAccuseNobody() {
        river.register(row("PD1234", SHIP, null));
        river.hear(Pipeline.position("basel", 0, SHIP, 47.6), sent("kaub", 500, CODE));
        river.hear(
                Pipeline.position("basel", 5000, SHIP, 47.6),
                Pipeline.position("kaub", 5100, SHIP, 50.1),
                sent("kaub", 5010, CODE));
        river.hear(Pipeline.position("basel", 0, "244057777", 47.6), sent("kaub", 10, "9244057777"));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void toneMustKeepBeingOffBeyondTheMeasurementsUncertainty() {
        assertThat(river.hear(times(4, i -> burst("kaub", i, 2130))).raised()).isEmpty();
        assertThat(river.hear(burst("kaub", 4, 2130)).raised()).containsExactly("atis-signal violation tones");
        assertThat(river.hear(times(6, i -> burst("kaub", 10 + i, 2112))).raised())
                .isEmpty();
    }

    @Test
    void siteThatFoundTheBurstsSoundClearsThem() {
        river.hear(times(6, i -> burst("kaub", i, 2130))).hear(times(6, i -> burst("bingen", i, 2100)));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void rateIndexAndPowerAreJudgedToo() {
        river.hear(times(
                5,
                i -> burst("kaub", i, 2100)
                        .measured("baud", 1210)
                        .measured("eb_n0_db", 30)
                        .measured("modulation_index", 0.5)
                        .measured("level_drop_db", 12)));
        assertThat(river.raised()).containsExactly("atis-signal violation index power rate");
    }

    @Test
    void wrongSampleRateLeavesADoubt() {
        river.hear(times(
                5, i -> burst("kaub", i, 2142).measured("low_tone_hz", 1326).measured("baud", 1224)));
        assertThat(river.raised()).containsExactly("atis-signal possible rate tones");
    }
}

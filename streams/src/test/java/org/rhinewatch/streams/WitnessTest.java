package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.testing.FrameText.speech;

import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.result.WitnessRecord;
import org.rhinewatch.core.result.WitnessUpdate;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.testing.FrameText;

/** An accusation is held against all else that its site heard. */
class WitnessTest {
    private static final String CODE = "9244041234";
    private static final String VIOLATION = "atis-missing violation speech";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB, Pipeline.BINGEN);

    private static FrameText nameless(String site, double startS, double levelDbfs, double offsetHz) {
        return speech(site, "10", startS, startS + 4)
                .with("level_dbfs", levelDbfs)
                .with("offset_hz", offsetHz);
    }

    /** Bingen reads each ship's ATIS, and Kaub so many fewer. */
    private void pass(double fromS, int ships, int missedAtKaub) {
        for (int ship = 0; ship < ships; ship++) {
            double startS = fromS + 10 * ship;
            FrameText atKaub = speech("kaub", "13", startS, startS + 4);
            river.hear(
                    ship < missedAtKaub ? atKaub : atKaub.withAtis(CODE),
                    speech("bingen", "13", startS, startS + 4).withAtis(CODE));
        }
    }

    private WitnessRecord recordOfKaub() {
        return river.standing(WitnessUpdate.class).stream()
                .map(WitnessUpdate::record)
                .filter(record -> record.site().equals(Pipeline.KAUB.id()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void siteThatIsSeldomContradictedKeepsItsStanding() {
        river.hear(nameless("kaub", 0, -40, 100));
        pass(100, 20, 2);
        assertThat(river.raised()).containsExactly(VIOLATION);
        assertThat(recordOfKaub())
                .extracting(WitnessRecord::checked, WitnessRecord::contradicted, WitnessRecord::fault)
                .containsExactly(20, 2, null);
    }

    @Test
    void siteThatIsOftenContradictedAccusesNobodyAndRaisesAnAlert() {
        assertThat(river.hear(nameless("kaub", 0, -40, 100)).raised()).containsExactly(VIOLATION);
        pass(100, 20, 3);
        assertThat(river.raised())
                .containsExactly("atis-missing possible no-standing", "site-witness alert contradicted");
        river.set(Rule.SITE_WITNESS, "site:kaub", "contradicted_percent", "20");
        assertThat(river.raised()).containsExactly(VIOLATION);
    }

    @Test
    void soundWitnessStillAccusesBesideOneWithoutStanding() {
        pass(100, 5, 5);
        river.hear(nameless("kaub", 0.05, -40, 100), nameless("bingen", 0, -50, 300));
        assertThat(river.raised()).containsExactly(VIOLATION, "site-witness alert contradicted");
    }

    @Test
    void standingComesBackAWeekAfterTheFault() {
        pass(100, 5, 5);
        river.hear(nameless("kaub", 6 * 86_400, -40, 100), nameless("kaub", 7 * 86_400, -30, 500));
        assertThat(river.findings(Rule.ATIS_MISSING))
                .extracting(Finding::time, Finding::kind)
                .containsExactlyInAnyOrder(
                        tuple(FrameText.at(6 * 86_400), Finding.Kind.POSSIBLE),
                        tuple(FrameText.at(7 * 86_400), Finding.Kind.VIOLATION));
    }

    @Test
    void siteThatDoubtedTheEndIsNotContradicted() {
        river.hear(
                speech("kaub", "10", 0, 4).proving(false, true, true, 4),
                speech("bingen", "10", 0, 4).withAtis(CODE));
        assertThat(recordOfKaub())
                .extracting(WitnessRecord::checked, WitnessRecord::contradicted)
                .containsExactly(1, 0);
    }

    @Test
    void siteAtWhichMostDifferentShipsSeemGuiltyLosesItsStanding() {
        for (int ship = 0; ship < 8; ship++) {
            river.hear(nameless("kaub", 20 * ship, -40, 100 * ship));
        }
        assertThat(Set.copyOf(river.raised()))
                .containsExactlyInAnyOrder("atis-missing possible no-standing", "site-witness alert most-guilty");
        for (int ship = 0; ship < 8; ship++) {
            river.hear(speech("kaub", "13", 20 * ship, 20 * ship + 4).withAtis("924404100" + ship));
        }
        assertThat(river.raised()).hasSize(8).containsOnly(VIOLATION);
    }

    @Test
    void oneTalkativeShipUnderWayIsAccusedEachTime() {
        for (int over = 0; over < 12; over++) {
            river.hear(nameless("kaub", 900 * over, -55 + 2 * over, 100 + over));
        }
        assertThat(river.raised()).hasSize(12).containsOnly(VIOLATION);
    }

    @Test
    void transmitterThatNeverMovesAndNeverIdentifiesItselfIsOnlyPossible() {
        river.hear(nameless("kaub", 0, -40, 100), nameless("kaub", 20, -41, 105), nameless("kaub", 40, -40, 95));
        assertThat(river.raised()).hasSize(3).containsOnly(VIOLATION);
        river.hear(
                nameless("kaub", 1_800, -39, 130),
                nameless("kaub", 4 * 3_600, -41, 220),
                nameless("kaub", 900, -25, -400));
        assertThat(river.raised())
                .hasSize(6)
                .containsOnlyOnce(VIOLATION)
                .containsOnly(VIOLATION, "atis-missing possible fixed-transmitter");
    }

    @Test
    void speechIsOnlyPossibleWhileTheSiteHearsAisFromFarAway() {
        river.hear(nameless("kaub", 0, -40, 100), nameless("kaub", 4 * 3_600, -30, 500), speech("kaub", "70", 60, 64));
        river.hear(
                Pipeline.position("kaub", 600, "244000001", 50.6), Pipeline.position("kaub", 650, "244000003", 51.5));
        assertThat(river.raised())
                .as("one far position may be false")
                .containsExactly(VIOLATION, VIOLATION, "channel-70-misuse violation speech");
        river.hear(Pipeline.position("kaub", 700, "244000002", 52), Pipeline.position("kaub", 710, "244000004", 52.2));
        assertThat(river.raised())
                .containsExactly("atis-missing possible ducting", VIOLATION, "channel-70-misuse violation speech");
    }

    @Test
    void siteWithoutAisGoesByItsNeighboursDuct() {
        river.declare(Pipeline.BASEL);
        river.hear(
                nameless("kaub", 0, -40, 100), nameless("basel", 100, -40, 100), nameless("kaub", 4 * 3_600, -30, 500));
        assertThat(river.raised()).hasSize(3).containsOnly(VIOLATION);

        for (int ship = 0; ship < 3; ship++) {
            river.hear(Pipeline.position("bingen", 600 + ship, "24400000" + ship, 51.5 + ship / 5.0));
        }
        assertThat(river.findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.POSSIBLE)
                .extracting(Finding::time, Finding::detail)
                .containsExactly(tuple(FrameText.at(0), "ducting"));

        river.hear(Pipeline.position("kaub", 60, "244000009", 50.1));
        assertThat(river.raised()).as("its own AIS shows no duct").hasSize(3).containsOnly(VIOLATION);
    }

    @Test
    void shipsThatMeetAtOneLevelByChanceAreNoFixedTransmitter() {
        river.hear(
                nameless("kaub", 0, -40, 100), nameless("kaub", 3_600, -41, 150), nameless("kaub", 5 * 3_600, -39, 20));
        assertThat(river.raised()).hasSize(3).containsOnly("atis-missing possible fixed-transmitter");

        river.hear(nameless("kaub", 2 * 3_600, -28, 70));
        assertThat(river.raised()).hasSize(4).containsOnly(VIOLATION);
    }

    @Test
    void fixedTransmitterIsStillKnownAfterAShipWithALikeCarrierHasPassed() {
        for (int occasion = 0; occasion < 4; occasion++) {
            river.hear(nameless("kaub", 900 * occasion, -40, 100), nameless("kaub", 900 * occasion + 20, -40, 100));
        }
        for (int over = 0; over < 10; over++) {
            river.hear(nameless("kaub", 300 + 10 * over, -25, 120));
        }
        assertThat(river.raised()).hasSize(18).filteredOn(VIOLATION::equals).hasSize(10);
    }

    @Test
    void nobodyIsAccusedEvenForAMomentByASiteWithoutStanding() {
        pass(100, 5, 5);
        int before = river.all(Verdict.class).size();
        river.hear(nameless("kaub", 500, -40, 100));
        assertThat(river.all(Verdict.class).stream().skip(before).flatMap(verdict -> verdict.findings().stream()))
                .extracting(Finding::kind)
                .containsOnly(Finding.Kind.POSSIBLE);
    }
}

package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.result.AcsSession;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.testing.Calls;

class CallRulesTest {
    private static final String SHIP = "244000001";
    private static final String OTHER = "244000002";

    @AutoClose
    private final Pipeline river = new Pipeline(
            Pipeline.KAUB,
            Pipeline.site("mouth", 51.9, 4.4, Zone.MIXED),
            Pipeline.site("coast", 52.5, 4.5, Zone.MARITIME));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            any call inland                    | kaub  | 244000001 | 108 | 118 |        | dsc-inland violation inland
            routine call in a mixed zone       | mouth | 244000001 | 100 | 100 |        | dsc-inland violation mixed
            safety call in a mixed zone        | mouth | 244000001 | 108 | 100 |        |
            coast station inland               | kaub  | 002442000 | 100 | 100 |        |
            routine call at sea                | coast | 244000001 | 100 | 100 |        |
            unallocated MID                    | coast | 200000001 | 100 | 100 |        | dsc-identity violation mid
            malformed MMSI                     | coast | 123456789 | 100 | 100 |        | dsc-identity violation malformed
            man-overboard device has no MID    | coast | 972000001 | 108 | 118 |        |
            routine on a distress frequency    | coast | 244000001 | 100 | 109 | 8414.5 | dsc-distress-frequency violation routine
            test on a distress frequency       | coast | 244000001 | 100 | 118 | 8414.5 |
            routine beside it                  | coast | 244000001 | 100 | 109 | 8415   |
            HF call heard inland               | kaub  | 244000001 | 100 | 109 | 2177   |
            old set's ship's business is no ACS| coast | 244000001 | 106 | 109 | 2177   |
            """)
    void callIsJudgedByZoneSenderAndFrequency(
            String name, String site, String from, int category, int telecommand, Double khz, String finding) {
        Calls call = Calls.individual(from, OTHER, category, telecommand);
        assertThat(river.hear(khz == null ? call.onVhf(site, 0) : call.on(khz, site, 0))
                        .raised())
                .isEqualTo(Stream.ofNullable(finding).toList());
    }

    @Test
    void senderWhoseAisPutsHerBeyondTheInlandSiteIsCleared() {
        river.hear(Calls.individual(SHIP, OTHER, 100, 100).onVhf("kaub", 0));
        assertThat(river.raised()).hasSize(1);
        assertThat(river.hear(Pipeline.position("coast", 60, SHIP, 54.5)).raised())
                .isEmpty();
    }

    @Test
    void callUnderAnMmsiThatTwoShipsSendAccusesNeither() {
        river.hear(
                Calls.individual(SHIP, OTHER, 100, 100).onVhf("kaub", 30),
                Reporting.frame("kaub", 0, Reporting.voyage(SHIP, "ANNA", "PA1234")),
                Reporting.frame("coast", 9, Reporting.voyage(SHIP, "BERTA", "PB5678")));

        assertThat(river.raised()).containsExactly("dsc-inland possible inland");
    }

    @Test
    void senderBeyondEverySitesRangeMayHaveBeenAtSea() {
        river.hear(
                Pipeline.position("mouth", 0, SHIP, 51),
                Calls.individual(SHIP, OTHER, 100, 100).onVhf("kaub", 30));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void sessionIsPendingUntilTwoMinutesAfterItsCountdownAndALateAnswerStillConnectsIt() {
        river.hear(Calls.acs(SHIP, OTHER, 0, Calls.simplex(8297))
                .on(8376.5, "coast", 0)
                .with("time", Pipeline.NOW));
        assertThat(outcomes()).containsExactly(AcsSession.Outcome.PENDING);
        river.waitFor(Duration.ofSeconds(125));
        assertThat(outcomes()).containsExactly(AcsSession.Outcome.UNANSWERED);
        river.hear(Calls.acsAnswer(OTHER, SHIP, Calls.J3E, 126, Calls.simplex(8297))
                .on(8376.5, "coast", 0)
                .with("time", Pipeline.NOW.plusSeconds(12)));
        assertThat(outcomes()).containsExactly(AcsSession.Outcome.CONNECTED);
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void answerWhoseCallsNobodyHeardIsASessionAndNoFault() {
        river.hear(Calls.acsAnswer(OTHER, SHIP, Calls.UNABLE, 108, Calls.NO_FREQUENCY)
                .on(8376.5, "coast", 0));
        assertThat(outcomes()).containsExactly(AcsSession.Outcome.REFUSED);
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void countdownMustFallButARetryStartsAnew() {
        river.hear(
                Calls.acs(SHIP, OTHER, 1, Calls.simplex(8297)).on(8376.5, "coast", 0),
                Calls.acs(SHIP, OTHER, 1, Calls.simplex(8297)).on(8376.5, "coast", 60));
        assertThat(river.raised()).isEmpty();
        river.hear(Calls.acs(SHIP, OTHER, 1, Calls.simplex(12356)).on(12520, "coast", 69));
        assertThat(river.raised()).containsExactly("acs-sequence violation countdown");
    }

    @ParameterizedTest
    @CsvSource({"12, violation", "200, possible"})
    void answerInAnotherModeIsWrongUnlessItMayBeToAnUnheardRetry(int afterS, String kind) {
        int telexFec = 113;
        river.hear(
                Calls.acs(SHIP, OTHER, 0, Calls.simplex(8297)).on(8376.5, "coast", 0),
                Calls.acsAnswer(OTHER, SHIP, telexFec, 126, Calls.simplex(8297)).on(8376.5, "coast", afterS));
        assertThat(river.raised()).containsExactly("acs-message " + kind + " mode");
    }

    @Test
    void listOfAcsFrequenciesIsASetting() {
        river.hear(Calls.acs(SHIP, OTHER, 0, Calls.simplex(8297)).on(8380, "coast", 0));
        assertThat(river.raised()).containsExactly("acs-frequency violation frequency");
        assertThat(river.set(Rule.ACS_FREQUENCY, "maritime", "frequencies_khz", "8380")
                        .raised())
                .isEmpty();
    }

    private List<AcsSession.Outcome> outcomes() {
        return river.standing(AcsSessions.class).stream()
                .flatMap(day -> day.sessions().stream())
                .map(AcsSession::outcome)
                .toList();
    }
}

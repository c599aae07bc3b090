package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.testing.FrameText.atis;
import static org.rhinewatch.testing.FrameText.dsc;
import static org.rhinewatch.testing.FrameText.speech;
import static org.rhinewatch.testing.FrameText.undecoded;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.testing.FrameText;

class AtisMissingTest {
    private static final String CODE = "9244041234";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB, Pipeline.BINGEN, Pipeline.BASEL);

    private static FrameText mute() {
        return speech("kaub", "10", 10, 14);
    }

    @Test
    void speechWithoutAtisIsAViolationWithItsEvidence() {
        assertThat(river.hear(mute()).findings(Rule.ATIS_MISSING))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.rule()).isEqualTo("atis-missing");
                    assertThat(finding.kind()).isEqualTo(Finding.Kind.VIOLATION);
                    assertThat(finding.time()).isEqualTo(FrameText.at(10));
                    assertThat(finding.summary()).isEqualTo("Speech on channel 10 ended without ATIS.");
                    assertThat(finding.evidence().frames())
                            .containsExactly(FrameRef.to(FrameJson.read(mute().toString())));
                    assertThat(finding.evidence().sites()).containsExactly(Pipeline.KAUB);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "end_cn_db,9.9",
        "faded,true",
        "overlapped,true",
        "end_cut,true",
        "clipped_fraction,0.002",
        "lost_samples,1",
        "unreadable_atis,true",
        "dsc_seen,true",
        "leakage_suspected,true",
        "content,carrier",
        "content,unknown",
        "content,data",
        "channel,2020",
        "site,undeclared",
        "input,audio"
    })
    void doubtfulTransmissionIsNotAccused(String field, String value) {
        assertThat(river.hear(mute().with(field, value)).findings(Rule.ATIS_MISSING))
                .isEmpty();
        assertThat(river.transmissions()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "10, false, true, true, atis-missing possible end-unproven",
        "10, true, false, true, atis-missing possible station-unproven",
        "10, true, true, false, atis-missing possible tuning-in-doubt",
        "70, false, true, true, channel-70-misuse possible end-unproven",
        "70, true, false, true, channel-70-misuse possible station-unproven",
        "70, true, true, false, channel-70-misuse possible tuning-in-doubt"
    })
    void violationNeedsEachPartOfTheProof(
            String channel, boolean switchedOff, boolean station, boolean tuned, String raised) {
        assertThat(river.hear(speech("kaub", channel, 10, 14).proving(switchedOff, station, tuned, 4))
                        .raised())
                .containsExactly(raised);
    }

    @Test
    void frameWithoutProofGivesPossibleUntilAnotherSiteProvesIt() {
        assertThat(river.hear(mute().without("proof")).raised()).containsExactly("atis-missing possible unproven");
        assertThat(river.hear(speech("bingen", "10", 10, 13.95)).raised())
                .containsExactly("atis-missing violation speech");
    }

    @Test
    void unknownQualityAtTheEndIsNotAccused() {
        assertThat(river.hear(mute().without("end_cn_db")).findings(Rule.ATIS_MISSING))
                .isEmpty();
    }

    @Test
    void speechWithAtisIsLawful() {
        assertThat(river.hear(mute().withAtis(CODE)).findings(Rule.ATIS_MISSING))
                .isEmpty();
    }

    @Test
    void atisHeardElsewhereDaysLaterWithdrawsTheFinding() {
        String id = river.hear(mute()).findings(Rule.ATIS_MISSING).get(0).id();
        river.waitFor(Duration.ofDays(6));
        river.hear(speech("bingen", "10", 10.1, 14.1).withAtis(CODE), Topics.BACKLOG_FRAMES);
        assertThat(river.findings(Rule.ATIS_MISSING)).isEmpty();
        assertThat(river.standing(Verdict.class).stream().flatMap(verdict -> verdict.silences().stream()))
                .contains(new Verdict.Silence(id, Message.ofEnglish("A site heard its ATIS."), null));
    }

    @Test
    void burstAloneAtAWeakerSiteClears() {
        assertThat(river.hear(mute(), atis("bingen", "10", 13.7, CODE)).findings(Rule.ATIS_MISSING))
                .isEmpty();
    }

    @Test
    void unreadableBurstOrCallElsewhereClears() {
        river.hear(
                mute(),
                undecoded("bingen", "10", 13.7, "atis"),
                speech("kaub", "10", 30, 34),
                dsc("bingen", "10", 33.5));
        assertThat(river.findings(Rule.ATIS_MISSING)).isEmpty();
    }

    @Test
    void atisJustAfterADropoutClearsButNamesNobody() {
        river.hear(
                mute(), atis("kaub", "10", 14.3, CODE), speech("kaub", "10", 30, 34), atis("kaub", "10", 34.6, CODE));
        assertThat(river.findings(Rule.ATIS_MISSING)).extracting(Finding::time).containsExactly(FrameText.at(30));
        assertThat(river.transmissions()).hasSize(4);
    }

    @Test
    void atisOfAnotherTransmissionDoesNotClear() {
        river.hear(
                mute(),
                speech("basel", "10", 10, 14).withAtis(CODE),
                speech("kaub", "10", 14.05, 16).withAtis("9211020017"));
        assertThat(river.findings(Rule.ATIS_MISSING))
                .singleElement()
                .extracting(Finding::sites)
                .isEqualTo(List.of(Pipeline.KAUB.id()));
    }

    @Test
    void twoSitesGiveOneFindingAlsoAcrossTheEdgeOfAMinute() {
        river.hear(speech("kaub", "10", 55, 59.95), speech("bingen", "10", 57, 60.05));
        assertThat(river.findings(Rule.ATIS_MISSING))
                .singleElement()
                .extracting(Finding::sites)
                .isEqualTo(List.of(Pipeline.BINGEN.id(), Pipeline.KAUB.id()));
        assertThat(river.transmissions()).hasSize(1);
    }

    @Test
    void farSitesGiveTwoFindings() {
        assertThat(river.hear(mute(), speech("basel", "10", 10, 14)).findings(Rule.ATIS_MISSING))
                .hasSize(2);
    }

    @Test
    void oneCodeAtOneInstantAtFarSitesIsOneTransmission() {
        assertThat(river.hear(
                                mute().withAtis(CODE),
                                speech("basel", "10", 10, 14).withAtis(CODE))
                        .transmissions())
                .hasSize(1);
    }

    @Test
    void clocksStatedUncertaintyWidensTheMatch() {
        FrameText late = speech("bingen", "10", 11, 15).withAtis(CODE);
        assertThat(river.hear(mute(), late).findings(Rule.ATIS_MISSING)).hasSize(1);
        assertThat(river.hear(speech("bingen", "10", 10.9, 14.9).withAtis(CODE).with("time_uncertainty_ms", 800))
                        .findings(Rule.ATIS_MISSING))
                .isEmpty();
    }

    @Test
    void siteThatLostTheCarrierEarlyHasNotHeardItsEnd() {
        assertThat(river.hear(mute(), speech("bingen", "10", 10, 200).with("faded", true))
                        .findings(Rule.ATIS_MISSING))
                .isEmpty();
    }

    @Test
    void audioAccusesOnlyWithinADayOfPassingAnAtisBurst() {
        river.hear(
                mute().with("input", "audio"),
                speech("kaub", "10", 86_000, 86_004).with("input", "audio"),
                speech("kaub", "10", 87_000, 87_004).with("input", "audio"));
        river.hear(speech("kaub", "10", 0, 2).withAtis(CODE));
        assertThat(river.findings(Rule.ATIS_MISSING)).isEmpty();
        river.hear(speech("kaub", "10", 20, 22).withAtis(CODE).with("input", "audio"));
        assertThat(river.findings(Rule.ATIS_MISSING)).extracting(Finding::time).containsExactly(FrameText.at(86_000));
    }

    @ParameterizedTest
    @CsvSource({
        "channel,11",
        "channel,74",
        "channel,9",
        "channel,16",
        "channel,68",
        "channel,69",
        "channel,88",
        "time_guessed,true",
        "time_uncertainty_ms,6000"
    })
    void sharedChannelOrUnsureTimeMakesItOnlyPossible(String field, String value) {
        assertThat(river.hear(mute().with(field, value)).findings(Rule.ATIS_MISSING))
                .extracting(Finding::kind)
                .containsExactly(Finding.Kind.POSSIBLE);
    }

    @ParameterizedTest
    @CsvSource({
        "MARITIME, 51.5, 14, POSSIBLE",
        "MARITIME, 51.5, 15, VIOLATION",
        "MARITIME, 53, 14, VIOLATION",
        "INLAND, 51.5, 14, VIOLATION"
    })
    void speechThatADistantSeaSiteHeardTooMayHaveBeenDucted(Zone zone, double lat, double endS, Finding.Kind kind) {
        river.declare(Pipeline.site("far", lat, 7.765, zone));
        river.hear(mute(), speech("far", "10", 10, endS));
        assertThat(river.findings(Rule.ATIS_MISSING))
                .filteredOn(finding -> finding.sites().contains(Pipeline.KAUB.id()))
                .extracting(Finding::kind)
                .containsExactly(kind);
    }

    @Test
    void undatedRecordingsAreNeverJoined() {
        river.hear(
                mute().with("time_guessed", true).with("source", "a.wav"),
                mute().withAtis(CODE).with("time_guessed", true).with("source", "b.wav"),
                mute().with("site", "bingen"));
        assertThat(river.transmissions()).hasSize(3);
    }

    @Test
    void declaringASiteOrChangingItsZoneJudgesAgain() {
        river.hear(mute().with("site", "new"));
        river.declare(Pipeline.site("new", 52, 4, Zone.MIXED));
        assertThat(river.findings(Rule.ATIS_MISSING)).hasSize(1);
        river.declare(Pipeline.site("new", 52, 4, Zone.MARITIME));
        assertThat(river.findings(Rule.ATIS_MISSING)).isEmpty();
    }

    @Test
    void hearingsAreForgottenTogetherAWeekAfterTheLastChange() {
        river.hear(mute().with("site", "new"), speech("new", "10", 600, 604));
        river.waitFor(Duration.ofDays(6));
        river.hear(speech("new", "10", 20, 24));
        river.waitFor(Duration.ofDays(2));
        river.declare(Pipeline.site("new", 52, 4, Zone.INLAND));
        assertThat(river.findings(Rule.ATIS_MISSING))
                .extracting(Finding::time)
                .containsExactlyInAnyOrder(FrameText.at(10), FrameText.at(20));
    }

    @ParameterizedTest
    @CsvSource({
        "-41, 150, ",
        "-41, 300, atis-missing possible like-shore",
        "-25, 130, atis-missing possible like-shore",
        "-41, 600, atis-missing violation speech",
        "-25, 300, atis-missing violation speech"
    })
    void markedLockIsNotAccusedWhenHerOffsetDriftsOrTheGainChanges(double levelDbfs, double offsetHz, String raised) {
        river.under(RuleBook.STANDARD.withShoreStation(
                List.of(new RuleBook.ShoreStation("lock", "Lock", Pipeline.KAUB.id(), Channel.of("10"), -40, 100))));
        river.hear(mute().with("level_dbfs", levelDbfs).with("offset_hz", offsetHz));
        assertThat(river.raised()).isEqualTo(Stream.ofNullable(raised).toList());
    }
}

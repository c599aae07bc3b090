package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.testing.FrameText.speech;

import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.testing.FrameText;

class LongCarrierTest {
    private static final String CODE = "9244041234";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB, Pipeline.BINGEN);

    private FrameText longSpeech(String channel) {
        return speech("kaub", channel, 0, 400).withAtis(CODE);
    }

    @Test
    void openMicrophoneAlertsWhileItLastsAndIsOneAlertWhenItEnds() {
        river.hear(speech("kaub", "10", 0, 0)
                .without("end")
                .with("type", "transmission-progress")
                .with("until", FrameText.at(210))
                .with("content", "carrier"));
        assertThat(river.raised()).containsExactly("stuck-transmitter alert on");
        river.hear(
                speech("kaub", "10", 0, 400).with("content", "carrier"),
                speech("bingen", "10", 0.05, 400).with("content", "carrier"));
        assertThat(river.raised()).containsExactly("stuck-transmitter alert ended");
    }

    @Test
    void shoreBroadcastShortCarrierAndSpurAreNotStuck() {
        river.hear(
                speech("kaub", "2020", 0, 400),
                speech("kaub", "10", 0, 170).withAtis(CODE),
                speech("kaub", "13", 0, 400).with("leakage_suspected", true));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void speechOverFiveMinutesNeedsAtisInBetweenWhichAnySiteMayHear() {
        river.hear(longSpeech("10"), FrameText.atis("kaub", "10", 399.7, CODE));
        assertThat(river.findings(Rule.ATIS_INTERVAL)).extracting(Finding::atis).containsExactly(new AtisCode(CODE));
        river.hear(FrameText.undecoded("bingen", "10", 200, "atis"));
        assertThat(river.findings(Rule.ATIS_INTERVAL)).isEmpty();
    }

    @Test
    void longSpeechIsOnlyAPossibleOffenceWhereALockMayHaveSpokenABurstWasCoveredOrTheClockIsUnsure() {
        river.hear(
                longSpeech("10"),
                FrameText.atis("kaub", "10", 399.7, CODE),
                longSpeech("8").proving(true, true, true, 280),
                FrameText.atis("kaub", "8", 399.7, CODE),
                speech("kaub", "12", 1000, 1400),
                longSpeech("13").with("time_uncertainty_ms", 30_000),
                FrameText.atis("kaub", "13", 399.7, CODE));
        assertThat(river.findings(Rule.ATIS_INTERVAL))
                .extracting(finding -> finding.channel() + " " + finding.kind())
                .containsExactlyInAnyOrder(
                        "10 " + Finding.Kind.VIOLATION,
                        "8 " + Finding.Kind.POSSIBLE,
                        "12 " + Finding.Kind.POSSIBLE,
                        "13 " + Finding.Kind.POSSIBLE);
    }

    @Test
    void siteThatIsDeclaredLateClearsTheSpeaker() {
        river.hear(
                longSpeech("10"), FrameText.atis("lorch", "10", 200, CODE), FrameText.atis("kaub", "10", 399.7, CODE));
        assertThat(river.findings(Rule.ATIS_INTERVAL)).hasSize(1);
        river.declare(Pipeline.site("lorch", 50.04, 7.8, Zone.INLAND));
        assertThat(river.findings(Rule.ATIS_INTERVAL)).isEmpty();
    }

    @Test
    void weakFadedOrOverlappedSpeechMayHaveHeldItsAtis() {
        river.hear(
                longSpeech("10").with("snr_db", 6),
                longSpeech("13").with("faded", true),
                longSpeech("8").with("overlapped", true));
        Stream.of("10", "13", "8").forEach(channel -> river.hear(FrameText.atis("kaub", channel, 399.7, CODE)));
        assertThat(river.findings(Rule.ATIS_INTERVAL)).isEmpty();
    }
}

package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.testing.FrameText.dsc;
import static org.rhinewatch.testing.FrameText.speech;
import static org.rhinewatch.testing.FrameText.undecoded;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.testing.FrameText;

class Channel70MisuseTest {
    private static final String CODE = "9244041234";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB, Pipeline.BINGEN);

    private static FrameText keyed(String content, double startS, double endS) {
        return speech("kaub", "70", startS, endS).with("content", content);
    }

    @Test
    void speechAtisAloneAndALongCarrierEachGiveOneFinding() {
        river.hear(keyed("voice", 1, 3), keyed("data", 11, 11.3).withAtis(CODE), keyed("carrier", 21, 23.1));
        assertThat(river.raised())
                .as("at one site it may be an oscillator")
                .contains("channel-70-misuse possible station-unproven");
        river.hear(keyed("carrier", 21, 23.1).with("site", "bingen"));
        assertThat(river.findings(Rule.CHANNEL_70_MISUSE))
                .extracting(Finding::rule, Finding::detail, Finding::atis)
                .containsExactlyInAnyOrder(
                        tuple("channel-70-misuse", "speech", null),
                        tuple("channel-70-misuse", "atis", new AtisCode(CODE)),
                        tuple("channel-70-misuse", "carrier", null));
    }

    @ParameterizedTest
    @CsvSource({
        "leakage_suspected,true",
        "dsc_seen,true",
        "clipped_fraction,0.01",
        "lost_samples,5",
        "content,unknown",
        "content,data",
        "site,undeclared"
    })
    void doubtfulTransmissionIsNotAccused(String field, String value) {
        assertThat(river.hear(keyed("voice", 1, 5).with(field, value)).findings(Rule.CHANNEL_70_MISUSE))
                .isEmpty();
    }

    @Test
    void codeInAnOverlapIsNotPinnedOnTheSpeaker() {
        river.hear(keyed("voice", 1, 3).withAtis(CODE).with("overlapped", true));
        assertThat(river.findings(Rule.CHANNEL_70_MISUSE))
                .singleElement()
                .extracting(Finding::atis)
                .isNull();
    }

    @Test
    void shortCarrierAndSteadySpurAreNotAccused() {
        river.hear(
                keyed("carrier", 1, 3),
                keyed("carrier", 10, 50).with("start_cut", true).with("end_cut", true));
        assertThat(river.findings(Rule.CHANNEL_70_MISUSE)).isEmpty();
    }

    @Test
    void callThatAnotherSiteHeardClearsEvenIfUnreadable() {
        river.hear(
                keyed("voice", 1, 1.6),
                dsc("bingen", "70", 1.05),
                keyed("voice", 5, 5.6),
                undecoded("bingen", "70", 5.05, "dsc"));
        assertThat(river.findings(Rule.CHANNEL_70_MISUSE)).isEmpty();
        assertThat(river.transmissions())
                .extracting(LoggedTransmission::caller)
                .containsExactlyInAnyOrder(new Mmsi("244123450"), null);
    }

    @Test
    void atisThatTrailsACallIsLawfulEvenIfTheCallArrivesLater() {
        assertThat(river.hear(keyed("data", 60.2, 60.5).withAtis(CODE)).findings(Rule.CHANNEL_70_MISUSE))
                .hasSize(1);
        assertThat(river.hear(dsc("kaub", "70", 59.2)).findings(Rule.CHANNEL_70_MISUSE))
                .isEmpty();
    }
}

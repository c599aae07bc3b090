package org.rhinewatch.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.testing.FrameText;

class FrameGateTest {
    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB);

    @Test
    void unsignedAndForgedRecordsAreSetAsideAndTheRestGoesOn() {
        Frame forged = FrameJson.read(FrameText.speech("kaub", "70", 0, 3).toString());
        river.send(Topics.LIVE_FRAMES, new TestRecord<>(null, new byte[] {0, -1}, Pipeline.NOW));
        river.send(
                Topics.LIVE_FRAMES,
                FrameSeal.seal(forged, new SigningSecret("another server").keyOf(forged.site(), "1")));
        river.hear(FrameText.speech("kaub", "10", 0, 3));
        assertThat(river.read(Topics.REJECTED, Rejection.class))
                .extracting(Rejection::reason)
                .containsExactly(
                        "the record lacks its key, value or signature",
                        "the signature is not by a key that this server issued to site kaub");
        assertThat(river.findings()).extracting(Finding::rule).containsExactly("atis-missing");
    }

    @Test
    void brokenReferenceRecordsStopNothing() {
        river.send(Topics.REGISTER, new TestRecord<>("unreadable", "{".getBytes(UTF_8), Pipeline.NOW));
        river.send(Topics.REGISTER, new TestRecord<>("empty", (byte[]) null, Pipeline.NOW));
        assertThat(river.hear(FrameText.speech("kaub", "10", 0, 3)).findings()).hasSize(1);
    }

    @Test
    void framesOverFiveMinutesAheadAreRejectedAndRaiseOneAlert() {
        for (int aheadS : new int[] {300, 301, 9_000}) {
            river.hear(FrameText.atis("kaub", "10", 0, "9244041234").with("time", Pipeline.NOW.plusSeconds(aheadS)));
        }
        assertThat(river.transmissions()).hasSize(1);
        assertThat(river.read(Topics.REJECTED, Rejection.class)).hasSize(2);
        assertThat(river.standing(Finding.class))
                .extracting(Finding::rule, Finding::kind)
                .containsExactly(tuple("site-clock", Finding.Kind.ALERT));
    }
}

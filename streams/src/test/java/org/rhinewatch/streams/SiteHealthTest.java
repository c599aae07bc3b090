package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.streams.Reporting.times;

import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.testing.FrameText;

class SiteHealthTest {
    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB);

    private static FrameText beat(int minute, String status, double noiseDbfs, int messages) {
        return FrameText.heartbeat("kaub", 60 * minute, status, noiseDbfs, messages);
    }

    @Test
    void siteWhoseHeartbeatsStopIsSilentUntilItsBacklogArrives() {
        river.hear(beat(0, "receiving", -70, 0).with("time", Pipeline.NOW));
        assertThat(river.raised()).isEmpty();
        river.waitFor(Duration.ofMinutes(6));
        assertThat(river.raised()).containsExactly("site-silent alert silent");
        river.hear(beat(0, "receiving", -70, 0).with("time", Pipeline.NOW.plusSeconds(240)));
        assertThat(river.raised()).isEmpty();
    }

    @Test
    void backlogOfHeartbeatsRaisesNothingOnItsWay() {
        for (int minute = 0; minute < 4; minute++) {
            river.hear(beat(minute, minute < 3 ? "receiving" : "finished", -70, 0))
                    .waitFor(Duration.ofSeconds(2));
        }
        assertThat(river.all(Finding.class)).isEmpty();
    }

    @Test
    void agentThatHasFinishedIsNotMissed() {
        assertThat(river.hear(beat(0, "finished", -70, 0)).raised()).isEmpty();
    }

    @Test
    void noiseAndMessageRateAreComparedWithTheSitesOwnNormal() {
        river.hear(times(5, i -> beat(55 + i, "receiving", -70, 100 * i)))
                .hear(times(4, i -> beat(60 + i, "receiving", -50, 400)));
        assertThat(river.findings(Rule.SITE_DEAF)).isEmpty();
        river.hear(times(4, i -> beat(64 + i, "receiving", -50, 400)));
        assertThat(river.findings(Rule.SITE_DEAF)).extracting(Finding::detail).containsExactly("noise rate");
    }
}

package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.testing.FrameText.speech;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.testing.FrameText;

class SameTransmissionTest {
    private static final String CODE = "9244041234";
    private static final String OTHER_CODE = "9211020017";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB, Pipeline.BINGEN);

    private static FrameText unsynchronised(FrameText frame) {
        return frame.with("time_uncertainty_ms", 30_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -29, 4.5, 12})
    void goodClockKeepsItsTransmissionsBesideABadOne(double errorS) {
        for (int i = 0; i < 24; i++) {
            List<String> codes = i % 8 == 3 ? List.of() : List.of(i % 2 == 0 ? CODE : OTHER_CODE);
            river.hear(
                    unsynchronised(speech("bingen", "10", 6 * i + errorS - 0.03, 6 * i + 3.03 + errorS))
                            .with("atis", codes),
                    speech("kaub", "10", 6 * i, 6 * i + 3).with("atis", codes));
        }

        assertThat(river.transmissions())
                .allMatch(sent ->
                        sent.sites().size() == 2 && sent.time().plusSeconds(3).equals(sent.end()))
                .map(LoggedTransmission::time)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 24)
                        .mapToObj(i -> FrameText.at(6 * i))
                        .toList());
        assertThat(river.findings(Rule.ATIS_MISSING))
                .hasSize(3)
                .allMatch(finding -> finding.kind() == Finding.Kind.VIOLATION);
    }

    @Test
    void badClockThatCannotBeMeasuredJoinsOnlyWhatIsAlike() {
        river.hear(
                speech("kaub", "10", 50, 53),
                speech("kaub", "10", 55, 60).withAtis(CODE),
                unsynchronised(speech("bingen", "10", 75, 80)).withAtis(CODE),
                unsynchronised(speech("bingen", "10", 60, 68)).withAtis(OTHER_CODE));

        assertThat(river.transmissions())
                .extracting(LoggedTransmission::time, sent -> sent.sites().size())
                .containsExactlyInAnyOrder(
                        tuple(FrameText.at(50), 1), tuple(FrameText.at(55), 2), tuple(FrameText.at(60), 1));
        assertThat(river.findings(Rule.ATIS_MISSING)).hasSize(1);
    }

    @Test
    void carrierThatOneSiteHeardInTwoPiecesAccusesNobody() {
        river.hear(
                speech("kaub", "10", 0, 9).withAtis(CODE),
                speech("bingen", "10", 0, 3),
                speech("bingen", "10", 5, 9).withAtis(CODE));

        assertThat(river.transmissions()).hasSize(2);
        assertThat(river.findings()).isEmpty();
    }

    @Test
    void carrierWithoutACodeDoesNotJoinTwoCodes() {
        river.declare(Pipeline.site("between", 50.03, 7.83, Zone.INLAND));
        river.hear(
                speech("kaub", "10", 0, 3).withAtis(CODE),
                speech("between", "10", 0, 3),
                speech("bingen", "10", 0, 3).withAtis(OTHER_CODE));

        assertThat(river.transmissions())
                .hasSize(2)
                .allMatch(sent -> sent.atis().size() == 1);
    }
}

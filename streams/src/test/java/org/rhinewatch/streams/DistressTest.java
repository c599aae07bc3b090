package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.testing.Calls.NIJMEGEN;
import static org.rhinewatch.testing.Calls.NOWHERE;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;

class DistressTest {
    private static final String SHIP = "244000001";
    private static final String COAST = "002442000";

    @AutoClose
    private final Pipeline river = new Pipeline(Pipeline.KAUB);

    private List<Incident> incidents() {
        assertThat(river.findings()).allMatch(finding -> finding.rule().equals("distress"));
        return river.findings().stream()
                .sorted(Comparator.comparing(Finding::time))
                .map(Finding::incident)
                .toList();
    }

    @Test
    void repeatsRelaysAndTheAcknowledgementOnAllBandsAreOneIncidentOfTheCasualty() {
        river.hear(
                Calls.acknowledgement(COAST, SHIP).on(2187.5, "coast", 400),
                Calls.relay("211000002", SHIP, List.of(5, 20, 0, 4, 0)).onVhf("kaub", 300),
                Calls.alert(SHIP, NIJMEGEN).onVhf("kaub", 0),
                Calls.alert(SHIP, NOWHERE).on(8414.5, "coast", 240));
        assertThat(incidents()).singleElement().satisfies(incident -> {
            assertThat(incident.casualty()).hasToString(SHIP);
            assertThat(incident.state()).isEqualTo(Incident.State.ACKNOWLEDGED);
            assertThat(incident.position().lat()).isEqualTo(51.85);
            assertThat(incident.relayedBy()).hasToString("[211000002]");
            assertThat(incident.calls()).hasSize(4);
        });
    }

    @Test
    void relayForAnUnknownCasualtyIsNotPinnedOnItsSender() {
        river.hear(FrameText.dsc("kaub", "70", 0)
                .with(
                        "symbols",
                        List.of(
                                116, 112, 21, 10, 0, 0, 20, 112, 126, 126, 126, 126, 126, 105, 5, 15, 10, 5, 52, 12, 0,
                                100, 127)));
        assertThat(river.findings()).extracting(Finding::rule, Finding::mmsi).containsExactly(tuple("distress", null));
    }

    @Test
    void alertAfterACancelIsANewIncident() {
        river.hear(
                Calls.alert(SHIP, NIJMEGEN).onVhf("kaub", 0),
                Calls.acknowledgement(SHIP, SHIP).onVhf("kaub", 60),
                Calls.alert(SHIP, NIJMEGEN).onVhf("kaub", 900));
        assertThat(incidents())
                .extracting(Incident::state)
                .containsExactly(Incident.State.CANCELLED, Incident.State.UNACKNOWLEDGED);
    }

    @Test
    void unacknowledgedAlertEscalatesWithoutFurtherTraffic() {
        river.hear(Calls.alert(SHIP, NIJMEGEN).onVhf("kaub", 0).with("time", Pipeline.NOW));
        assertThat(river.raised()).containsExactly("distress alert unacknowledged");
        river.waitFor(Duration.ofMinutes(5));
        assertThat(river.raised()).containsExactly("distress alert escalated");
    }

    @Test
    void beaconAlertsUnlessItIsBeingTested() {
        river.hear(
                Reporting.frame("kaub", 0, Reporting.report(1, "972000001", 50).put(PositionReport.STATUS, 14)),
                Reporting.frame("kaub", 0, Reporting.report(1, "970000002", 50).put(PositionReport.STATUS, 15)));
        assertThat(incidents()).extracting(Incident::nature).containsExactly(Nature.MAN_OVERBOARD);
    }
}

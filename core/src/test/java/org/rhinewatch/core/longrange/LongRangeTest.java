package org.rhinewatch.core.longrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.longrange.ReportTables.Delay;

class LongRangeTest {
    private final ReportTables tables = ReportTables.compute();

    @Test
    void geometryGivesTheReportsDelays() {
        assertThat(tables.orbits()).map(Delay::slantRangeKm).containsExactly(2831L, 3604L, 3709L);
        assertThat(tables.orbits()).map(Delay::groundRangeKm).containsExactly(2664L, 3281L, 3359L);
        assertThat(tables.orbits()).map(Delay::delayMs).containsExactly(7.44, 8.86, 9.04);
        assertThat(tables.orbits()).map(Delay::delayBits).containsExactly(71L, 85L, 87L);
        assertThat(tables.beams()).map(Delay::delayBits).containsExactly(87L, 38L, 25L);
    }

    @Test
    void meanPassIsCloseToTheReportsTypicalOne() {
        assertThat(tables.orbits())
                .zipSatisfy(
                        List.of(10.2, 13.6, 14.0),
                        (orbit, minutes) -> assertThat(orbit.meanPassMin()).isCloseTo(minutes, within(0.25)));
    }

    @Test
    void dutyCyclesAreTheReports() {
        assertThat(tables.dutyCycles())
                .map(row -> Math.round(1e6 * row.dutyCycle()))
                .containsExactly(189L, 472L);
    }

    @Test
    void ordinaryPacketsOfNeighbouringSlotsMeetOnlyBeyondTheAnnexsAngle() {
        assertThat(lossToBlur(49.3)).isZero();
        assertThat(lossToBlur(50.5)).isPositive();
    }

    @Test
    void loneShipIsMissedOnlyIfSheIsSilentThroughThePass() {
        Footprint footprint = Footprint.toHorizon(600);
        Planner plan = new Planner(footprint, 1, 4 * footprint.overheadPassS(), 1);

        assertThat(plan.chances(PacketForm.MESSAGE_27).detectionOverhead()).isCloseTo(0.25, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "600, 90, 2000, 180, 1",
        "948, 90, 10000, 180, 1",
        "948, 90, 20000, 180, 2",
        "948, 90, 15000, 360, 1",
        "1000, 55, 30000, 180, 2",
        "1000, 40, 60000, 180, 1",
        "2000, 90, 8000, 180, 1",
        "600, 90, 1500, 10, 2"
    })
    void modelAgreesWithASlotBySlotSimulation(int altitudeKm, int beamDeg, int ships, int intervalS, int channels) {
        Planner plan = new Planner(new Footprint(altitudeKm, beamDeg), ships, intervalS, channels);
        OrbitSimulation orbit = new OrbitSimulation(plan, 1);

        Map.of(
                        PacketForm.ORDINARY, orbit.receive(232, 240),
                        PacketForm.MESSAGE_27, orbit.receive(160, 168),
                        PacketForm.CORE_FIRST, orbit.receive(160, 240))
                .forEach((packet, simulated) -> {
                    Planner.Chances chances = plan.chances(packet);
                    assertThat(chances.packetSurvival()).isCloseTo(simulated.packetSurvival(), within(0.01));
                    assertThat(chances.detection()).isCloseTo(simulated.detection(), within(0.01));
                });
    }

    private static double lossToBlur(double beamDeg) {
        Planner plan = new Planner(new Footprint(1000, beamDeg), 5000, 180, 1);
        return plan.chances(PacketForm.MESSAGE_27).packetSurvival()
                - plan.chances(PacketForm.ORDINARY).packetSurvival();
    }
}

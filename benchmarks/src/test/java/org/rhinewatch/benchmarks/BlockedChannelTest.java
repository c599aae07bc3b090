package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.benchmarks.Scene.CODE;
import static org.rhinewatch.benchmarks.Scene.TEN;
import static org.rhinewatch.benchmarks.Scene.silence;
import static org.rhinewatch.benchmarks.Scene.speech;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.nmea.Stamp;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.rule.Spur;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.river.Station;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.MarineRadio;
import org.rhinewatch.testing.FrameText;

/** A silent carrier holds channel 10 for four minutes, and a ship calls through it every 30 s. */
@Tag("long")
class BlockedChannelTest {
    private static final double END_S = 245;
    private static final int CALLS = 8;
    private static final SiteId SITE = Station.ON_THE_RIVER.get(0).id();

    private static final Stamp START = new Stamp(FrameText.MORNING, 0, false);
    private static final long CENTER_HZ = TEN.frequencyHz() + 5_000;

    private static Capture hear(Scene scene, double seconds) {
        return new Capture(new Tuning.Iq(CENTER_HZ, List.of(TEN)), 48_000, START)
                .hear(scene.air, seconds)
                .finish();
    }

    private static Scene blocked(long centerHz, double fromS, double holderDb, double callerDb) {
        Scene scene =
                new Scene(centerHz, 48_000, Capture.NOISE_DBFS).with(fromS, 250, holderDb, silence(END_S - fromS));
        for (int call = 0; call < CALLS; call++) {
            scene.with(
                    10 + 30 * call,
                    -200,
                    callerDb,
                    silence(0.05).speech(1.7, call).atis(CODE));
        }
        return scene;
    }

    @ParameterizedTest
    @CsvSource({"2, 25, 29", "-1, 12, 45"})
    void carrierIsAnAlertAndFullLoadAndItsCallersAreKeptApart(double fromS, double holderDb, double callerDb) {
        Capture heard = hear(blocked(CENTER_HZ, fromS, holderDb, callerDb), END_S + 5);
        assertThat(heard.bodies(Occupancy.class).subList(1, 4)).allMatch(minute -> minute.busyS() == 60);
        assertThat(heard.bodies(Occupancy.class).get(0).busyS()).isCloseTo(60 - Math.max(0, fromS), within(0.1));
        assertBlocked(heard);
    }

    @Test
    void radiosAudioShowsTheSame() {
        Airwaves air = blocked(TEN.frequencyHz(), 2, 25, 40).air;
        assertBlocked(new Capture(new Tuning.Audio(TEN), MarineRadio.RATE_HZ, START)
                .hear(MarineRadio.listen(air, END_S + 5, -200))
                .finish());
    }

    @Test
    void carrierIsFoundBeneathACallThatTheAgentStartsIn() {
        Scene scene = blocked(CENTER_HZ, -1, 20, 35).with(-0.5, 700, 40, speech(2));
        assertBlocked(hear(scene, END_S + 5));
    }

    @Test
    void markedSpurIsNeitherAlertNorLoadButAStrongerCarrierOverItIs() {
        Scene scene = new Scene(CENTER_HZ, 48_000, Capture.NOISE_DBFS)
                .with(-1, 900, 15, silence(500))
                .with(70, -200, 35, speech(2).atis(CODE))
                .with(200, -300, 35, silence(200));
        try (Judge judge = judging(hear(scene, 420))) {
            assertThat(judge.findings())
                    .extracting(Finding::rule)
                    .containsExactly("stuck-transmitter", "stuck-transmitter");
            judge.follow(RuleBook.STANDARD.with(new Spur("spur", "Spur", SITE, TEN, Capture.NOISE_DBFS + 15, 900.0)));
            assertThat(judge.findings())
                    .singleElement()
                    .satisfies(alert ->
                            assertThat(alert.time()).isCloseTo(FrameText.at(200), within(200, ChronoUnit.MILLIS)));
            assertThat(judge.standing(LoadMinute.class).stream()
                            .mapToDouble(LoadMinute::busyS)
                            .limit(6)
                            .toArray())
                    .containsExactly(new double[] {0, 2.3, 0, 40, 60, 60}, within(0.2));
        }
    }

    private static void assertBlocked(Capture heard) {
        try (Judge judge = judging(heard)) {
            assertThat(judge.findings()).singleElement().satisfies(alert -> {
                assertThat(alert.rule()).isEqualTo("stuck-transmitter");
                assertThat(alert.atis()).isNull();
                assertThat(Duration.between(alert.time(), alert.until()).toSeconds())
                        .isGreaterThan(240);
            });
            List<LoggedTransmission> hers = judge.standing(Verdict.class).stream()
                    .flatMap(verdict -> Stream.ofNullable(verdict.transmission()))
                    .filter(logged -> logged.atis().contains(CODE))
                    .toList();
            assertThat(hers)
                    .hasSize(CALLS)
                    .allSatisfy(call -> assertThat(
                                    Duration.between(call.time(), call.end()).toMillis())
                            .isBetween(1_900L, 2_150L));
        }
    }

    private static Judge judging(Capture heard) {
        Judge judge = new Judge();
        heard.frames(Body.class).forEach(frame -> judge.hear(SITE, frame.reception(), frame.body()));
        return judge;
    }
}

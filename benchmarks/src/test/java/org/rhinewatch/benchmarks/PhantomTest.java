package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.benchmarks.Scene.CODE;
import static org.rhinewatch.benchmarks.Scene.OTHER_CODE;
import static org.rhinewatch.benchmarks.Scene.TEN;
import static org.rhinewatch.benchmarks.Scene.assertTimes;
import static org.rhinewatch.benchmarks.Scene.only;
import static org.rhinewatch.benchmarks.Scene.silence;
import static org.rhinewatch.benchmarks.Scene.speech;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.simulator.signal.CheapTuner;
import org.rhinewatch.simulator.signal.Keyer;
import org.rhinewatch.simulator.signal.Modulation;

/** What the receiver or the neighbourhood makes is no transmission, and hides none. */
@Tag("long")
class PhantomTest {
    @ParameterizedTest
    @CsvSource({"50, 0", "70, 0", "70, 3000", "85, -1500", "50, 8000", "20, -9000"})
    void strongStationIsHeardOnItsOwnChannelOnly(double cnDb, double tunerErrorHz) {
        Capture heard = new Scene(TEN.frequencyHz() + 12_500, 250_000, -cnDb - 3)
                .with(0.5, tunerErrorHz, cnDb, speech(2).atis(CODE, Keyer.STANDARD_ATIS.withIndex(2.4)))
                .heardFor(4);

        assertTimes(heard, 0.5, 2.8);
        assertThat(heard.frames(Atis.class))
                .extracting(frame -> frame.reception().channel())
                .containsExactly(TEN);
        assertThat(only(heard).overlapped()).isFalse();
    }

    @Test
    void weakCallIsReadBesideAStrongStation() {
        Capture heard = new Scene()
                .with(0.3, 0, 50, speech(3))
                .with(1, 25_000, 6, silence(0.05).dsc(Scene.TEST_CALL))
                .heardFor(4);

        assertThat(heard.bodies(Dsc.class)).extracting(Dsc::symbols).containsExactly(Scene.TEST_CALL);
        assertThat(heard.bodies(Transmission.class))
                .extracting(Transmission::content)
                .containsExactly(Transmission.Content.DATA, Transmission.Content.VOICE);
    }

    @Test
    void copyOfABurstOnAnotherChannelAccusesNobody() {
        Modulation sent = speech(1).atis(CODE);
        Capture heard =
                new Scene().with(0.5, 0, 45, sent).with(0.5, 25_000, 15, sent).heardFor(3);

        assertThat(heard.frames(Atis.class))
                .extracting(frame -> frame.reception().channel())
                .containsExactly(TEN);
        assertThat(heard.bodies(Transmission.class))
                .extracting(Transmission::leakageSuspected)
                .containsExactly(false, true);
    }

    @Test
    void mirrorImageOnChannel70IsNoMisuse() {
        Capture heard = new Scene()
                .with(0.5, 200, 50, speech(1).silence(2.5).atis(CODE))
                .heardFor(5, new CheapTuner(150_000, 1)::spoil);

        assertTimes(heard, 0.5, 4.3);
        assertThat(heard.bodies(Atis.class)).hasSize(1);
    }

    @Test
    void stationUnderAMirrorImageIsHeard() {
        Capture heard = new Scene()
                .with(0.3, 200, 50, speech(3))
                .with(1, 25_300, 12, speech(1).atis(OTHER_CODE))
                .heardFor(4, new CheapTuner(150_000, 1)::spoil);

        assertTimes(heard, 1, 2.3, 0.3, 3.3);
        assertThat(heard.bodies(Atis.class)).extracting(Atis::code).containsExactly(OTHER_CODE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 300})
    void centreSpikeOnAChannelIsNoCarrierAndSpoilsNone(double offsetHz) {
        Capture heard = new Scene(TEN.frequencyHz(), 96_000, Capture.NOISE_DBFS)
                .with(1, offsetHz, 18, silence(2.5))
                .with(5, offsetHz, 15, speech(1).atis(CODE))
                .heardFor(8, new CheapTuner(96_000, 1)::spoil);

        assertTimes(heard, 1, 3.5, 5, 6.3);
        assertThat(heard.bodies(Atis.class)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"-5, 2", "3, 2", "15, 2", "15, 8", "30, 8"})
    void spurIsNoCarrierAndAStationOverItIsHeard(double spurDb, double stationS) {
        Capture heard = new Scene()
                .with(-1, 2_000, spurDb, silence(20))
                .with(stationS, 0, 45, speech(1).atis(CODE))
                .heardFor(12);

        assertTimes(heard, stationS, stationS + 1.3);
        assertThat(heard.bodies(Occupancy.class).stream()
                        .mapToDouble(Occupancy::busyS)
                        .sum())
                .isCloseTo(1.3, within(0.05));
    }

    @Test
    void speechThatIsOnFromTheFirstSampleIsNoSpur() {
        Capture heard = new Scene().with(-0.5, 0, 25, speech(8).atis(CODE)).heardFor(9);

        assertTimes(heard, 0, 7.8);
        assertThat(only(heard).startCut()).isTrue();
    }

    @Test
    void ignitionClicksAreNothing() {
        assertTimes(new Scene().heardFor(20, new CheapTuner(150_000, 1)::spoil));
    }

    @Test
    void changeOfGainIsNothing() {
        Scene scene = new Scene().with(5, 0, 15, speech(1));

        assertTimes(
                scene.heardFor(8, (iq, samples) -> {
                    for (int i = 0; (int) scene.air.seconds() % 4 < 2 && i < 2 * samples; i++) {
                        iq[i] *= 10;
                    }
                }),
                5,
                6);
    }

    @Test
    void aisMessageOnChannel75IsNoTransmission() {
        assertTimes(new Scene().with(1, 0, 30, silence(0.026)).heardFor(2));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, Float.NaN, Float.POSITIVE_INFINITY, 1e30f})
    void secondOfRubbishDoesNotDeafen(float rubbish) {
        Scene scene = new Scene().with(2.6, 0, 20, speech(1).atis(CODE));

        assertTimes(
                scene.heardFor(
                        5,
                        (iq, samples) -> Arrays.fill(iq, 0, (int) scene.air.seconds() == 1 ? 2 * samples : 0, rubbish)),
                2.6,
                3.9);
    }

    @Test
    void speechAndNoiseGiveNoBurst() {
        for (Capture heard :
                List.of(FalseCodes.audio(300, new SplittableRandom(1)), FalseCodes.iq(200, new SplittableRandom(1)))) {
            assertThat(heard.frames(Transmission.class)).isNotEmpty();
            assertThat(Stream.of(Atis.class, Dsc.class, Undecoded.class).flatMap(type -> heard.frames(type).stream()))
                    .isEmpty();
        }
    }

    @Test
    void randomTrafficThroughACheapTunerIsHeardAsSent() {
        WholeBand.Score score = WholeBand.measure(1_024_000, -5_200, 20, new SplittableRandom(3));

        assertThat(score.sent())
                .as(score.toString())
                .isGreaterThan(20)
                .isEqualTo(score.onTime())
                .isEqualTo(score.rightCodes())
                .isEqualTo(score.voice());
        assertThat(score.other()).isZero();
        assertThat(score.errorLeftHz()).isCloseTo(0, within(300.0));
    }
}

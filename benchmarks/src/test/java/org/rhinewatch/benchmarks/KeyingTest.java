package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.benchmarks.Scene.CODE;
import static org.rhinewatch.benchmarks.Scene.OTHER_CODE;
import static org.rhinewatch.benchmarks.Scene.assertTimes;
import static org.rhinewatch.benchmarks.Scene.only;
import static org.rhinewatch.benchmarks.Scene.silence;
import static org.rhinewatch.benchmarks.Scene.speech;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.Transmission.Content;
import org.rhinewatch.core.frame.TransmissionProgress;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.Modulation;

/** Each press of a talk switch is one transmission. */
class KeyingTest {
    @ParameterizedTest
    @CsvSource({"30, 0.001", "30, 0.05", "12, 0.001", "12, 0.03", "2, 0.01"})
    void fadeOf200MsDoesNotSplit(double cnDb, double slopeS) {
        Capture heard = new Scene()
                .with(0.5, 300, cnDb, speech(2).atis(CODE), Fading.gap(0.9, 0.2, slopeS))
                .heardFor(4);

        assertTimes(heard, 0.5, 2.8);
        assertThat(only(heard).atis()).containsExactly(CODE);
    }

    @Test
    void longPauseDoesNotSplit() {
        assertTimes(
                new Scene().with(0.5, 0, 15, speech(1).silence(6).speech(1, 2)).heardFor(9.5), 0.5, 8.5);
    }

    @ParameterizedTest
    @CsvSource({"0.02, 400, 25", "0.1, -150, 25", "0.1, 0, 18", "0.25, 200, 30", "0.4, 0, 25"})
    void stationsInQuickSuccessionAreNotMerged(double gapS, double offsetHz, double cnDb) {
        Capture heard = new Scene()
                .with(0.5, 0, 25, speech(1))
                .with(1.5 + gapS, offsetHz, cnDb, speech(1.1).atis(CODE))
                .heardFor(4);

        assertTimes(heard, 0.5, 1.5, 1.5 + gapS, 2.9 + gapS);
        assertThat(heard.bodies(Transmission.class))
                .extracting(Transmission::atis)
                .containsExactly(List.of(), List.of(CODE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.005, 0.05})
    void stationThatFollowsAtOnceIsToldByItsCarrier(double gapS) {
        Capture heard = new Scene()
                .with(0.5, 0, 25, speech(1).atis(CODE))
                .with(1.8 + gapS, 350, 24, speech(1.1).atis(OTHER_CODE))
                .heardFor(4);

        assertTimes(heard, 0.5, 1.8, 1.8 + gapS, 3.2 + gapS);
    }

    @Test
    void atisEndsATransmissionEvenIfTheSameRadioKeysAgain() {
        assertTimes(
                new Scene()
                        .with(0.5, 0, 25, speech(1).atis(CODE))
                        .with(1.9, 0, 25, speech(1.1))
                        .heardFor(4),
                0.5,
                1.8,
                1.9,
                3.0);
    }

    @Test
    void longSpeechSendsProgressAndKeepsItsRepeatedAtis() {
        Capture heard = new Scene(Scene.TEN.frequencyHz(), 48_000, -50)
                .with(10, 200, 20, speech(35).atis(CODE).speech(35, 5).atis(CODE))
                .heardFor(82);

        assertTimes(heard, 10, 80.6);
        assertThat(heard.bodies(Atis.class)).hasSize(2);
        assertThat(heard.bodies(TransmissionProgress.class))
                .extracting(TransmissionProgress::atis)
                .containsExactly(List.of(), List.of(CODE));
        assertThat(heard.bodies(Occupancy.class))
                .extracting(Occupancy::observedS)
                .containsExactly(60.0, 22.0);
        assertThat(heard.bodies(Occupancy.class).stream()
                        .mapToDouble(Occupancy::busyS)
                        .toArray())
                .containsExactly(new double[] {50, 20.6}, within(0.03));
    }

    @Test
    void carrierThatSinksIntoTheNoiseIsFaded() {
        Transmission heard = only(new Scene()
                .with(0.5, 0, 25, speech(3), t -> Math.pow(10, -Math.max(0, t - 1.5) * 2))
                .heardFor(4.5));

        assertThat(heard.faded()).isTrue();
        assertThat(heard.endCnDb()).isLessThan(10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {15, 22, 25, 35})
    void secondStationAtTheEndIsAnOverlap(double cnDb) {
        Capture heard = new Scene()
                .with(0.5, 0, 25, speech(1.5).atis(CODE))
                .with(1.7, 500, cnDb, speech(1.2))
                .heardFor(4);

        assertThat(heard.bodies(Transmission.class).get(0).overlapped()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 500})
    void farStrongerCarrierOverTheAtisIsAnOverlap(double offsetHz) {
        Capture heard = new Scene()
                .with(0.5, 0, 20, speech(1).atis(CODE))
                .with(1.45, offsetHz, 42, silence(0.4))
                .heardFor(3);

        assertThat(only(heard).overlapped()).isTrue();
    }

    @Test
    void dropoutWhereTheAtisWouldBeIsAFadedEnd() {
        assertThat(only(new Scene()
                                .with(0.5, 0, 25, speech(1).atis(CODE), Fading.gap(1, 0.24, 0.005))
                                .heardFor(3))
                        .faded())
                .isTrue();
    }

    @Test
    void clippingIsFlagged() {
        Capture heard = new Scene().with(0.5, 0, 58, speech(1)).heardFor(2.5, (iq, samples) -> {
            for (int i = 0; i < 2 * samples; i++) {
                iq[i] = Math.max(-1, Math.min(1, iq[i]));
            }
        });

        assertThat(heard.bodies(Transmission.class))
                .isNotEmpty()
                .allMatch(transmission -> transmission.clippedFraction() > 0.1);
    }

    @Test
    void lostSamplesCutTheTransmissionAndAreNotObserved() {
        Scene scene = new Scene(Scene.TEN.frequencyHz(), 48_000, -50).with(0.5, 200, 25, speech(3));
        scene.capture.hear(scene.air, 2).receiver().lose(48_000L * 86_400);
        Capture heard = scene.heardFor(5);

        assertTimes(heard, 0.5, 2, 86_402, 86_403.5);
        assertThat(heard.bodies(Transmission.class).get(0).endCut()).isTrue();
        assertThat(heard.bodies(Transmission.class).get(0).lostSamples()).isPositive();
        assertThat(heard.bodies(Transmission.class).get(1).startCut()).isTrue();
        assertThat(heard.bodies(Occupancy.class))
                .extracting(Occupancy::observedS)
                .containsExactly(2.0, 3.0);
    }

    @Test
    void contentIsWhatWasSent() {
        float[] hum = new float[Modulation.RATE_HZ];
        for (int i = 0; i < hum.length; i++) {
            hum[i] = (float) (Math.sin(0.02 * i) + Math.sin(0.04 * i) + Math.sin(0.06 * i) + Math.sin(0.08 * i));
        }
        Capture heard = new Scene()
                .with(0.5, 0, 20, silence(2.5))
                .with(4, 0, 20, silence(0.2).atis(CODE))
                .with(5, 0, 20, silence(0.1).dsc(Scene.TEST_CALL).atis(CODE))
                .with(7, 0, 20, silence(0.2).then(hum))
                .with(9, 0, 20, speech(0.5).dsc(Scene.TEST_CALL).speech(1, 3))
                .with(12, 0, 0, silence(2.5))
                .heardFor(16);

        assertThat(heard.bodies(Transmission.class))
                .extracting(Transmission::content)
                .containsExactly(
                        Content.CARRIER, Content.DATA, Content.DATA, Content.UNKNOWN, Content.VOICE, Content.UNKNOWN);
        assertThat(heard.frames(Transmission.class))
                .allMatch(frame -> frame.reportedS() < Capture.seconds(((Transmission) frame.body()).end()) + 1.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {12_000, 16_000, 24_000, 44_100, 96_000, 250_000, 912_000, 2_560_000, 10_000_000})
    void anyRateIsReceived(int rateHz) {
        Capture heard = new Scene(Scene.TEN.frequencyHz(), rateHz, -50)
                .with(0.3, 100, 20, speech(0.5).atis(CODE))
                .heardFor(1.3);

        assertTimes(heard, 0.3, 1.1);
        assertThat(only(heard).atis()).containsExactly(CODE);
        assertThat(only(heard).endCnDb()).isCloseTo(20, within(1.5));
    }

    @Test
    void shoreSideIsReceived() {
        Capture heard = new Scene(161_612_500, 250_000, -50)
                .with(0.3, 5_100_000, 20, speech(1))
                .heardFor(2);

        assertThat(heard.frames(Transmission.class))
                .extracting(frame -> frame.reception().channel())
                .containsExactly(Channel.of("2020"));
    }
}

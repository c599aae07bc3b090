package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.benchmarks.Scene.CODE;
import static org.rhinewatch.benchmarks.Scene.only;
import static org.rhinewatch.benchmarks.Scene.silence;
import static org.rhinewatch.benchmarks.Scene.speech;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.BurstQuality;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.Keyer;
import org.rhinewatch.simulator.signal.Modulation;

class AtisTest {
    private static final List<Integer> SYMBOLS = List.of(121, 92, 44, 3, 80, 75, 127);

    @ParameterizedTest
    @CsvSource({"0, false, 3, 0.9", "-2, false, 10, 0.97", "2, false, 10, 0.97", "0, true, 14, 0.97", "0, false, -1, 0"
    })
    void audioIsReadAndNeverWrongly(int slopes, boolean clippedAndCut, double ebN0Db, double share) {
        Sensitivity.Score score =
                Sensitivity.measure(new AtisPath.Audio(slopes, clippedAndCut), ebN0Db, 100, new SplittableRandom(1));

        assertThat(score.share()).isGreaterThan(share);
        assertThat(score.wrong()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 9", "2, 9", "0.8, 12", "2.4, 14"})
    void carrierUnderTheFmThresholdIsRead(double index, double ebN0Db) {
        Sensitivity.Score score = Sensitivity.measure(new AtisPath.Carrier(index), ebN0Db, 60, new SplittableRandom(1));

        assertThat(score.share()).isGreaterThan(0.9);
        assertThat(score.wrong()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1300, 2100, 1200",
        "2, 1291, 2109, 1200",
        "0.8, 1330, 2125, 1200",
        "2.4, 1260, 2060, 1200",
        "1.5, 1300, 2100, 1188",
        "1, 1326, 2142, 1224",
        "1, 1300, 2140, 1200"
    })
    void transmitterIsMeasured(double index, double lowHz, double highHz, double baud) {
        Capture heard = new Scene()
                .with(0.3, 400, 25, speech(0.5).atis(CODE, new Keyer(index, 20, lowHz, highHz, baud)))
                .heardFor(2);

        assertThat(heard.bodies(Atis.class)).extracting(Atis::code).containsExactly(CODE);
        BurstQuality quality = heard.bodies(Atis.class).get(0).quality();
        assertThat(quality.toneUncertaintyHz()).isLessThan(5);
        assertThat(quality.lowToneHz()).isCloseTo(lowHz, within(quality.toneUncertaintyHz()));
        assertThat(quality.highToneHz()).isCloseTo(highHz, within(quality.toneUncertaintyHz()));
        assertThat(quality.baud()).isCloseTo(baud, within(1.0));
        assertThat(quality.modulationIndex()).isCloseTo(index, within(0.05 * index));
        assertThat(quality.levelDropDb()).isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, -1, 0, 1, 2})
    void tiltIsNotMistakenForWrongTones(int slopes) {
        List<Atis> heard = new AtisPath.Audio(slopes, false)
                .send(Collections.nCopies(40, CODE), 15, new SplittableRandom(2))
                .bodies(Atis.class);

        assertThat(heard).hasSize(40).extracting(Atis::quality).allSatisfy(quality -> {
            assertThat(quality.lowToneHz()).isCloseTo(1300, within(10 + quality.toneUncertaintyHz()));
            assertThat(quality.highToneHz()).isCloseTo(2100, within(10 + quality.toneUncertaintyHz()));
            assertThat(quality.tiltDb()).isCloseTo(4.0 * slopes, within(1.5));
        });
    }

    @Test
    void powerThatDropsDuringTheBurstIsMeasured() {
        Capture heard = new Scene()
                .with(0.3, 0, 30, silence(0.2).atis(CODE), t -> t < 0.35 ? 1 : 0.3)
                .heardFor(2);

        assertThat(heard.bodies(Atis.class).get(0).quality().levelDropDb()).isCloseTo(10.5, within(0.5));
        assertThat(only(heard).atis()).containsExactly(CODE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.08, 0.15, 0.2, 0.25})
    void timeDiversityBridgesAGapOf30Ms(double atS) {
        Capture heard = new Scene()
                .with(0.3, 0, 20, silence(0.2).atis(CODE), Fading.gap(0.2 + atS, 0.03, 0.001))
                .heardFor(2);

        assertThat(only(heard).atis()).containsExactly(CODE);
    }

    @Test
    void checkCharacterRestoresASymbolOfWhichBothCopiesAreLost() {
        DoubleUnaryOperator first = Fading.gap((20 + 10 * Framing.dxWord(4)) / 1200.0, 10 / 1200.0, 1e-4);
        DoubleUnaryOperator second = Fading.gap((20 + 10 * Framing.rxWord(4)) / 1200.0, 10 / 1200.0, 1e-4);

        Capture heard = new Scene()
                .with(0.3, 0, 20, new Modulation().atis(CODE), t -> first.applyAsDouble(t) * second.applyAsDouble(t))
                .heardFor(2);

        assertThat(only(heard).atis()).containsExactly(CODE);
        assertThat(heard.bodies(Atis.class).get(0).quality().repairedWords()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 8})
    void burstWithAWrongCheckCharacterIsUndecoded(int character) {
        int[] words = Framing.words(SYMBOLS, List.of());
        words[Framing.dxWord(character)] ^= 1;
        words[Framing.rxWord(character)] ^= 1;

        Capture heard = new Scene()
                .with(0.3, 0, 15, speech(1).then(Keyer.STANDARD_ATIS.send(words)))
                .heardFor(3);

        assertThat(heard.bodies(Atis.class)).isEmpty();
        assertThat(heard.bodies(Undecoded.class)).extracting(Undecoded::signal).containsExactly(Undecoded.Signal.ATIS);
        assertThat(only(heard).unreadableAtis()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.055", "0, 0.11", "0, 0.2", "0.14, 0.3", "0.1, 0.25"})
    void partOfABurstIsEnoughNotToBeAccused(double fromS, double toS) {
        float[] burst = Keyer.STANDARD_ATIS.send(Framing.words(SYMBOLS, List.of()));
        float[] part = Arrays.copyOfRange(burst, (int) (fromS * Modulation.RATE_HZ), (int) (toS * Modulation.RATE_HZ));

        Transmission heard =
                only(new Scene().with(0.3, 0, 14, speech(1).then(part)).heardFor(3));

        assertThat(heard.unreadableAtis()).isTrue();
    }

    @Test
    void factoryDefaultIsReadAsSent() {
        for (String digits : List.of("9999999999", "0000000000")) {
            AtisCode code = new AtisCode(digits);
            assertThat(only(new Scene()
                                    .with(0.3, 0, 10, silence(0.1).atis(code))
                                    .heardFor(1.5))
                            .atis())
                    .containsExactly(code);
        }
    }

    @Test
    void longestCallIsReadWithItsExpansion() {
        List<Integer> relay = List.of(
                120, 0, 24, 42, 0, 0, 112, 21, 10, 0, 0, 10, 112, 24, 41, 23, 45, 60, 105, 5, 15, 10, 5, 52, 13, 7, 100,
                117);
        List<Integer> expansion = List.of(100, 12, 34, 56, 78, 117);

        Capture heard = new Scene()
                .with(0.3, 0, 5, silence(0.05).then(Keyer.STANDARD_DSC.send(Framing.words(relay, expansion))))
                .heardFor(3);

        assertThat(heard.bodies(Dsc.class))
                .extracting(call -> new Dsc(call.symbols(), call.expansion()))
                .containsExactly(new Dsc(relay, expansion));
    }
}

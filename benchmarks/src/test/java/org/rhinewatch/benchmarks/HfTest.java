package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.HfKeyer;
import org.rhinewatch.simulator.signal.Keyer;
import org.rhinewatch.simulator.signal.Modulation;

@Tag("long")
class HfTest {
    private static final List<Integer> ALERT =
            List.of(112, 24, 46, 70, 49, 50, 105, 5, 15, 50, 4, 10, 12, 30, 109, 127);
    private static final List<Integer> EXPANSION = List.of(100, 12, 34, 56, 78, 127);
    private static final List<Integer> OF_NO_LAYOUT =
            List.of(120, 24, 46, 70, 49, 50, 100, 21, 10, 0, 0, 10, 5, 6, 117);

    private final SplittableRandom random = new SplittableRandom(5);
    private final Airwaves band = HfPath.band(HfPath.RATE_HZ, 5);

    @ParameterizedTest
    @CsvSource({"PLAIN, 6, 0.95", "MISTUNED, 10, 1", "MISTUNED, 55, 1", "FADING, 14, 0.9", "CRASHES, 10, 0.9"})
    void callsAreReadAndNoneIsWrong(HfPath path, double ebN0Db, double share) {
        Sensitivity.Score score = path.measure(ebN0Db, 25, random);

        assertThat(score.share()).isGreaterThanOrEqualTo(share);
        assertThat(score.wrong()).isZero();
    }

    @Test
    void staticIsNoCall() {
        Capture capture = HfSensitivity.fromNoise(300, random);

        assertThat(capture.frames(Dsc.class)).isEmpty();
        assertThat(capture.frames(Undecoded.class)).isEmpty();
        assertThat(capture.bodies(Occupancy.class))
                .hasSize(5)
                .allSatisfy(minute -> assertThat(minute.busyS()).isLessThan(3));
    }

    @ParameterizedTest
    @CsvSource({"200, 7", "20, 14"})
    void callIsMeasuredAndReportedSoonAfterItsEnd(int dotBits, double ebN0Db) {
        DataEmission call = HfPath.emission(3, -60, ebN0Db, new HfKeyer(dotBits, 170, 100).send(ALERT, List.of()));
        band.add(call);

        Capture capture = heardFor(15);

        assertThat(capture.frames(Dsc.class)).singleElement().satisfies(frame -> {
            assertThat(frame.reception().channel()).isNull();
            assertThat(frame.reception().frequencyHz()).isEqualTo(HfPath.FREQUENCY_HZ);
            assertThat(frame.startS()).isCloseTo(3, within(0.005));
            assertThat(frame.reportedS()).isLessThan(3 + call.waveform().seconds() + 0.8);
            assertThat(frame.reception().offsetHz()).isCloseTo(-60, within(2.0));
            // Noise in 500 Hz is five times that of a bit.
            assertThat(frame.reception().snrDb()).isCloseTo(ebN0Db - 7, within(1.0));
            double bitErrors = 0.5 * Math.exp(-Math.pow(10, ebN0Db / 10) / 2);
            assertThat(((Dsc) frame.body()).quality().symbolErrorRate())
                    .isCloseTo(1 - Math.pow(1 - bitErrors, 10), within(bitErrors * 4 + 0.02));
        });
        assertThat(capture.bodies(Occupancy.class))
                .singleElement()
                .satisfies(minute ->
                        assertThat(minute.busyS()).isCloseTo(call.waveform().seconds(), within(0.3)));
    }

    @Test
    void callThatFillsItsRecordingIsNotTakenForTheNoise() {
        DataEmission call = HfPath.emission(0, 0, 13, HfKeyer.STANDARD.send(ALERT, List.of()));
        band.add(call);

        assertThat(heardFor(call.waveform().seconds()).frames(Dsc.class))
                .singleElement()
                .satisfies(frame -> assertThat(frame.reception().snrDb()).isCloseTo(13 - 7, within(2.0)));
    }

    @ParameterizedTest
    @CsvSource({"20, 8, true", "200, 40, true", "20, 8, false", "200, 40, false"})
    void alertsThatFollowWithoutAGapAreEachRead(int dotBits, double ebN0Db, boolean expanded) {
        double startS = 1;
        for (int i = 0; i < 3; i++) {
            DataEmission alert = HfPath.emission(
                    startS, 0, ebN0Db, new HfKeyer(dotBits, 170, 100).send(ALERT, expanded ? EXPANSION : List.of()));
            band.add(alert);
            startS += alert.waveform().seconds();
        }

        Capture capture = heardFor(startS + 1);

        assertThat(capture.bodies(Dsc.class)).hasSize(3).allSatisfy(dsc -> {
            assertThat(dsc.symbols()).isEqualTo(ALERT);
            assertThat(dsc.expansion()).isEqualTo(expanded ? EXPANSION : null);
        });
        assertThat(capture.frames(Undecoded.class)).isEmpty();
    }

    @Test
    void callOfAnUnknownLayoutKeepsItsSymbolsOnHfAndVhf() {
        band.add(HfPath.emission(1, 0, 15, HfKeyer.STANDARD.send(OF_NO_LAYOUT, List.of())));
        Modulation onVhf = new Modulation().then(Keyer.STANDARD_DSC.send(Framing.words(OF_NO_LAYOUT, List.of())));

        for (Capture capture :
                List.of(heardFor(12), new Scene().with(0.5, 0, 25, onVhf).heardFor(2))) {
            assertThat(capture.bodies(Undecoded.class))
                    .containsExactly(new Undecoded(Undecoded.Signal.DSC, OF_NO_LAYOUT));
            assertThat(capture.frames(Dsc.class)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-560, -500, -440, 440, 500, 560})
    void strongNeighbourInTheAudioIsNotTakenForOwn(int offsetHz) {
        band.add(HfPath.emission(1, offsetHz, 55, HfKeyer.STANDARD.send(HfPath.call(random), List.of())));

        Capture capture = heardFor(12);

        assertThat(capture.frames(Dsc.class)).isEmpty();
        assertThat(capture.frames(Undecoded.class)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8000, 8415000", "48000, 8414500", "192000, 8400000"})
    void everyFrequencyOfTheBandIsReadAtOnce(int rateHz, long centerHz) {
        Airwaves air = new Airwaves(centerHz, rateHz, -50, 1);
        List<Long> frequenciesHz = new ArrayList<>(List.of(8_414_500L, 8_415_000L, 8_415_500L, 8_416_000L));
        frequenciesHz.addAll(rateHz > 100_000 ? List.of(8_376_500L, 8_437_000L) : List.of());
        List<List<Integer>> calls = new ArrayList<>();
        for (long hertz : frequenciesHz) {
            calls.add(HfPath.call(random));
            air.add(new DataEmission(
                    random.nextDouble(0.5, 1.5),
                    hertz + random.nextDouble(-10, 10),
                    (hertz == 8_415_000 ? 32 : 12) - HfKeyer.BIT_GAIN_DB,
                    HfKeyer.STANDARD.send(calls.get(calls.size() - 1), List.of())));
        }

        Capture capture = new Capture(new Tuning.HfIq(centerHz, List.of()), rateHz)
                .hear(air, 10.5)
                .finish();

        assertThat(capture.frames(Dsc.class))
                .hasSameSizeAs(calls)
                .allSatisfy(frame -> assertThat(((Dsc) frame.body()).symbols())
                        .isEqualTo(calls.get(
                                frequenciesHz.indexOf(frame.reception().frequencyHz()))));
    }

    @Test
    void mirrorImageIsNoCallButAnInvertedOneIs() {
        Airwaves air = new Airwaves(8_415_000, 12_000, -50, 1)
                .add(new DataEmission(1, 8_414_500, 30, HfKeyer.STANDARD.send(ALERT, List.of())))
                .add(new DataEmission(10, 8_416_000, 0, new HfKeyer(20, -170, 100).send(ALERT, List.of())));

        Capture capture = new Capture(new Tuning.HfIq(8_415_000, List.of()), 12_000)
                .hear(air, 18, (iq, samples) -> {
                    for (int i = 0; i < 2 * samples; i += 2) {
                        iq[i + 1] = 1.03f * iq[i + 1] + 0.02f * iq[i];
                        iq[i] += 0.015f;
                    }
                })
                .finish();

        assertThat(capture.frames(Dsc.class))
                .extracting(frame -> frame.reception().frequencyHz(), frame -> Math.round(frame.startS()))
                .containsExactly(tuple(8_414_500L, 1L), tuple(8_416_000L, 10L));
        assertThat(capture.frames(Undecoded.class)).isEmpty();
    }

    private Capture heardFor(double seconds) {
        return HfPath.receiver()
                .hear(HfPath.audio(band, (int) (seconds * HfPath.RATE_HZ)))
                .finish();
    }
}

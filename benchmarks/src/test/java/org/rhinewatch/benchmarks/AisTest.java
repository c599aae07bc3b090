package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.CheapTuner;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.GmskKeyer;

class AisTest {
    private static final Channel SEVENTY_FIVE = Channel.of("75");

    private final SplittableRandom random = new SplittableRandom(11);
    private final List<Bits> sent = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"PLAIN, 7, 0.95", "ROUGH, 12, 0.93", "COLLIDING, 18, 0.92", "DISCRIMINATOR, 11, 0.92"})
    void burstsAreReadAndNoneIsWrong(AisPath path, double ebN0Db, double share) {
        AisPath.Score score = path.measure(ebN0Db, 200, AisMessages::position, random);

        assertThat(score.share()).isGreaterThanOrEqualTo(share);
        assertThat(score.wrong()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noiseIsNoShip(boolean audio) {
        assertThat(AisSensitivity.fromNoise(audio, 60, random)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "24000, 161975000, 0",
        "250000, 162000000, -8500",
        "1024000, 161987500, 3000",
        "1536000, 162000000, 8500",
        "2048000, 162000000, -1500",
        "2400000, 161200000, 6000"
    })
    void everyLengthIsReadFromTheFirstBurstAtAnyRateAndTunerError(int rateHz, long centerHz, double errorHz) {
        Airwaves air = new Airwaves(centerHz - errorHz, rateHz, Capture.NOISE_DBFS, 1);
        int[] lengths = {168, 72, 424, 1008, 168};
        for (int i = 0; i < lengths.length; i++) {
            send(air, 6 * i, Channel.AIS1, 20, AisMessages.filled(8, lengths[i], random));
        }

        Capture capture = new Capture(new Tuning.Iq(centerHz, List.of(Channel.AIS1)), rateHz)
                .hear(air, 25 / Slots.PER_SECOND)
                .finish();

        assertThat(capture.bodies(Ais.class))
                .extracting(ais -> ais.message().bits())
                .isEqualTo(sent);
        assertThat(capture.bodies(Ais.class)).extracting(Ais::slot).containsExactly(0, 6, 12, 18, 24);
        assertThat(capture.bodies(Ais.class)).extracting(Ais::slotCount).containsExactly(1, 1, 2, 5, 1);
        assertThat(capture.frames(Ais.class)).allSatisfy(frame -> {
            assertThat(((Ais) frame.body()).slotOffsetMs()).isCloseTo(0, within(0.1));
            assertThat(frame.reception().offsetHz()).isCloseTo(errorHz, within(100.0));
            assertThat(frame.reception().levelDbfs()).isCloseTo(Capture.NOISE_DBFS + 20, within(1.0));
        });
        assertThat(capture.receiver().health().tunerErrorHz()).isCloseTo(errorHz, within(100.0));
    }

    @Test
    void oneDongleHearsAisBesideTheShoreStations() {
        Scene scene = new Scene(161_850_000, 480_000, Capture.NOISE_DBFS);
        scene.air.add(new Emission(0.3, Channel.of("2026").frequencyHz(), 40, Scene.speech(1)));
        for (int slot = 0; slot < 60; slot++) {
            Channel channel = slot % 3 == 0 ? Channel.AIS1 : Channel.AIS2;
            send(scene.air, slot, channel, 35, AisMessages.position(random));
        }

        Capture capture = scene.heardFor(2);

        assertThat(AisPath.score(sent, capture)).isEqualTo(new AisPath.Score(60, 60, 0));
        Scene.assertTimes(capture, 0.3, 1.3);
    }

    @Test
    void mirrorImageOfOneChannelTakesNoSlotOfTheOther() {
        Scene scene = new Scene(162_000_000, 240_000, -62);
        random.ints(150, 2, 300)
                .distinct()
                .boxed()
                .toList()
                .forEach(slot -> send(
                        scene.air,
                        slot,
                        (random.nextBoolean() ? Channel.AIS1 : Channel.AIS2),
                        random.nextDouble(35, 52),
                        AisMessages.position(random)));

        Capture capture = scene.heardFor(8, (iq, samples) -> {
            for (int i = 0; i < 2 * samples; i += 2) {
                iq[i + 1] = 1.03f * iq[i + 1] + 0.02f * iq[i];
                iq[i] += 0.015f;
            }
        });

        assertThat(AisPath.score(sent, capture)).isEqualTo(new AisPath.Score(sent.size(), sent.size(), 0));
        assertThat(capture.bodies(Occupancy.class).stream()
                        .mapToLong(minute -> minute.slots() == null
                                ? 0
                                : minute.slots().replace(".", "").length())
                        .sum())
                .isCloseTo(sent.size(), within(2L));
    }

    @ParameterizedTest
    @CsvSource({"1, 10", "1, 35", "2, 20", "5, 5"})
    void messages27AreNoTransmission(int slotsApart, double cnDb) {
        Scene scene = new Scene(156_800_000, 96_000, Capture.NOISE_DBFS);
        for (int i = 0; i < 20; i++) {
            send(scene.air, 10 + slotsApart * i, SEVENTY_FIVE, cnDb, AisMessages.filled(27, 96, random));
        }

        Capture capture = scene.heardFor(4);

        assertThat(AisPath.score(sent, capture)).isEqualTo(new AisPath.Score(20, 20, 0));
        assertThat(capture.bodies(Transmission.class)).isEmpty();
    }

    @Test
    void message27NeitherStartsNorEndsTheSpeechBesideIt() {
        Scene scene = new Scene(156_800_000, 96_000, Capture.NOISE_DBFS);
        scene.air.add(new Emission(0.8, SEVENTY_FIVE.frequencyHz(), 25, Scene.speech(1.2)));
        for (int slot : new int[] {24, 80}) {
            send(scene.air, slot, SEVENTY_FIVE, 25, AisMessages.filled(27, 96, random));
        }

        Capture capture = scene.heardFor(3, new CheapTuner(96_000, 1)::spoil);

        assertThat(AisPath.score(sent, capture)).isEqualTo(new AisPath.Score(2, 2, 0));
        Scene.assertTimes(capture, 0.8, 2.0);
    }

    private void send(Airwaves air, int slot, Channel channel, double cnDb, Bits message) {
        sent.add(message);
        air.add(new DataEmission(
                slot / Slots.PER_SECOND, channel.frequencyHz(), cnDb, GmskKeyer.STANDARD.send(message)));
    }
}

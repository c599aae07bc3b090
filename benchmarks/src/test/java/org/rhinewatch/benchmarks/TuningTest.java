package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.benchmarks.Scene.TEN;
import static org.rhinewatch.benchmarks.Scene.silence;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.GmskKeyer;
import org.rhinewatch.simulator.signal.Modulation;

/** A dongle may be out by more than half a channel. */
class TuningTest {
    private static final long CENTER_HZ = 156_562_500;
    private static final int RATE_HZ = 288_000;
    private static final double HZ_PER_PPM = CENTER_HZ / 1e6;

    private final Airwaves air = new Airwaves(CENTER_HZ, RATE_HZ, Capture.NOISE_DBFS, 3);

    private void talk(double ppm, String channels) {
        String[] names = channels.split(" ");
        for (int over = 0; over < names.length; over++) {
            Modulation sent = names[over].equals("DSC")
                    ? silence(0.1).dsc(Scene.TEST_CALL)
                    : silence(0.05).speech(0.7, over).atis(new AtisCode("92440410" + (10 + over)));
            long hertz = Channel.of(names[over].replace("DSC", "70")).frequencyHz();
            air.add(new Emission(0.3 + 2 * over, hertz + ppm * HZ_PER_PPM + 150 * (over % 3 - 1), 25, sent));
        }
    }

    private Capture hear(int correctionPpm, List<Channel> channels, double seconds) {
        return new Capture(new Tuning.Iq(CENTER_HZ, channels, correctionPpm), RATE_HZ)
                .hear(air, seconds)
                .finish();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-120, -100, -92, -85, -80, -73, -50, 0, 50, 73, 80, 88, 96, 100, 120})
    void everyCodeIsReadAndTheChannelsAreSettled(double ppm) {
        talk(ppm, "10 11 10 11 72 10");
        Capture heard = hear(0, List.of(), 12.5);
        assertThat(heard.bodies(Atis.class)).extracting(Atis::code).hasSize(6).doesNotHaveDuplicates();
        List<Capture.Heard> overs = heard.frames(Transmission.class);
        assertThat(overs).hasSize(6);
        assertThat(overs.subList(3, 6))
                .allMatch(over -> ((Transmission) over.body()).hasWholeProof())
                .map(over -> over.reception().channel().name())
                .containsExactly("11", "72", "10");
        assertThat(heard.receiver().health().tunerErrorHz()).isCloseTo(ppm * HZ_PER_PPM, within(200.0));
        assertThat(heard.receiver().health().otherTunerErrorHz()).isNull();
    }

    @Test
    void nothingIsProvenWhileTwoChannelsFitAlike() {
        talk(-100, "10 10 10 10");
        Capture heard = hear(0, List.of(), 8.5);
        assertThat(heard.bodies(Transmission.class))
                .hasSize(4)
                .noneMatch(over -> over.proof().tuned());
        assertThat(heard.receiver().health().otherTunerErrorHz()).isCloseTo(-100 * HZ_PER_PPM, within(200.0));
    }

    @Test
    void oneDscCallSettlesItAlsoWhereFewChannelsAreWanted() {
        talk(-100, "10 10 DSC 10");
        Capture.Heard last = hear(0, List.of(TEN, Channel.DSC), 8.5).frames(Transmission.class).stream()
                .reduce((first, second) -> second)
                .orElseThrow();
        assertThat(last.reception().channel()).isEqualTo(TEN);
        assertThat(last.startS()).isCloseTo(6.3, within(0.05));
        assertThat(((Transmission) last.body()).hasWholeProof()).isTrue();
    }

    @Test
    void paceOfTheSamplesSettlesIt() {
        talk(-100, "10 10 10 10");
        Capture heard = new Capture(new Tuning.Iq(CENTER_HZ, List.of()), RATE_HZ);
        heard.receiver().samplesAreFastBy(110);
        assertThat(heard.hear(air, 8.5)
                        .finish()
                        .frames(Transmission.class)
                        .get(3)
                        .reception()
                        .channel())
                .isEqualTo(TEN);
    }

    @Test
    void correctionThatMadeTheErrorAWholeChannelIsFoundOut() {
        talk(160, "10 10 10 10");
        Capture heard = hear(60, List.of(), 8.5);
        assertThat(heard.frames(Transmission.class))
                .filteredOn(over -> ((Transmission) over.body()).hasWholeProof())
                .map(over -> over.reception().channel())
                .containsExactly(TEN);
        assertThat(heard.receiver().health().tunerErrorHz()).isCloseTo(25_000, within(200.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-120, -80, 100})
    void aisIsReadAndTellsTheError(double ppm) {
        long centerHz = 162_000_000;
        Airwaves band = new Airwaves(centerHz, RATE_HZ, Capture.NOISE_DBFS, 3);
        SplittableRandom random = new SplittableRandom(1);
        for (int burst = 0; burst < 10; burst++) {
            Channel channel = burst % 2 == 0 ? Channel.AIS1 : Channel.AIS2;
            band.add(new DataEmission(
                    0.3 + 0.2 * burst,
                    channel.frequencyHz() + 162 * ppm,
                    20,
                    GmskKeyer.STANDARD.send(AisMessages.position(random))));
        }
        Capture heard = new Capture(new Tuning.Iq(centerHz, List.of()), RATE_HZ)
                .hear(band, 3)
                .finish();
        assertThat(heard.frames(Ais.class)).hasSize(10);
        assertThat(heard.receiver().health().tunerErrorHz()).isCloseTo(162 * ppm, within(200.0));
    }
}

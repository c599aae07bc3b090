package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.benchmarks.Scene.CODE;
import static org.rhinewatch.benchmarks.Scene.TEN;
import static org.rhinewatch.benchmarks.Scene.assertTimes;
import static org.rhinewatch.benchmarks.Scene.only;
import static org.rhinewatch.benchmarks.Scene.silence;
import static org.rhinewatch.benchmarks.Scene.speech;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.Transmission.Content;
import org.rhinewatch.core.frame.TransmissionProgress;
import org.rhinewatch.simulator.signal.MarineRadio;
import org.rhinewatch.simulator.signal.Modulation;

/** The audio of a radio, with its squelch open (a threshold under the noise) or closed. */
class RadioAudioTest {
    private static final double OPEN = -100;

    private final Scene scene = new Scene(TEN.frequencyHz(), MarineRadio.RATE_HZ, Capture.NOISE_DBFS);

    @ParameterizedTest
    @CsvSource({"-100, 14", "-100, 28", "-100, 45", "5, 14", "5, 28"})
    void eachPressIsOneTransmission(double squelchDb, double cnDb) {
        scene.with(
                        1,
                        200,
                        cnDb,
                        silence(0.2).speech(1, 1).silence(1.5).speech(1, 2).atis(CODE))
                .with(5.3, -300, cnDb, silence(0.1).speech(1.2, 3).silence(0.3))
                .with(8, 0, cnDb, silence(0.2).dsc(Scene.TEST_CALL));

        Capture heard = listen(squelchDb, 10.5);

        assertTimes(heard, 1, 5, 5.3, 6.9, 8, 8.73);
        assertThat(heard.bodies(Transmission.class))
                .extracting(Transmission::content)
                .containsExactly(Content.VOICE, Content.VOICE, Content.DATA);
        assertThat(heard.bodies(Transmission.class))
                .extracting(Transmission::atis)
                .containsExactly(List.of(CODE), List.of(), List.of());
        assertThat(heard.bodies(Transmission.class).get(1).endCnDb()).isBetween(cnDb - 15, cnDb);
        assertThat(heard.frames(Transmission.class))
                .allMatch(frame -> frame.reportedS() < Capture.seconds(((Transmission) frame.body()).end()) + 1.2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {OPEN, 5})
    void shipWithoutAtisDoesNotGetTheNextShipsCode(double squelchDb) {
        scene.with(1, 0, 20, speech(0.7)).with(2.15, 300, 25, speech(1).atis(CODE));

        assertThat(listen(squelchDb, 5).bodies(Transmission.class))
                .extracting(Transmission::atis)
                .containsExactly(List.of(), List.of(CODE));
    }

    @ParameterizedTest
    @CsvSource({"-100, 4", "-100, 8", "2, 6", "5, 9"})
    void weakStationIsNotFitToBeAccused(double squelchDb, double cnDb) {
        scene.with(1, 0, cnDb, speech(4).silence(0.3));

        assertThat(listen(squelchDb, 7).bodies(Transmission.class))
                .isNotEmpty()
                .allMatch(heard -> heard.endCnDb() == null || heard.endCnDb() < 10);
    }

    @Test
    void pauseThatSoundsLikeTheIdleRadioIsNoEndFitToBeAccused() {
        scene.with(1, 0, 80, speech(1).silence(3).speech(1, 4).atis(CODE));

        assertThat(listen(5, 8).bodies(Transmission.class))
                .isNotEmpty()
                .allMatch(heard -> heard.endCnDb() == null || !heard.atis().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(doubles = {OPEN, 5})
    void recordingMayStartWithinATransmission(double squelchDb) {
        scene.with(-1, 0, 25, silence(1.5).speech(1, 1).atis(CODE))
                .with(4, 0, 25, speech(1.5).silence(0.3));

        List<Transmission> heard = listen(squelchDb, 8).bodies(Transmission.class);

        assertThat(heard).extracting(Transmission::atis).containsExactly(List.of(CODE), List.of());
        assertThat(Capture.seconds(heard.get(1).end())).isCloseTo(5.8, within(0.35));
    }

    @Test
    void bareCarrierQuietsAnOpenSquelch() {
        scene.with(1, 0, 25, silence(3));

        assertThat(only(listen(OPEN, 6)).content()).isEqualTo(Content.CARRIER);
    }

    @Test
    void stuckCarrierIsFollowedForMinutes() {
        scene.with(1, 0, 25, silence(70));

        Capture heard = listen(OPEN, 73);

        assertTimes(heard, 1, 71);
        assertThat(heard.bodies(TransmissionProgress.class)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {OPEN, 5})
    void idleRadioGivesNothing(double squelchDb) {
        assertTimes(listen(squelchDb, 120));
    }

    @ParameterizedTest
    @ValueSource(ints = {6_000, 8_000, 11_025, 44_100, 192_000})
    void anyRateIsReceived(int rateHz) {
        Modulation sound = silence(0.3).atis(CODE);
        float[] audio = new float[rateHz];
        for (int i = 0; i < audio.length; i++) {
            audio[i] = (float) (0.3 * sound.phaseAt((double) i / rateHz));
        }

        Capture heard = new Capture(new Tuning.Audio(TEN), rateHz).hear(audio).finish();

        assertTimes(heard, 0.3, 0.6);
        assertThat(only(heard).atis()).containsExactly(CODE);
    }

    private Capture listen(double squelchDb, double seconds) {
        return new Capture(new Tuning.Audio(TEN), MarineRadio.RATE_HZ)
                .hear(MarineRadio.listen(scene.air, seconds, Capture.NOISE_DBFS + squelchDb))
                .finish();
    }
}

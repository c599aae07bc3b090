package org.rhinewatch.agent.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.EndTrace;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Proof;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.json.Json;

/** Lawful traffic through the troubles of a real site, from a generator that shares no code with ours. */
class HardAirTest {
    private static List<Recording.Heard> transmissions(Recording recording) {
        return recording.receive().stream()
                .filter(heard -> heard.body() instanceof Transmission)
                .toList();
    }

    private static Recording scene(String name) throws IOException {
        return Recording.cu8("hard-air/" + name + ".cu8", 156_562_500, 240_000);
    }

    private static Transmission only(Recording recording) {
        List<Recording.Heard> heard = transmissions(recording);
        assertThat(heard).hasSize(1);
        return (Transmission) heard.get(0).body();
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocked", "noise-burst", "shadowed"})
    void shipWhoseEndWasNotSeenDidNotSwitchOff(String name) throws IOException {
        assertThat(only(scene(name)).proof())
                .extracting(Proof::switchedOff, Proof::station)
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource({"intermodulation-70, 71, 11", "intermodulation-10-13, 11, 12"})
    void mixingProductsAreNeitherTransmissionsNorLoad(String name, String first, String second) throws IOException {
        assertThat(transmissions(scene(name)))
                .map(heard -> heard.reception().channel().name())
                .containsExactly(first, second);
        assertThat(scene(name).receive())
                .filteredOn(heard -> heard.body() instanceof Occupancy minute && minute.busyS() > 0)
                .map(heard -> heard.reception().channel().name())
                .containsExactlyInAnyOrder(first, second);
    }

    @Test
    void powerSupplyIsNoStationAndDoesNotSpeak() throws IOException {
        Transmission birdie = only(scene("birdie"));
        assertThat(birdie.content()).isEqualTo(Transmission.Content.UNKNOWN);
        assertThat(birdie.proof().station()).isFalse();
    }

    @Test
    void mistunedDongleDoesNotVouchForTheChannel() throws IOException {
        assertThat(only(scene("mistuned")).proof().tuned()).isFalse();
    }

    @Test
    void wanderingSpikeIsNothing() throws IOException {
        assertThat(transmissions(Recording.cu8("hard-air/spike.cu8", 156_525_000, 48_000)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 3.5, 4.05, 8, 12.5, 13.5, 16.8, 22.5})
    void recordingThatBeginsInMidSpeechIsNotChoppedAtPauses(double fromS) {
        Recording whole = Recording.wav("hard-air/starts-in-speech.wav", new Tuning.Audio(Channel.of("10")));
        float[] rest = Arrays.copyOfRange(whole.samples(), (int) (fromS * whole.rateHz()), whole.samples().length);
        int first = fromS < 2 ? 0 : fromS < 7 ? 1 : fromS < 12 ? 2 : fromS < 21 ? 3 : 4;
        assertThat(transmissions(new Recording(whole.tuning(), whole.rateHz(), rest, whole.expected())))
                .map(heard -> ((Transmission) heard.body()).atis())
                .containsExactlyElementsOf(IntStream.range(first, 5)
                        .mapToObj(over -> List.of(new AtisCode("924404120" + over)))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"channels-10-and-70.cu8", "busy-band.cu8", "rough-band.cu8"})
    void realOffendersAreProvenWithATraceOfUnderAKilobyte(String name) {
        assertThat(Recording.bodies(Recording.generated(name).receive(), Transmission.class))
                .filteredOn(heard -> heard.atis().isEmpty() && heard.content() == Transmission.Content.VOICE)
                .hasSizeGreaterThan(1)
                .allSatisfy(heard -> {
                    assertThat(heard.hasWholeProof()).isTrue();
                    assertThat(Json.bytes(heard.trace())).hasSizeLessThan(1_000);
                    List<Integer> levelDb = heard.trace().levelDb();
                    assertThat(levelDb).hasSize(EndTrace.STEPS);
                    assertThat(levelDb.get(EndTrace.STEPS_BEFORE - 2) - levelDb.get(EndTrace.STEPS_BEFORE + 3))
                            .isGreaterThan(9);
                });
    }
}

package org.rhinewatch.agent.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Transmission;

/** Recordings from transmitters that share no code with this project. */
class GeneratedRecordingsTest {
    @ParameterizedTest
    @CsvSource({
        "atis-after-speech.wav, 1.0",
        "atis-weak.wav, 0.9",
        "atis-dull.wav, 0.97",
        "atis-bright.wav, 0.97",
        "atis-cut.wav, 0.97",
        "atis-weak-index-1.cs16, 0.9",
        "atis-weak-index-2.cs16, 0.9"
    })
    void codesAreReadAndNoneIsWrong(String name, double share) {
        Recording recording = Recording.generated(name);
        List<String> sent = new ArrayList<>();
        recording.expected().get("sent").forEach(code -> sent.add(code.asText()));

        List<String> read = Recording.bodies(recording.receive(), Atis.class).stream()
                .map(atis -> atis.code().digits())
                .toList();

        assertThat(read).doesNotHaveDuplicates().isSubsetOf(sent).hasSizeGreaterThanOrEqualTo((int)
                Math.ceil(share * sent.size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"channels-10-and-70.cu8", "busy-band.cu8", "rough-band.cu8"})
    void bandGivesEveryTransmissionAndNoOther(String name) {
        Recording recording = Recording.generated(name);

        List<Recording.Heard> heard = recording.receive().stream()
                .filter(frame -> frame.body() instanceof Transmission)
                .toList();

        assertThat(heard).hasSize(recording.expected().get("sent").size());
        for (JsonNode sent : recording.expected().get("sent")) {
            assertThat(heard)
                    .filteredOn(frame -> frame.reception()
                                    .channel()
                                    .name()
                                    .equals(sent.get("channel").asText())
                            && Math.abs(Recording.seconds(frame.reception().time())
                                            - sent.get("start").asDouble())
                                    < 0.03)
                    .as(sent.toString())
                    .singleElement()
                    .satisfies(frame -> assertIsAsSent((Transmission) frame.body(), sent));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"channels-10-and-70.cu8", "atis-after-speech.wav", "atis-weak-index-2.cs16"})
    void framesDoNotDependOnBlockSizes(String name) {
        Recording recording = Recording.generated(name);

        assertThat(recording.receive(37)).isNotEmpty().isEqualTo(recording.receive(Integer.MAX_VALUE / 2));
    }

    @Test
    void tunerErrorIsLearntFromTheTraffic() {
        Recording recording = Recording.generated("rough-band.cu8");
        Receiver receiver = recording.open(new ArrayList<>());

        receiver.accept(recording.samples(), recording.samples().length);
        receiver.finish();

        assertThat(receiver.health().tunerErrorHz()).isCloseTo(2_500, within(300.0));
    }

    private static void assertIsAsSent(Transmission transmission, JsonNode sent) {
        assertThat(Recording.seconds(transmission.end()))
                .isCloseTo(sent.get("end").asDouble(), within(0.03));
        assertThat(transmission.content().name())
                .isEqualToIgnoringCase(sent.get("content").asText());
        assertThat(transmission.atis()).hasSize(sent.get("symbols").path(0).asInt() == 121 ? 1 : 0);
        assertThat(transmission.endCnDb()).isCloseTo(sent.get("cn_db").asDouble(), within(8.0));
        assertThat(List.of(
                        transmission.faded(),
                        transmission.overlapped(),
                        transmission.unreadableAtis(),
                        transmission.leakageSuspected()))
                .containsOnly(false);
    }
}

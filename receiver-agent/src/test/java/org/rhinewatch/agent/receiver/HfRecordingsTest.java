package org.rhinewatch.agent.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.Run;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.testing.SharedData;

/** MF/HF recordings from transmitters that share no code with this project. */
class HfRecordingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"acs.wav", "acs-mistuned.wav"})
    void acsCallsAreRead(String name) {
        List<Frame> frames = decode("generated/" + name);

        assertThat(Json.text(calls(frames)))
                .isEqualTo(Recording.generated(name).expected().get("sent").toString());
        assertThat(frames).extracting(Frame::type).containsOnly(FrameType.DSC, FrameType.OCCUPANCY);
        assertThat(frames).allSatisfy(frame -> {
            assertThat(frame.reception().channel()).isNull();
            assertThat(frame.reception().frequencyHz()).isEqualTo(8_376_500);
        });
    }

    /** The clip is the same recording after MP3. */
    @ParameterizedTest
    @ValueSource(strings = {"hf-call-and-acknowledgement.wav", "clip-234.wav"})
    void callAndItsAcknowledgementAreRead(String name) {
        assertThat(calls(decode("dsc-offair/" + name)))
                .containsExactly(
                        List.of(120, 0, 23, 20, 0, 10, 100, 0, 50, 30, 0, 10, 109, 126, 8, 29, 10, 8, 29, 10, 117),
                        List.of(120, 0, 50, 30, 0, 10, 100, 0, 23, 20, 0, 10, 109, 126, 8, 29, 10, 8, 29, 10, 122));
    }

    @Test
    void framesDoNotDependOnBlockSizes() {
        Recording recording = Recording.wav("generated/acs.wav", new Tuning.HfAudio(List.of(8_376_500L)));

        assertThat(recording.receive(37)).isNotEmpty().isEqualTo(recording.receive(Integer.MAX_VALUE / 2));
    }

    private static List<Frame> decode(String name) {
        return Run.of("decode", SharedData.file(name), "--frequency", "8376.5k").frames();
    }

    private static List<List<Integer>> calls(List<Frame> frames) {
        return frames.stream()
                .filter(frame -> frame.type() == FrameType.DSC)
                .map(frame -> ((Dsc) frame.body()).symbols())
                .toList();
    }
}

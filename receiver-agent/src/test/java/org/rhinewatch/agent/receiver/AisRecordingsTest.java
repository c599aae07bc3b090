package org.rhinewatch.agent.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.testing.SharedData;

/** AIS and ASM through the whole receiver, from the air and from transmitters that share no code with this project. */
class AisRecordingsTest {
    @ParameterizedTest
    @CsvSource({"ais-weak.cs16, 0.95", "ais-rough.cs16, 0.94", "ais-collisions.cs16, 0.95", "ais-message-27.cs16, 1"})
    void messagesAreReadAndNoneIsWrong(String name, double share) {
        Recording recording = Recording.generated(name);
        List<String> sent = sent(recording);

        List<Recording.Heard> heard = recording.receive();

        assertThat(payloads(heard)).doesNotHaveDuplicates().isSubsetOf(sent).hasSizeGreaterThanOrEqualTo((int)
                Math.ceil(share * sent.size()));
        assertThat(Recording.bodies(heard, Transmission.class)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm-link-3.cs16", "asm-link-6.cs16", "asm-link-7.cs16", "asm-draft.cs16"})
    void bothAsmChannelsAreReceived(String name) {
        Recording recording = Recording.generated(name);

        assertThat(Recording.bodies(recording.receive(), Asm.class))
                .extracting(Asm::payloadHex)
                .containsExactlyInAnyOrderElementsOf(sent(recording));
    }

    @Test
    void realDiscriminatorAudioGivesAllThatAisCatcherFinds() throws IOException {
        List<String> known = offAir("discriminator.nmea");

        List<String> read = payloads(discriminator().receive());

        assertThat(known).hasSize(112);
        assertThat(read).containsAll(known).hasSizeGreaterThan(known.size());
    }

    @Test
    void messagesThatHadToBeRepairedSaySo() {
        assertThat(Recording.bodies(Recording.generated("ais-weak.cs16").receive(), Ais.class))
                .extracting(Ais::repaired)
                .containsOnly(true, false);
        assertThat(Recording.bodies(Recording.generated("ais-message-27.cs16").receive(), Ais.class))
                .extracting(Ais::repaired)
                .containsOnly(false);
    }

    /** With the second centre the tuner seems 8 kHz out. */
    @ParameterizedTest
    @ValueSource(longs = {161_992_000, 162_000_000})
    void realBurstIsRead(long centerHz) throws IOException {
        Recording recording = Recording.wav("ais-offair/one-burst-iq.wav", new Tuning.Iq(centerHz, List.of()));

        assertThat(payloads(recording.receive())).isEqualTo(offAir("one-burst-iq.nmea"));
    }

    @Test
    void framesDoNotDependOnBlockSizes() {
        for (Recording recording : List.of(discriminator(), Recording.generated("ais-collisions.cs16"))) {
            assertThat(recording.receive(37)).isNotEmpty().isEqualTo(recording.receive(Integer.MAX_VALUE / 2));
        }
    }

    @Test
    void audioThatCannotHoldTheSignalIsRefused() {
        assertThatThrownBy(() -> Receivers.channels(new Tuning.Audio(Channel.AIS1), 8_000))
                .hasMessage("Audio of AIS needs a rate of 22000 to 768000 Hz, not 8000.");
        assertThatThrownBy(() -> Receivers.channels(new Tuning.Audio(Channel.ASM1), 48_000))
                .hasMessage("Channel ASM1 is not received from audio; give it as IQ.");
    }

    private static Recording discriminator() {
        return Recording.wav("ais-offair/discriminator.wav", new Tuning.Audio(Channel.AIS1));
    }

    private static List<String> sent(Recording recording) {
        List<String> sent = new ArrayList<>();
        recording.expected().get("sent").forEach(message -> sent.add(message.asText()));
        return sent;
    }

    private static List<String> payloads(List<Recording.Heard> heard) {
        return Recording.bodies(heard, Ais.class).stream()
                .map(ais ->
                        ais.nmea().stream().map(line -> line.split(",", -1)[5]).collect(Collectors.joining()))
                .toList();
    }

    private static List<String> offAir(String name) throws IOException {
        List<String> payloads = new ArrayList<>();
        for (String line : Files.readAllLines(SharedData.file("ais-offair/" + name))) {
            String[] fields = line.split(",", -1);
            payloads.add((fields[2].equals("1") ? "" : payloads.remove(payloads.size() - 1)) + fields[5]);
        }
        return payloads;
    }
}

package org.rhinewatch.agent.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.agent.Examples.AUDIO_CODE;
import static org.rhinewatch.agent.Examples.AUDIO_RATE_HZ;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.testing.Prerequisite;

@Timeout(60)
class AudioTest {
    @TempDir
    private Path folder;

    /** The real arecord, on an ALSA device that plays a file. */
    @Test
    void eachSideOfASoundCardIsItsOwnChannel() throws IOException {
        Prerequisite.require(Files.isExecutable(Path.of("/usr/bin/arecord")), "arecord, of alsa-utils");
        byte[] mono = Examples.audio();
        byte[] stereo = new byte[2 * mono.length];
        for (int at = 0; at < mono.length; at += 2) {
            System.arraycopy(mono, at, stereo, 2 * at + 2, 2);
        }
        Files.write(folder.resolve("line-in.raw"), stereo);
        Files.writeString(
                folder.resolve("alsa.conf"),
                "pcm.radios { type file; slave.pcm { type null }; file /dev/null; infile line-in.raw }");
        Listening.script(folder.resolve("arecord"), "ALSA_CONFIG_PATH=$PWD/alsa.conf exec arecord --duration=2 \"$@\"");
        String receiver = "{sound_card: radios, left: 10, right: 13, rate: " + AUDIO_RATE_HZ + ", program: ./arecord}";

        try (Listening card = new Listening(folder, receiver)) {
            assertThat(card.channelOf(AUDIO_CODE)).isEqualTo("13");
            assertThat(card.frames)
                    .filteredOn(frame -> frame.type() != FrameType.OCCUPANCY)
                    .allMatch(frame -> frame.reception().channel().name().equals("13"));
        }
    }

    @Test
    void commandIsToldTheDefaultRateOfAudio() throws IOException {
        Listening.script(folder.resolve("rx"), "echo \"$@\" >&2");

        try (Listening radio = new Listening(folder, "{command: [./rx, '{rate}'], format: s16, channel: 10}")) {
            assertThat(radio.firstNotice()).contains("(48000)");
        }
    }

    @Test
    void audioComesOverUdpAsSdrProgramsSendIt() throws IOException {
        byte[] audio = Examples.audio();
        int port = Listening.freeUdpPort();
        try (Listening radio = new Listening(folder, "{udp: " + port + ", channel: 10, rate: " + AUDIO_RATE_HZ + "}");
                DatagramSocket sender = new DatagramSocket(0, Listening.LOOPBACK)) {
            for (int round = 0; round < 3 && Examples.codesIn(radio.frames).isEmpty(); round++) {
                for (int at = 0; at + 1472 <= audio.length; at += 1472) {
                    sender.send(new DatagramPacket(audio, at, 1472, Listening.LOOPBACK, port));
                    new Stop().pause(Duration.ofMillis(5));
                }
            }

            assertThat(radio.channelOf(AUDIO_CODE)).isEqualTo("10");
        }
    }
}

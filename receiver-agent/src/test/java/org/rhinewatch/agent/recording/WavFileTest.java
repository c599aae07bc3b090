package org.rhinewatch.agent.recording;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.agent.Examples.AUDIO_CODE;
import static org.rhinewatch.agent.Examples.AUDIO_RATE_HZ;
import static org.rhinewatch.agent.Examples.IQ_CODE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.Run;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;

@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is freshly allocated.
class WavFileTest {
    private static final Instant EIGHT = Instant.parse("2026-05-01T08:00:00Z");

    @TempDir
    private Path folder;

    /** The JDK converts and writes these, so reader and writer share no code. */
    @ParameterizedTest
    @CsvSource({
        "PCM_UNSIGNED, 8, 1", "PCM_SIGNED, 16, 2", "PCM_SIGNED, 24, 1", "PCM_SIGNED, 32, 2",
        "PCM_FLOAT, 32, 1", "PCM_FLOAT, 64, 1", "ULAW, 8, 1", "ALAW, 8, 1"
    })
    void everyCommonSampleTypeIsRead(String encoding, int bits, int lanes) throws IOException {
        byte[] pcm = Examples.audio();
        AudioFormat from = new AudioFormat(AUDIO_RATE_HZ, 16, 1, true, false);
        AudioFormat to = new AudioFormat(
                new AudioFormat.Encoding(encoding), AUDIO_RATE_HZ, bits, lanes, bits / 8 * lanes, AUDIO_RATE_HZ, false);
        Path file = folder.resolve("recording");
        AudioInputStream original = new AudioInputStream(new ByteArrayInputStream(pcm), from, pcm.length / 2);
        byte[] converted = AudioSystem.getAudioInputStream(to, original).readAllBytes();
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(converted), to, converted.length / to.getFrameSize()),
                AudioFileFormat.Type.WAVE,
                file.toFile());

        Run run = Run.of("decode", file, "--channel", 10);

        assertThat(run.err()).isEmpty();
        assertThat(run.codes()).containsExactly(AUDIO_CODE);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 0x7FFF_F000, 0x8000_0000})
    void headerWrittenForAPipeIsReadToTheEnd(int placeholder) throws IOException {
        byte[] wav = wav("RIFF", format(1, 1, AUDIO_RATE_HZ, 2), placeholder, Examples.audio());

        Run piped = Run.withInput(wav, "decode", "-", "--channel", 10);

        assertThat(piped.status()).isZero();
        assertThat(piped.codes()).containsExactly(AUDIO_CODE);
        assertThat(decode("saved.wav", wav, "--channel=10").codes()).containsExactly(AUDIO_CODE);
    }

    @Test
    void extensibleRf64WithAnOddChunkIsRead() throws IOException {
        byte[] pcm = Examples.audio();
        byte[] extension = HexFormat.of().parseHex("16001000040000000100000000001000800000aa00389b71");
        byte[] plain = format(0xFFFE, 1, AUDIO_RATE_HZ, 2);
        byte[] chunks = join(
                chunk("ds64", little(28).putLong(0).putLong(pcm.length).array()),
                chunk("LIST", new byte[3]),
                chunk("fmt ", join(Arrays.copyOfRange(plain, 8, 24), extension)));

        Run run = decode("wide.wav", wav("RF64", chunks, -1, join(pcm, chunk("LIST", new byte[5]))), "--channel=10");

        assertThat(run.status()).isZero();
        assertThat(run.codes()).containsExactly(AUDIO_CODE);
    }

    @Test
    void cutOffFileGivesItsFramesAndOneSentence() throws IOException {
        byte[] pcm = Examples.audio();

        Run run = decode("cut.wav", wav("RIFF", format(1, 1, AUDIO_RATE_HZ, 2), 2 * pcm.length, pcm), "--channel=10");

        assertThat(run.codes()).containsExactly(AUDIO_CODE);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("cut.wav is cut off after 2.00 of its 4.00 s");
    }

    @Test
    void headerCutOrSpoiltAnywhereNeverGivesAFault() throws IOException {
        byte[] wav = wav("RIFF", format(1, 1, 8000, 2), 64, new byte[64]);
        for (int at = 1; at <= 44; at++) {
            byte[] spoilt = wav.clone();
            spoilt[at - 1] = (byte) 0xFF;

            Run cut = decode("cut.wav", Arrays.copyOf(wav, at), "--channel=10");

            assertThat(cut.status()).isEqualTo(1);
            assertThat(cut.err()).hasLineCount(1).contains("cut.wav");
            assertThat(cut.err() + decode("bad.wav", spoilt, "--channel=10").err())
                    .doesNotContain("fault");
        }
    }

    @Test
    void recordingWithoutATimeEndsWhenItWasLastWritten() throws IOException {
        byte[] pcm = Examples.audio();
        Path file = Files.write(folder.resolve("a.wav"), wav("RIFF", format(1, 1, AUDIO_RATE_HZ, 2), pcm.length, pcm));
        Files.setLastModifiedTime(file, FileTime.from(EIGHT.plusSeconds(2)));

        Frame load = firstLoad(Run.of("decode", file, "--channel=10"));

        assertThat(load.time()).isEqualTo(EIGHT);
        assertThat(load.reception().timeGuessed()).isTrue();
        assertThat(load.source()).isEqualTo("a.wav");
    }

    @Test
    void sdrProgramsNameGivesCentreAndTime() throws IOException {
        byte[] iq = Examples.iq();

        Run run = decode(
                "SDRSharp_20260501_080000Z_156500000Hz_IQ.wav", wav("RIFF", format(1, 2, 192_000, 1), iq.length, iq));

        assertThat(run.codes()).containsExactly(IQ_CODE);
        assertThat(firstLoad(run).time()).isEqualTo(EIGHT);
        assertThat(firstLoad(run).reception().timeGuessed()).isFalse();
    }

    @Test
    void auxiChunkGivesTheCentreAndATimeOfUnknownZone() throws IOException {
        byte[] iq = Examples.iq();
        ByteBuffer auxi =
                little(164).putChar(0, (char) 2026).putChar(2, (char) 5).putChar(6, (char) 1);
        auxi.putChar(8, (char) 8).putInt(32, 156_500_000);

        Run run = decode(
                "band.wav", wav("RIFF", join(format(1, 2, 192_000, 1), chunk("auxi", auxi.array())), iq.length, iq));

        assertThat(run.codes()).containsExactly(IQ_CODE);
        assertThat(firstLoad(run).time()).isEqualTo(EIGHT);
        assertThat(firstLoad(run).reception().timeGuessed()).isTrue();
    }

    private static Frame firstLoad(Run run) {
        return run.frames().stream()
                .filter(frame -> frame.type() == FrameType.OCCUPANCY)
                .findFirst()
                .orElseThrow();
    }

    private Run decode(String name, byte[] content, String... options) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        return options.length == 0 ? Run.of("decode", file) : Run.of("decode", file, options[0]);
    }

    private static byte[] wav(String kind, byte[] chunks, int statedBytes, byte[] samples) {
        byte[] start = (kind + "????WAVE").getBytes(US_ASCII);
        return join(
                start,
                chunks,
                little(8).put("data".getBytes(US_ASCII)).putInt(statedBytes).array(),
                samples);
    }

    private static byte[] format(int code, int lanes, int rateHz, int bytes) {
        ByteBuffer fields =
                little(16).putChar((char) code).putChar((char) lanes).putInt(rateHz);
        fields.putInt(rateHz * lanes * bytes).putChar((char) (lanes * bytes)).putChar((char) (8 * bytes));
        return chunk("fmt ", fields.array());
    }

    private static byte[] chunk(String id, byte[] content) {
        return little(8 + content.length + content.length % 2)
                .put(id.getBytes(US_ASCII))
                .putInt(content.length)
                .put(content)
                .array();
    }

    private static byte[] join(byte[]... parts) {
        ByteBuffer all =
                little(Arrays.stream(parts).mapToInt(part -> part.length).sum());
        Arrays.stream(parts).forEach(all::put);
        return all.array();
    }

    private static ByteBuffer little(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}

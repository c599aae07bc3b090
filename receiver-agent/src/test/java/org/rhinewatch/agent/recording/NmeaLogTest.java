package org.rhinewatch.agent.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.agent.Examples.sentence;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.agent.Run;
import org.rhinewatch.core.frame.Frame;

class NmeaLogTest {
    private static final Instant EIGHT = Instant.parse("2026-05-01T08:00:00Z");
    private static final String LINE = sentence(244123456);

    @TempDir
    private Path folder;

    @Test
    void untimedLogKeepsItsOrderAndEndsWhenItWasLastWritten() throws IOException {
        Path log = write(LINE, LINE, LINE);
        Files.setLastModifiedTime(log, FileTime.from(EIGHT));

        List<Frame> frames = Run.of("decode", log).frames();

        assertThat(frames)
                .extracting(Frame::time)
                .hasSize(3)
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(EIGHT);
        assertThat(frames).allMatch(frame -> frame.reception().timeGuessed());
        assertThat(Run.of("decode", log).frames()).isEqualTo(frames);
    }

    @ParameterizedTest
    @CsvSource({"--channel, 70, 156525000", "--frequency, 2187.5k, 2187500"})
    void radiosCallsAreOnTheStatedChannelButAisIsNot(String option, String value, long frequencyHz) throws IOException {
        Path log = write("$CDDSC,20,2446704950,00,00,26,900010900010,,,,R,*20", LINE);

        List<Frame> frames = Run.of("decode", log, option, value).frames();

        assertThat(frames).hasSize(2);
        assertThat(frames.get(0).reception().frequencyHz()).isEqualTo(frequencyHz);
        assertThat(frames.get(1).reception().channel().isTdma()).isTrue();
    }

    @Test
    void untimedLinesStayBesideTheTimedOnes() throws IOException {
        List<Frame> frames =
                Run.of("decode", write(LINE, "1777622400 " + LINE, LINE)).frames();

        assertThat(frames).extracting(frame -> frame.reception().timeGuessed()).containsExactly(true, false, true);
        assertThat(frames)
                .extracting(Frame::time)
                .isSorted()
                .allMatch(time -> time.plusSeconds(1).isAfter(EIGHT));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '\uFEFF', '\r\n'", "UTF-16LE, '\uFEFF', '\r\n'", "UTF-16BE, '', '\n'", "UTF-8, '', '\r'"})
    void logIsReadHoweverItWasSaved(Charset charset, String mark, String lineEnd) throws IOException {
        Path log = Files.writeString(folder.resolve("log.txt"), mark + LINE + lineEnd + LINE, charset);

        Run run = Run.of("decode", log);

        assertThat(run.err()).isEmpty();
        assertThat(run.frames()).hasSize(2);
    }

    @Test
    void badLinesAreCountedAndTheRestGoesOn() throws IOException {
        Run run = Run.of("decode", write(LINE, LINE.replace(",A,", ",B,"), "x".repeat(100_000), LINE, "!AIVDM,1,1"));

        assertThat(run.status()).isZero();
        assertThat(run.frames()).hasSize(2);
        assertThat(run.err()).endsWith("log: 3 bad lines set aside (line 2: the sentence's checksum is wrong).\n");
    }

    @Test
    void replayTakesAsLongAsTheLog() throws IOException {
        Path log = write("1777622400000 " + LINE, "1777622400700 " + LINE);
        long before = System.nanoTime();

        Run run = Run.of("decode", log, "--realtime");

        assertThat(System.nanoTime() - before).isGreaterThanOrEqualTo(700_000_000L);
        assertThat(run.frames()).extracting(Frame::time).containsExactly(EIGHT, EIGHT.plusMillis(700));
    }

    private Path write(String... lines) throws IOException {
        return Files.write(folder.resolve("log"), List.of(lines));
    }
}

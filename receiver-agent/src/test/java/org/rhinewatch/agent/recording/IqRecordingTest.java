package org.rhinewatch.agent.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.agent.Examples.IQ_CODE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.Run;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;

class IqRecordingTest {
    private static final Instant EIGHT = Instant.parse("2026-05-01T08:00:00Z");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cu8", "cs8", "cs16", "cf32"})
    void rawFormatIsKnownByItsEndingOrNamed(String format) throws IOException {
        byte[] samples = convert(format, ByteOrder.LITTLE_ENDIAN);
        Path file = Files.write(folder.resolve("band." + format), samples);

        Run read = Run.of("decode", file, "--rate=192k", "--center=156.5M", "--start=2026-05-01T10:00:00+02:00");
        Run piped = Run.withInput(
                samples, "decode", "-", "--format", format, "--rate=192000", "--center=156500000", "--start", EIGHT);

        assertThat(read.codes()).containsExactly(IQ_CODE);
        assertThat(starts(read)).singleElement().matches(time -> isNear(time, EIGHT.plusMillis(600)));
        assertThat(piped.frames())
                .extracting(Frame::id)
                .isEqualTo(read.frames().stream().map(Frame::id).toList());
    }

    @Test
    void gqrxNameTellsAll() throws IOException {
        Path file = folder.resolve("gqrx_20260501_080000_156500000_192000_fc.raw");

        Run run = Run.of("decode", Files.write(file, convert("cf32", ByteOrder.LITTLE_ENDIAN)));

        assertThat(starts(run)).singleElement().matches(time -> isNear(time, EIGHT.plusMillis(600)));
    }

    @Test
    void sigmfCapturesAreJoinedOnlyWhereNothingLiesBetween() throws IOException {
        Path data = Files.write(folder.resolve("band.sigmf-data"), convert("cs16", ByteOrder.BIG_ENDIAN));
        Files.write(data, Files.readAllBytes(data), StandardOpenOption.APPEND);
        Files.writeString(folder.resolve("band.sigmf-meta"), """
                {"global": {"core:datatype": "ci16_be", "core:sample_rate": 192000},
                 "captures": [
                   {"core:sample_start": 0, "core:frequency": 156.5e6, "core:datetime": "2026-05-01T08:00:00Z"},
                   {"core:sample_start": 192000, "core:frequency": 156.5e6, "core:datetime": "2026-05-01T08:00:01Z"},
                   {"core:sample_start": 480000, "core:global_index": 1920000}]}
                """);

        Run run = Run.of("decode", data);

        assertThat(run.err()).isEmpty();
        assertThat(run.codes()).containsExactly(IQ_CODE, IQ_CODE);
        assertThat(starts(run))
                .satisfiesExactly(
                        first ->
                                assertThat(isNear(first, EIGHT.plusMillis(600))).isTrue(),
                        second -> assertThat(isNear(second, EIGHT.plusMillis(10_600)))
                                .isTrue());
    }

    @Test
    void sigmfMistakesAreNamed() throws IOException {
        Path meta = Files.writeString(folder.resolve("a.sigmf-meta"), "{\"global\": {\"core:datatype\": \"c12\"}}");

        assertThat(Run.of("decode", meta).err()).contains("a.sigmf-data does not exist");
        Files.write(folder.resolve("a.sigmf-data"), new byte[8]);
        assertThat(Run.of("decode", meta).err()).contains("'c12' is not a core:datatype");
    }

    private static List<Instant> starts(Run run) {
        return run.frames().stream()
                .filter(frame -> frame.type() == FrameType.TRANSMISSION)
                .filter(frame -> frame.reception().channel().name().equals("10"))
                .map(Frame::time)
                .toList();
    }

    private static boolean isNear(Instant time, Instant expected) {
        return Math.abs(time.toEpochMilli() - expected.toEpochMilli()) <= 30;
    }

    private static byte[] convert(String format, ByteOrder order) throws IOException {
        byte[] cu8 = Examples.iq();
        int width = Integer.parseInt(format.substring(2)) / 8;
        ByteBuffer out = ByteBuffer.allocate(width * cu8.length).order(order);
        for (byte stored : cu8) {
            int value = (stored & 0xFF) - 128;
            switch (format) {
                case "cu8" -> out.put(stored);
                case "cs8" -> out.put((byte) value);
                case "cs16" -> out.putShort((short) (256 * value + 128));
                default -> out.putFloat((value + 0.5f) / 128);
            }
        }
        return out.array();
    }
}

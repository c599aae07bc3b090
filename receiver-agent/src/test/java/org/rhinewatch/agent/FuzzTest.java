package org.rhinewatch.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.rhinewatch.agent.publish.DiskSpool;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.testing.Mutations;

/** A damaged recording gets a sentence, and a damaged spool gives only frames that were put into it. */
public class FuzzTest {
    private static final Frame KEPT = Frame.of(
            new SiteId("kaub"),
            null,
            Reception.at(Instant.EPOCH, false, 0, Channel.of("10")),
            new Atis(new AtisCode("9211010001")),
            0);

    public static void wav(byte[] input) {
        assertThat(Run.withInput(input, "decode", "-", "--format=wav", "--channel=10")
                        .err())
                .doesNotContain("has a fault");
    }

    public static void spool(byte[] input) {
        try {
            Path folder = Files.createTempDirectory("spool");
            Files.write(
                    folder.resolve(input.length % 2 == 0 ? "000000000001-other.frames" : "000000000001-other-2.frames"),
                    input);
            try (DiskSpool spool = DiskSpool.in(folder, 1 << 30, sentence -> {})) {
                for (int round = 0; spool.depth() > 0; round++) {
                    assertThat(round).isLessThanOrEqualTo(input.length + 2);
                    assertThat(spool.take(10)).isSubsetOf(KEPT);
                    spool.confirm();
                }
            }
            Files.delete(folder.resolve("lock"));
            Files.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void damagedWav() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (AudioFormat format :
                List.of(new AudioFormat(8_000, 16, 1, true, false), new AudioFormat(48_000, 8, 2, false, false))) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            AudioSystem.write(
                    new AudioInputStream(new ByteArrayInputStream(new byte[32]), format, 16),
                    AudioFileFormat.Type.WAVE,
                    file);
            files.add(file.toByteArray());
        }
        Mutations.check("wav", 300, FuzzTest::wav, files);
    }

    @Test
    void damagedSpool() throws IOException {
        CRC32C sum = new CRC32C();
        sum.update(FrameJson.write(KEPT).getBytes(UTF_8));
        Mutations.check(
                "spool",
                300,
                FuzzTest::spool,
                List.of((HexFormat.of().toHexDigits((int) sum.getValue()) + " " + FrameJson.write(KEPT) + "\n")
                        .repeat(2)
                        .getBytes(UTF_8)));
    }
}

package org.rhinewatch.core.block;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.SiteId;

class FrameBlockTest {
    private static final String REPORT = "!AIVDM,1,1,,B,13:;Jt@P1K0N:;vMQkdeQ:l00<0I,0*4F";
    private static final String MINIMAL = """
            {"v":1,"id":"a1","type":"ais","site":"kaub","time":"2026-05-01T08:00:00.400Z","mmsi":"211999473",\
            "message_type":1,"nmea":["%s"]}""".formatted(REPORT);
    private static final String TRANSMISSION = """
            {"v":1,"id":"a","type":"transmission","site":"kaub","time":"2026-05-01T08:00:00Z","channel":"10",\
            "end":"2026-05-01T08:00:02Z","content":"voice","atis":["9244041234"],"from_a_newer_agent":3}""";

    @Test
    void framesOfAnyKindAndValueComeBackInTheirOrder() {
        Random random = new Random(1);
        List<ReceivedFrame> frames = new ArrayList<>(Stream.generate(() -> ReceivedFrame.of(drawn(random)))
                .limit(3000)
                .toList());
        frames.add(7, ReceivedFrame.read(TRANSMISSION));

        List<ReceivedFrame> back = FrameBlock.unpack(FrameBlock.pack(frames));

        assertThat(back)
                .map(ReceivedFrame::frame)
                .isEqualTo(frames.stream().map(ReceivedFrame::frame).toList());
        assertThat(back)
                .map(ReceivedFrame::text)
                .isEqualTo(frames.stream().map(ReceivedFrame::text).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "v":1,           | ` "v" : 1 , `
            "v":1,           | "later":{"a":[1,"ü\\n"],"":null},"v":1,
            "site"           | "snr_db":20,"level_dbfs":-0.0,"offset_hz":1e999,"site"
            "site"           | "lat":1.5,"lat":2.5,"station":"\\ud800","site"
            00.400Z          | 00.400000+00:00
            "a1"             | "A1"
            "a1"             | "123e4567-e89b-12d3-a456-426614174000"
            ,B,13:;Jt@P1K0N:;vMQkdeQ:l00<0I,0*4F | ,B,13:;Jt@P1K0N:;vMQkdeQ:l00<0I,0*4f
            """)
    void textComesBackAsItWasSentAlsoAfterRepacking(String usual, String other) {
        String text = MINIMAL.replace(usual, other);
        assertThat(text).isNotEqualTo(MINIMAL);

        List<ReceivedFrame> once =
                FrameBlock.unpack(FrameBlock.pack(List.of(ReceivedFrame.read(MINIMAL), ReceivedFrame.read(text))));

        assertThat(FrameBlock.unpack(FrameBlock.pack(once)))
                .map(ReceivedFrame::text)
                .containsExactly(MINIMAL, text);
    }

    /** Never record these again: they stand for the blocks that users have stored. */
    @Test
    void storedBlocksKeepTheirMeaning() throws IOException {
        List<String> lines;
        try (InputStream in = requireNonNull(getClass().getResourceAsStream("version-1.txt"))) {
            lines = new String(in.readAllBytes(), UTF_8).lines().toList();
        }

        assertThat(FrameBlock.unpack(Base64.getDecoder().decode(lines.get(0))))
                .map(ReceivedFrame::text)
                .isEqualTo(lines.subList(1, lines.size()));
    }

    @Test
    void damagedBlockIsRefusedOrReadButNeverBreaksTheReader() {
        Random random = new Random(2);
        byte[] sound = FrameBlock.pack(
                Stream.generate(() -> ReceivedFrame.of(drawn(random))).limit(5).toList());
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] block = Arrays.copyOf(sound, round % 10 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            block[random.nextInt(block.length)] = (byte) random.nextInt();
            try {
                FrameBlock.unpack(block);
            } catch (IllegalArgumentException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(2000);
    }

    static Frame drawn(Random random) {
        byte[] bytes = new byte[random.nextInt(4) == 0 ? 6 + random.nextInt(120) : 21];
        random.nextBytes(bytes);
        bytes[0] = (byte) ((1 + random.nextInt(27)) << 2);
        AisMessage message = AisMessage.of(Bits.of(bytes, 8 * bytes.length - 2 * random.nextInt(2)));
        Ais ais = Ais.of(message, Channel.AIS1, random.nextBoolean())
                .inSlots(
                        random.nextBoolean() ? null : random.nextInt(Slots.PER_MINUTE),
                        1 + random.nextInt(3),
                        random.nextInt(900) / 100.0);
        Reception reception = Reception.at(
                        Instant.ofEpochSecond(1_800_000_000 + random.nextInt(60), random.nextInt(1_000_000_000)),
                        random.nextBoolean(),
                        random.nextInt(3),
                        random.nextBoolean() ? Channel.AIS1 : null)
                .measured(random.nextInt(600) / 10.0, random.nextBoolean() ? null : -random.nextDouble(), (double)
                        random.nextInt(999));
        return Frame.of(
                new SiteId("site" + random.nextInt(3)), random.nextBoolean() ? null : "Köln.nmea", reception, ais, 0);
    }
}

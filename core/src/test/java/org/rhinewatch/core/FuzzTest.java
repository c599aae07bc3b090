package org.rhinewatch.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.nmea.NmeaReader;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;
import org.rhinewatch.testing.Mutations;

/** Any input is either refused in words or gives a frame that can be written and read again. */
public class FuzzTest {
    private static final int TRIES = 5_000;
    private static final String REPORT = "!AIVDM,1,1,,B,13:;Jt@P1K0N:;vMQkdeQ:l00<0I,0*4F";

    /** Checksums are mended, or hardly any damage would get past them. */
    public static void nmea(byte[] input) {
        NmeaReader reader = new NmeaReader(
                message -> assertThat(message.sentences()).doesNotContain(""),
                bad -> assertThat(bad.reason()).isNotBlank());
        new String(input, ISO_8859_1)
                .lines()
                .map(line -> Pattern.compile("([!$\\\\])([^*!$\\\\]*)\\*\\w\\w")
                        .matcher(line)
                        .replaceAll(part -> Matcher.quoteReplacement(part.group(1) + part.group(2) + "*"
                                + HexFormat.of().toHexDigits((byte)
                                        part.group(2).chars().reduce(0, (sum, next) -> sum ^ next)))))
                .forEach(reader::accept);
        reader.finish();
    }

    public static void ais(byte[] input) {
        survives(() -> Ais.of(AisMessage.of(Bits.of(input)), Channel.AIS1), Channel.AIS1);
    }

    public static void dsc(byte[] input) {
        survives(
                () -> {
                    List<Integer> symbols = IntStream.range(0, input.length)
                            .mapToObj(i -> input[i] & 127)
                            .toList();
                    int end = symbols.indexOf(127) + 1;
                    return end > 0 && end < symbols.size()
                            ? new Dsc(symbols.subList(0, end), symbols.subList(end, symbols.size()), null)
                            : new Dsc(symbols, null, null);
                },
                Channel.DSC);
    }

    public static void asm(byte[] input) {
        survives(() -> Asm.draft(Bits.of(input), input.length % 2 == 0), Channel.ASM1);
        survives(
                () -> Asm.published(
                        List.of(AsmLink.values()).get(input.length % AsmLink.values().length), Bits.of(input)),
                Channel.ASM1);
    }

    public static void frame(byte[] input) {
        Frame frame;
        try {
            frame = FrameJson.read(input);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
            return;
        }
        assertThat(FrameJson.read(FrameJson.write(frame)).type()).isEqualTo(frame.type());
    }

    private static void survives(Supplier<Body> maker, Channel channel) {
        Body body;
        try {
            body = maker.get();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
            return;
        }
        Frame frame = Frame.of(new SiteId("kaub"), null, Reception.at(FrameText.MORNING, false, 0, channel), body, 0);
        assertThat(FrameJson.read(FrameJson.write(frame))).isEqualTo(frame);
    }

    private static List<byte[]> texts(Object... texts) {
        return Stream.of(texts).map(text -> text.toString().getBytes(UTF_8)).toList();
    }

    private static List<byte[]> ofEachType(int typeBits) {
        Random random = new Random(2);
        return IntStream.range(0, 1 << typeBits)
                .mapToObj(type -> {
                    byte[] bytes = new byte[12 + random.nextInt(50)];
                    random.nextBytes(bytes);
                    bytes[0] = (byte) (type << (8 - typeBits));
                    return bytes;
                })
                .toList();
    }

    private static byte[] symbolsOf(Calls call) {
        List<Integer> symbols =
                ((Dsc) FrameJson.read(call.onVhf("kaub", 0).toString()).body()).symbols();
        ByteBuffer bytes = ByteBuffer.allocate(symbols.size());
        symbols.forEach(symbol -> bytes.put(symbol.byteValue()));
        return bytes.array();
    }

    @Test
    void damagedSentences() throws IOException {
        Mutations.check(
                "nmea",
                TRIES,
                FuzzTest::nmea,
                texts(
                        "\\s:mast,c:1777622400*00\\" + REPORT + ",1777622400",
                        "2026-05-01 08:00:00 " + REPORT,
                        "!AIVDM,2,1,0,A,534M=`h00000uCWG;<0h51LTpL0000000000001?<P:6600Ht00000000000,0*62\n!AIVDM,2,2,0,A,00000000000,2*24",
                        "$CDDSC,12,2110000010,12,05,00,0515100552,1200,,,S,E*00\n$CDDSE,1,1,A,2110000010,00,12345678*00",
                        "$GPRMC,080000,A,5150.0,N,00606.0,E,0,0,010526,,*00\n$PGHP,1,2026,5,1,8,0,0,123,211,,2111240,1,00*00\n"
                                + REPORT));
    }

    @Test
    void damagedMessages() throws IOException {
        Mutations.check("ais", TRIES, FuzzTest::ais, ofEachType(6));
        Mutations.check("asm", TRIES, FuzzTest::asm, ofEachType(6));
        Mutations.check(
                "dsc",
                TRIES,
                FuzzTest::dsc,
                Stream.of(
                                Calls.alert("211000001", Calls.NIJMEGEN),
                                Calls.relay("002442000", "211000001", Calls.NOWHERE),
                                Calls.acs("211000001", "211000002", 2, Calls.simplex(8294)))
                        .map(FuzzTest::symbolsOf)
                        .toList());
    }

    @Test
    void damagedFrames() throws IOException {
        Mutations.check(
                "frame",
                TRIES,
                FuzzTest::frame,
                texts(
                        FrameText.speech("kaub", "10", 0, 3).withAtis("9211010001"),
                        FrameText.dsc("kaub", "70", 0),
                        FrameText.occupancy("kaub", "AIS1", 0, 60, 1)
                                .with("first_slot", 0)
                                .with("slots", "dg."),
                        FrameText.heartbeat("kaub", 0, "receiving", -60, 1),
                        FrameJson.write(Frame.of(
                                new SiteId("kaub"),
                                null,
                                Reception.at(FrameText.MORNING, false, 0, Channel.AIS2),
                                Ais.of(List.of(REPORT)),
                                0))));
    }
}

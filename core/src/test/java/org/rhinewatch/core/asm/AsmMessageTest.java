package org.rhinewatch.core.asm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.testing.SharedData;

class AsmMessageTest {
    private static final Mmsi SHIP = new Mmsi("244123456");

    @Test
    void publishedExampleIsAnAcknowledgement() throws IOException {
        String digits = Json.mapper()
                .readTree(SharedData.file("asm/link-5-published-example.json").toFile())
                .get("payload_bits")
                .asText();

        Asm asm = Asm.published(
                AsmLink.LINK_5, Bits.of(BitStrings.pack(BitStrings.parse(digits), 256, ByteOrder.BIG_ENDIAN)));

        assertThat(written(asm))
                .contains("\"type\":\"asm\"", "\"profile\":\"m2092\"", "\"link_id\":5", "\"message_type\":5")
                .contains("\"mmsi\":\"123456789\"", "\"destination\":\"987654321\"", "\"session\":56");
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 16})
    void countMayOrMayNotIncludeTheIdentifier(int count) {
        Bits block = row(4, 2, 9, 0, 32, 244123456, 11, count, 10, 999, 6, 1, 16, 0xABCD, 168, 0);

        assertThat(new PublishedMessage(block, true).data()).isEqualTo(row(10, 999, 6, 1, 16, 0xABCD));
    }

    @Test
    void inlandApplicationReadsAsItDoesOnAis() {
        Bits data = InlandData.builder(SHIP)
                .put(InlandData.ENI, "02312345")
                .build()
                .bits()
                .slice(40, 168);
        Asm asm = Asm.published(
                AsmLink.LINK_5, PublishedMessage.of(2, 0, 244123456, 0, data).bits());

        assertThat(written(asm)).contains("\"dac\":200", "\"fi\":10", "\"eni\":\"02312345\"");
    }

    @Test
    void areaIsInTenthsOfAMinuteAndSigned() {
        Bits block = row(4, 6, 9, 0, 32, 2442000, 18, 3660, 17, 31200, 18, -300, 17, 30900, 11, 16, 2, 0, 16, 0xF9C1);

        assertThat(new PublishedMessage(block, true).values())
                .containsEntry("north_east_lon", 6.1)
                .containsEntry("north_east_lat", 52.0)
                .containsEntry("south_west_lon", -0.5)
                .containsEntry("dac", 999);
    }

    @Test
    void scheduleEndsTheBlockAndIsNoData() {
        Bits block = row(4, 1, 9, 0, 32, 2442000, 11, 160, 16, 0xF9C1, 144, 0, 4, 2, 4, 9, 8, 75, 2, 1, 22, 0);
        PublishedMessage message = new PublishedMessage(block, true);

        assertThat(message.data().length()).isEqualTo(160);
        assertThat(message.values())
                .containsEntry("schedule", new PublishedMessage.Schedule(2, 9, List.of(75, 0, 0), List.of(1, 0, 0)));
    }

    @Test
    void wrappedAndDraftMessagesAreReadByTheAisParser() {
        AisMessage voyage = new MessageBuilder(5, VoyageData.LAYOUT, SHIP)
                .put(VoyageData.NAME, "HERON")
                .build();
        Bits wrapped = PublishedMessage.of(0, 0, 2442000, 0, voyage.bits()).bits();

        for (Asm asm : List.of(Asm.published(AsmLink.LINK_6, wrapped), Asm.draft(voyage.bits(), false))) {
            assertThat(asm.message().aisMessage()).contains(voyage);
            assertThat(asm.slotsByLength()).isEqualTo(2);
            assertThat(written(asm)).contains("\"name\":\"HERON\"");
        }
    }

    @Test
    void senderBeyondThirtyBitsIsNamedAsNobody() {
        assertThat(written(Asm.published(AsmLink.LINK_1, row(4, 9, 9, 0, 32, -1))))
                .doesNotContain("mmsi");
    }

    @ParameterizedTest
    @CsvSource({
        "8, 244123456, LONG_RANGE",
        "28, 636012345, LONG_RANGE",
        "27, 636012345, LONG_RANGE",
        "8, 636012345, EITHER"
    })
    void longRangePacketIsToldByItsContentWherePossible(int type, String mmsi, LongRangeMessage.Likeness likeness) {
        Bits bits = LongRangeMessage.of(type, new Mmsi(mmsi), row(8, 0xA5)).bits();

        assertThat(LongRangeMessage.likeness(bits)).isEqualTo(likeness);
        assertThat(written(Asm.draft(bits, true)))
                .contains("\"mmsi\":\"" + mmsi + "\"", "\"long_range\":true", "\"data_hex\":\"a500");
    }

    @Test
    void shipsBroadcastOfTheSameLengthIsNoLongRangePacket() {
        assertThat(Asm.draft(row(6, 8, 2, 0, 30, 799999999, 138, 0), false).mmsi())
                .isEqualTo(new Mmsi("799999999"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "m2092"     | "vde"       | profile: not a value
            "link_id":5 | "link_id":4 | link_id must be
            hex":"2     | hex":"x     | payload_hex must be
            hex":"2     | hex":"      | payload_hex must be
            244123456   | 244123457   | from another station
            "slot":7    | "slot":2250 | slot must be
            """)
    void faultInAFrameIsNamed(String good, String bad, String message) {
        Bits payload = PublishedMessage.of(2, 0, 244123456, 0, row(16, 0xF9C1)).bits();
        String json = written(Asm.published(AsmLink.LINK_5, payload).inSlots(7, 1, 0.1));

        assertThatThrownBy(() -> FrameJson.read(json.replace(good, bad))).hasMessageContaining(message);
    }

    private static String written(Asm asm) {
        Reception reception = Reception.at(Instant.EPOCH, false, 0, Channel.of("ASM1"));
        Frame frame = Frame.of(new SiteId("kaub"), null, reception, asm, 0);
        String json = FrameJson.write(frame);
        assertThat(FrameJson.read(json)).isEqualTo(frame);
        return json;
    }

    /** Pairs of a width and a value. */
    private static Bits row(int... pairs) {
        Bits.Builder bits = new Bits.Builder(
                IntStream.range(0, pairs.length / 2).map(i -> pairs[2 * i]).sum());
        for (int i = 0, at = 0; i < pairs.length; at += pairs[i], i += 2) {
            bits.put(at, pairs[i], pairs[i + 1]);
        }
        return bits.build();
    }
}

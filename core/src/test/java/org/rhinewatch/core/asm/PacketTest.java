package org.rhinewatch.core.asm;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.testing.SharedData;

class PacketTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** Link 5 is the Recommendation's own worked example. */
    @ParameterizedTest
    @ValueSource(strings = {"link-5-published-example", "link-6", "link-7"})
    void everyStageAgreesWithTheExampleBitForBit(String name) throws IOException {
        JsonNode example =
                Json.mapper().readTree(SharedData.file("asm/" + name + ".json").toFile());
        Function<String, byte[]> stage =
                field -> BitStrings.parse(example.get(field).asText());
        AsmLink link = AsmLink.withId(example.get("link_id").asInt()).orElseThrow();
        byte[] payload = BitStrings.pack(stage.apply("payload_bits"), link.payloadBits(), BIG_ENDIAN);

        assertThat(PublishedPacket.crc(stage.apply("payload_bits")))
                .isEqualTo(HexFormat.fromHexDigits(example.get("crc32").asText()));
        assertThat(PublishedPacket.coded(link, payload)).isEqualTo(stage.apply("coded_bits"));
        assertThat(PublishedPacket.scrambled(stage.apply("coded_bits"))).isEqualTo(stage.apply("scrambled_bits"));
        assertThat(link.headerBits()).endsWith(stage.apply("link_id_word"));
        assertThat(Symbols.eighths(PublishedPacket.encode(link, payload)))
                .isEqualTo(example.get("symbol_phase_in_45deg")
                        .asText()
                        .chars()
                        .map(c -> c - '0')
                        .toArray());
        assertThat(PublishedPacket.decode(link, received(stage.apply("scrambled_bits"), 0, 40)))
                .contains(payload);
    }

    @ParameterizedTest
    @CsvSource({"LINK_1, 10", "LINK_2, 11", "LINK_3, 11", "LINK_5, 5.5", "LINK_6, 5", "LINK_7, 5"})
    void blocksSurviveNoiseAndNoneComesOutWrong(AsmLink link, double esN0Db) {
        int decoded = 0;
        for (int i = 0; i < 50; i++) {
            byte[] payload = bytes(link.payloadBits() / 8);
            Optional<byte[]> read = PublishedPacket.decode(
                    link, received(PublishedPacket.encode(link, payload), link.headerBits().length, esN0Db));
            read.ifPresent(block -> assertThat(block).isEqualTo(payload));
            decoded += read.isPresent() ? 1 : 0;
        }
        assertThat(decoded).isGreaterThanOrEqualTo(45);
    }

    @ParameterizedTest
    @EnumSource
    void silenceIsNoBlock(AsmLink link) {
        assertThat(PublishedPacket.decode(link, new float[PublishedPacket.dataBits(link)]))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "48, 1", "49, 2", "112, 2", "113, 3", "304, 5"})
    void draftPacketEndsAtTheFlagThatItsCrcConfirms(int length, int slots) {
        byte[] data = new byte[length];
        Arrays.fill(data, (byte) 0x7E);
        byte[] packet = DraftPacket.encode(data);

        assertThat(DraftPacket.slots(length)).isEqualTo(slots);
        assertThat(packet.length / 2 + Profile.DRAFT.rampSymbols() + 24).isLessThanOrEqualTo(slots * Symbols.PER_SLOT);
        assertThat(DraftPacket.decode(received(BitStrings.join(packet, packet), 24, 20)))
                .contains(data);
    }

    @Test
    void draftCrcMayCoverTheHeader() {
        byte[] data = bytes(20);
        byte[] covered = BitStrings.join(CodeRate.NONE.headerBits(), BitStrings.unpack(data, LITTLE_ENDIAN));
        int crc = ~PublishedPacket.crc(covered);
        byte[] packet = BitStrings.join(covered, BitStrings.highestFirst(crc, 32), BitStrings.parse("01111110"));

        assertThat(DraftPacket.decode(received(packet, 24, 20))).contains(data);
    }

    @Test
    void moreThanFiveSlotsIsRefused() {
        assertThatThrownBy(() -> DraftPacket.encode(new byte[305])).hasMessageContaining("at most 304 bytes");
    }

    private byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    private float[] received(byte[] bits, int from, double esN0Db) {
        float[] soft = new float[bits.length - from];
        for (int i = 0; i < soft.length; i++) {
            soft[i] = (float) (2 * bits[from + i] - 1 + random.nextGaussian() * Math.pow(10, -esN0Db / 20));
        }
        return soft;
    }
}

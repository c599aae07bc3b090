package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.benchmarks.AsmSensitivity.RATE_HZ;
import static org.rhinewatch.benchmarks.AsmSensitivity.TUNING;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.AgentMain;
import org.rhinewatch.agent.cli.Terminal;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.asm.CodeRate;
import org.rhinewatch.core.asm.Profile;
import org.rhinewatch.core.asm.PublishedPacket;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Waveform;
import org.rhinewatch.testing.SharedData;

class AsmTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(strings = {"link-1", "link-3", "link-5", "link-6", "link-7", "draft"})
    void decodeReadsAnIndependentTransmitter(String form) throws IOException {
        String name = "asm-" + form + ".cs16";
        JsonNode expected = Json.mapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(
                        SharedData.file("generated/expected.jsonl").toFile())
                .readAll()
                .stream()
                .filter(line -> line.at("/arguments/0").asText().equals(name))
                .findFirst()
                .orElseThrow();
        List<String> arguments = new ArrayList<>(List.of("decode"));
        expected.get("arguments").forEach(argument -> arguments.add(argument.asText()));
        arguments.set(1, SharedData.file("generated/" + name).toString());
        StringWriter out = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(out), false);

        assertThat(AgentMain.run(terminal, arguments.toArray(String[]::new))).isZero();

        List<Body> bodies =
                out.toString().lines().map(line -> FrameJson.read(line).body()).toList();
        assertThat(bodies).noneMatch(Ais.class::isInstance);
        assertThat(bodies)
                .filteredOn(Asm.class::isInstance)
                .map(body -> ((Asm) body).payloadHex())
                .containsExactlyInAnyOrderElementsOf(
                        expected.get("sent").valueStream().map(JsonNode::asText).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "LINK_5, 6",
        "LINK_6, 6",
        "LINK_7, 6",
        "LINK_1, 13",
        "LINK_2, 14",
        "LINK_3, 14",
        "DRAFT, 14",
        "DRAFT_5_SLOTS, 14",
        "DRAFT_LONG_RANGE, 14"
    })
    void nineInTenWeakPacketsAreReadAndNoneWrongly(AsmForm form, double esN0Db) {
        Sensitivity.Score score = AsmSensitivity.measure(form, esN0Db, 40, random);

        assertThat(score.share()).isGreaterThanOrEqualTo(0.9);
        assertThat(score.wrong()).isZero();
    }

    @Test
    void theRecommendationsOwnExampleIsReadOffTheAir() throws IOException {
        JsonNode example = Json.mapper()
                .readTree(SharedData.file("asm/link-5-published-example.json").toFile());
        byte[] data = bits(example.get("scrambled_bits").asText());
        byte[] header = AsmLink.LINK_5.headerBits();
        byte[] burst = Arrays.copyOf(header, header.length + data.length);
        System.arraycopy(data, 0, burst, header.length, data.length);

        assertThat(hear(Profile.M2092, burst).bodies(Asm.class))
                .map(Asm::payloadHex)
                .containsExactly(new BigInteger(example.get("payload_bits").asText(), 2).toString(16));
    }

    @Test
    void publishedHeaderWithoutItsBlockIsUndecoded() {
        Capture capture =
                hear(Profile.M2092, withNoise(AsmLink.LINK_6.headerBits(), PublishedPacket.dataBits(AsmLink.LINK_6)));

        assertThat(capture.bodies(Asm.class)).isEmpty();
        assertThat(capture.bodies(Undecoded.class))
                .containsExactly(new Undecoded(Undecoded.Signal.ASM, null, Profile.M2092, 6, null, 10, 2));
    }

    @Test
    void draftBurstWithACodeRateIsUndecoded() {
        Capture capture = hear(Profile.DRAFT, withNoise(CodeRate.HALF.headerBits(), 900));

        assertThat(capture.bodies(Asm.class)).isEmpty();
        assertThat(capture.bodies(Undecoded.class))
                .containsExactly(new Undecoded(Undecoded.Signal.ASM, null, Profile.DRAFT, null, CodeRate.HALF, 10, 2));
    }

    @Test
    void headerAloneIsUndecoded() {
        assertThat(hear(Profile.M2092, AsmLink.LINK_5.headerBits()).bodies(Undecoded.class))
                .map(Undecoded::linkId)
                .containsExactly(5);
        assertThat(hear(Profile.DRAFT, CodeRate.NONE.headerBits()).bodies(Undecoded.class))
                .map(Undecoded::profile)
                .containsExactly(Profile.DRAFT);
    }

    @Test
    void slotLoadOfABusyLinkIsWithinOnePoint() {
        assertThat(SlotLoad.measure(65, 375, random)).allSatisfy(load -> {
            assertThat(load.truth()).isGreaterThan(0.25);
            assertThat(load.measured()).isCloseTo(load.truth(), within(0.01));
        });
    }

    private static byte[] bits(String digits) {
        byte[] bits = new byte[digits.length()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) (digits.charAt(i) - '0');
        }
        return bits;
    }

    private byte[] withNoise(byte[] header, int dataBits) {
        byte[] bits = Arrays.copyOf(header, header.length + dataBits);
        for (int i = header.length; i < bits.length; i++) {
            bits[i] = (byte) random.nextInt(2);
        }
        return bits;
    }

    private static Capture hear(Profile profile, byte[] bits) {
        Airwaves air = new Airwaves(TUNING.centerHz(), RATE_HZ, Capture.NOISE_DBFS, 1)
                .add(new DataEmission(
                        10 / Slots.PER_SECOND, Channel.ASM2.frequencyHz(), 15, Waveform.asm(profile, bits)));
        return new Capture(TUNING, RATE_HZ).hear(air, 1).finish();
    }
}

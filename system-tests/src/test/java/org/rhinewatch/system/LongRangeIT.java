package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.ais.LongRangeReport;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.testing.FrameText;

@Tag("long")
class LongRangeIT extends OnOneServer {

    @Test
    void measuredUseStandsBesideTheTables() {
        server.post(
                FrameText.occupancy("texel", "75", 0, 60, 6),
                FrameText.occupancy("texel", "76", 0, 60, 0),
                report("texel", 10, "244990001"),
                report("texel", 20, "244990002"),
                report("texel", 30, "244990002"),
                report("feed", 10, "244990001"));

        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(get("").get("measured"))
                        .map(use -> use.get("site").asText() + " "
                                + use.get("channel").asText() + " " + use.get("load") + " " + use.get("stations") + " "
                                + use.get("bursts"))
                        .containsExactly("feed 75 null 1 1", "texel 75 0.1 2 3", "texel 76 0.0 0 0"));
        JsonNode texel = get("?site=texel");
        assertThat(texel.at("/measured/0/duty_cycle").asDouble()).isCloseTo(3 * 0.017 / 60, within(1e-9));
        assertThat(texel.at("/tables/orbits/2/delay_bits").asInt()).isEqualTo(87);
        assertThat(get("?from=2026-05-02").get("measured")).isEmpty();
    }

    @Test
    void shortPacketIsDetectedMostOften() {
        JsonNode plan = get("/plan?altitude_km=600&ships=20000&channels=1");

        assertThat(plan.at("/footprint/delay_bits").asInt()).isEqualTo(71);
        assertThat(plan.get("packets"))
                .map(packet -> packet.get("packet").asText())
                .containsExactly("ordinary", "message_27", "core_first");
        assertThat(plan.at("/packets/2/detection").asDouble())
                .isStrictlyBetween(
                        plan.at("/packets/0/detection").asDouble(),
                        plan.at("/packets/1/detection").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /plan?altitude_km=36000 | altitude_km: '36000' is not a number from 200 to 2000.
            /plan?beam_deg=NaN      | beam_deg: 'NaN' is not a number from 1 to 90.
            /plan?ships=2.5         | ships: '2.5' is not a whole number from 1 to 1000000.
            ?from=May               | from: 'May' is not a time like 2026-05-01T08:00:00Z.
            """)
    void badParameterIsNamed(String request, String detail) {
        HttpResponse<String> response = server.api("GET", "/long-range" + request, "");

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(Server.json(response.body()).get("detail").asText()).isEqualTo(detail);
    }

    private static JsonNode get(String request) {
        return Server.json(server.succeed("GET", "/long-range" + request, ""));
    }

    private static FrameText report(String site, double startS, String mmsi) {
        Ais ais = Ais.of(new MessageBuilder(27, LongRangeReport.LAYOUT, new Mmsi(mmsi)).build(), Channel.of("75"));
        return FrameText.ais(site, startS, mmsi, 27, ais.nmea()).with("channel", "75");
    }
}

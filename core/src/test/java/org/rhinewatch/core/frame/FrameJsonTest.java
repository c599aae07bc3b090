package org.rhinewatch.core.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;

class FrameJsonTest {
    @Test
    void aisFrameReadsAlikeInAnyOrderOfItsFields() {
        Ais ais = Ais.of(List.of("!AIVDM,1,1,,B,13:;Jt@P1K0N:;vMQkdeQ:l00<0I,0*4F"));
        Frame frame = Frame.of(
                new SiteId("kaub"),
                "a.nmea",
                Reception.at(Instant.parse("2026-05-01T08:00:00.4Z"), true, 7, Channel.AIS2)
                        .measured(31.4, -23.7, 188.0)
                        .by("mast"),
                new Ais(ais.nmea(), ais.mmsi(), 1, 15, 1, 0.02, -80.0),
                0);
        String written = FrameJson.write(frame);
        assertThat(FrameJson.read(written)).isEqualTo(frame);
        assertThat(FrameJson.read(written.replace("{\"v\":1,", "{\"later\":[{}],\"v\":1,")))
                .isEqualTo(frame);
        assertThatThrownBy(() -> FrameJson.read(written + "{}")).isInstanceOf(IllegalArgumentException.class);
    }

    private static final String TRANSMISSION = """
            {"v":1,"id":"a","type":"transmission","site":"kaub","time":"2026-05-01T08:00:00Z","channel":"10",\
            "end":"2026-05-01T08:00:02Z","content":"voice","atis":["9244041234"],"from_a_newer_agent":3}""";

    @Test
    void frameSurvivesTheRoundTripAsOneFlatObject() {
        Frame frame = FrameJson.read(TRANSMISSION);
        String json = FrameJson.write(frame);
        assertThat(json)
                .startsWith(
                        "{\"v\":1,\"id\":\"a\",\"type\":\"transmission\",\"site\":\"kaub\",\"time\":\"2026-05-01T08:00:00Z\",\"channel\":\"10\"")
                .contains("\"content\":\"voice\"", "\"atis\":[\"9244041234\"]")
                .doesNotContain("null");
        assertThat(FrameJson.read(json)).isEqualTo(frame);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "v":1          | "v":2        | only version 1
            "id":"a",      | ``           | id is missing
            "kaub"         | "k/b"        | site: 'k/b' is not a site id
            "transmission" | "song"       | type: 'song' is not a frame type
            "10"           | "99"         | channel: '99' is not a VHF channel
            08:00:00Z      | noon         | time: '2026-05-01Tnoon' is not a time
            08:00:02Z      | 07:00:00Z    | end is before time
            9244041234     | 92           | atis: '92' is not an ATIS code
            "voice"        | "music"      | content: not a value
            }              | ``           | not valid JSON
            """)
    void faultIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> FrameJson.read(TRANSMISSION.replace(good, bad)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "until, end, until is missing",
        "content, sound, content is missing",
        "08:00:02Z, 07:00:00Z, until is before time"
    })
    void progressIsCheckedAsATransmissionIs(String good, String bad, String message) {
        String progress =
                TRANSMISSION.replace("transmission", "transmission-progress").replace("end", "until");

        assertThat(FrameJson.read(progress).type()).isEqualTo(FrameType.TRANSMISSION_PROGRESS);
        assertThatThrownBy(() -> FrameJson.read(progress.replace(good, bad))).hasMessageContaining(message);
    }

    @Test
    void idFollowsContentSiteAndPlace() {
        Frame read = FrameJson.read(TRANSMISSION);
        Frame frame = Frame.of(read.site(), "a.wav", read.reception(), read.body(), 0);
        assertThat(Frame.of(read.site(), "copy.wav", read.reception(), read.body(), 0)
                        .id())
                .isEqualTo(frame.id());
        assertThat(Frame.of(read.site(), "a.wav", read.reception(), read.body(), 1)
                        .id())
                .isNotEqualTo(frame.id());
        assertThat(Frame.of(new SiteId("bonn"), "a.wav", read.reception(), read.body(), 0)
                        .id())
                .isNotEqualTo(frame.id());
    }
}

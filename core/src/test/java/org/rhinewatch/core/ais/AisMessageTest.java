package org.rhinewatch.core.ais;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;

class AisMessageTest {
    private static final Mmsi SHIP = new Mmsi("244123456");
    private static final List<Layout> LAYOUTS = List.of(
            PositionReport.LAYOUT,
            BaseStationReport.LAYOUT,
            VoyageData.LAYOUT,
            AircraftReport.LAYOUT,
            AidReport.LAYOUT,
            GroupAssignment.LAYOUT,
            LongRangeReport.LAYOUT,
            Reservations.LAYOUT,
            ClassBReport.LAYOUT,
            ExtendedClassBReport.LAYOUT,
            StaticDataA.LAYOUT,
            StaticDataB.LAYOUT);

    @Test
    void layoutsHaveTheStandardsLengths() {
        assertThat(LAYOUTS)
                .extracting(Layout::length)
                .containsExactly(168, 168, 424, 168, 272, 160, 96, 160, 168, 312, 160, 168);
    }

    @Test
    void parsedFieldsLeaveTheFramesOwnNamesAlone() {
        String taken = "v id type site source time channel frequency_hz snr_db nmea mmsi message_type slot level_dbm";
        assertThat(LAYOUTS).flatMap(Layout::fields).extracting(Field::name).doesNotContain(taken.split(" "));
    }

    @Test
    void positionSurvivesTheSentences() {
        Ais frame = Ais.of(report(51.85, -5.86), Channel.AIS1);

        assertThat(frame.position()).contains(new AisPosition(new Position(51.85, -5.86), 7.3, null, null));
        assertThat(frame.particulars().isEmpty()).isTrue();
    }

    @Test
    void shipWithoutAFixHasNoPosition() {
        assertThat(new MessageBuilder(1, PositionReport.LAYOUT, SHIP).build().position())
                .isEmpty();
        assertThat(report(0, 0).position()).isEmpty();
    }

    @Test
    void junkAfterTheEndOfANameIsDropped() {
        AisMessage message = new MessageBuilder(5, VoyageData.LAYOUT, SHIP)
                .put(VoyageData.NAME, "LORELEY @X7")
                .put(VoyageData.CALLSIGN, "PD 1234")
                .build();

        Ais frame = Ais.of(message, Channel.AIS2);

        assertThat(frame.nmea()).hasSize(2);
        assertThat(frame.particulars()).isEqualTo(new AisParticulars("LORELEY", "PD 1234", null, null));
    }

    @Test
    void messageTooShortForItsLayoutIsKeptRaw() {
        Bits cut = new Bits.Builder(240).put(0, 6, 5).put(8, 30, 244123456).build();

        assertThat(AisMessage.of(cut)).isInstanceOf(RawMessage.class);
        assertThat(AisMessage.of(cut).mmsi()).isEqualTo(SHIP);
    }

    @Test
    void parsedFieldsAreWrittenButNeverRead() {
        String json =
                jsonOf(InlandData.builder(SHIP).put(InlandData.ENI, "02312345").build());

        Frame read = FrameJson.read(json.replace("02312345", "09999999"));

        assertThat(json).contains("\"eni\":\"02312345\"", "\"message_type\":8");
        assertThat(((Ais) read.body()).particulars().eni()).isEqualTo("02312345");
    }

    @Test
    void frameThatContradictsItsSentencesIsRefused() {
        String json = jsonOf(report(50, 7));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrameJson.read(json.replace("244123456", "211000000")))
                .withMessage("mmsi is 211000000, but nmea holds a message from 244123456");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrameJson.read(json.replace(",A,", ",B,")))
                .withMessage("nmea: the sentence's checksum is wrong");
    }

    private static AisMessage report(double lat, double lon) {
        return new MessageBuilder(1, PositionReport.LAYOUT, SHIP)
                .put(PositionReport.MOTION.fix().lat(), lat)
                .put(PositionReport.MOTION.fix().lon(), lon)
                .put(PositionReport.MOTION.speedKn(), 7.3)
                .build();
    }

    private static String jsonOf(AisMessage message) {
        Reception reception = Reception.at(Instant.EPOCH, false, 0, Channel.AIS1);
        return FrameJson.write(Frame.of(new SiteId("lobith"), null, reception, Ais.of(message, Channel.AIS1), 0));
    }
}

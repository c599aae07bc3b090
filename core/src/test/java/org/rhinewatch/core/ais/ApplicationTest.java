package org.rhinewatch.core.ais;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;

class ApplicationTest {
    /** Each row: the FI, the data as widths with values, and fields that must come out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            21 | 12:DE 18:DUI 30:03901 30:00FPK 30:07804 4:5 5:17 5:14 6:30 3:1 12:612 5:0 | country=DE, locode=DUI, section=03901, terminal=00FPK, hectometre=07804, arrival_month=5, arrival_day=17, arrival_hour=14, arrival_minute=30, tugs=1, air_draught_m=6.12
            22 | 12:NL 18:NIJ 30:1 30:2 30:3 4:0 5:0 5:24 6:60 2:2 2:0 | hectometre=3, lock_status=2
            23 | 8:26 4:5 5:1 8:26 4:5 5:2 5:6 6:0 5:18 6:30 28:4200000 27:30600000 28:0 27:0 4:5 9:261 9:255 2:1 4:3 6:0 | end_minute=30, start_lon=7.0, start_lat=51.0, end_lon=0.0, end_lat=0.0, weather_type=5, minimum=-5, weather_class=1, wind_direction=3
            24 | 12:DE 11:17 14:431 11:18 14:24 11:0 14:0 11:0 14:0 | gauge_1=17, level_cm_1=215, gauge_2=18, level_cm_2=-12}
            25 | 3:0 12:DE 17:3901 30:B1 17:6879 14:910 10:12 5:3 4:0 | object=B1, hectometre=6879, clearance_m=9.1, age_min=12, accuracy_cm=3
            25 | 3:1 12:DE 17:3901 30:B1 17:6879 14:910 19:77 | clearance_m=9.1}
            26 | 16:4660 | fi=26, data_bits=16, data_hex=1234
            40 | 28:4200000 27:30600000 4:3 9:90 3:1 30:450000000 11:0 | signal_lat=51.0, signal_form=3, bearing_deg=90, direction=1, lights=450000000
            41 | 3:0 12:AT 17:1 3:2 4:1 17:19211 4:3 9:511 3:2 30:5 10:0 | signal_number=1, hectometre=19211, signal_form=3, direction=2, lights=5
            44 | 3:0 12:DE 17:3901 30:S2 17:5540 1:0 24:STOP | hectometre=5540, text=STOP
            44 | 3:0 12:DE 17:3901 30:S2 17:5540 1:0 16:0 | hectometre=5540, deleted=true
            55 | 8:4 13:8191 8:2 | crew=4, staff=2
            55 | 8:4 | data_hex=04
            """)
    void inlandMessagesAreReadByTheirTables(int fi, String data, String fields) {
        assertThat(ParsedFields.of(new Application(200, fi, bits(data))).toString())
                .contains(fields);
    }

    @Test
    void sameNumberOfAnotherAreaStaysRaw() {
        assertThat(new Application(1, 55, bits("8:4 13:0 8:2")).layout()).isEmpty();
    }

    @Test
    void multiSlotMessageEndsInItsCommunicationState() {
        AisMessage message = AisMessage.of(
                bits("6:26 2:0 30:211000000 1:0 1:1 10:200 6:55 8:3 13:120 8:9 7:0 1:1 2:0 13:750 3:6 1:1"));
        assertThat(ParsedFields.of(message)).containsEntry("passengers", 120);
        assertThat(message.communicationState()).containsInstanceOf(CommunicationState.Itdma.class);
        assertThat(Json.text(message.communicationState().orElseThrow()))
                .contains("\"slot_increment\":8942", "\"slots\":2", "\"keep\":true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 | 41   | "stations_heard":41
            4 | 1234 | "slot_number":1234
            1 | 7288 | "utc_hour":14
            1 | 7288 | "utc_minute":30
            0 | 2261 | "slot_offset":2261
            """)
    void timeOutSaysWhatTheSotdmaValueMeans(int timeout, int value, String field) {
        assertThat(Json.text(CommunicationState.of(timeout << 14 | value, false)))
                .contains(field)
                .doesNotContain("null");
    }

    @Test
    void carrierSenseStationReservesNothing() {
        MessageBuilder report = new MessageBuilder(18, ClassBReport.LAYOUT, new Mmsi("211000000"))
                .put(ClassBReport.ITDMA, true)
                .put(ClassBReport.COMMUNICATION_STATE, 0b1100000000000000110);
        assertThat(report.build().communicationState()).isEmpty();
        assertThat(report.put(ClassBReport.COMMUNICATION_STATE, 16).build().communicationState())
                .isPresent();
    }

    private static Bits bits(String fields) {
        Bits.Builder bits = new Bits.Builder(1008);
        int at = 0;
        for (String field : fields.split(" ", -1)) {
            int width = Integer.parseInt(field.substring(0, field.indexOf(':')));
            String value = field.substring(field.indexOf(':') + 1);
            boolean place = width == 30 && fields.matches("12:\\w\\w 18:.*");
            if (place || !value.matches("\\d+")) {
                Codings.TEXT.write(bits, at, width, value);
            } else {
                bits.put(at, width, Integer.parseInt(value));
            }
            at += width;
        }
        return bits.build().slice(0, at);
    }
}

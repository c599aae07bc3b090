package org.rhinewatch.core.ais;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.nmea.NmeaReader;
import org.rhinewatch.testing.SharedData;

/** Holds our readings of real logs against those of gpsd, which prints the unscaled numbers. */
class GpsdAgreementTest {
    private static final Set<Integer> PARSED_TYPES = Set.of(1, 2, 3, 4, 5, 18, 19, 24);

    /** Our field, gpsd's, gpsd's steps per unit of ours, and the number that means "not available". */
    private record Pair(String ours, String theirs, double steps, int unavailable) {}

    private static final List<Pair> NUMBERS = List.of(
            new Pair("repeat", "repeat", 1, -1),
            new Pair("status", "status", 1, 15),
            new Pair("turn_indicator", "turn", 1, -128),
            new Pair("speed_kn", "speed", 10, 1023),
            new Pair("lon", "lon", 600_000, 181 * 600_000),
            new Pair("lat", "lat", 600_000, 91 * 600_000),
            new Pair("course_deg", "course", 10, 3600),
            new Pair("heading_deg", "heading", 1, 511),
            new Pair("second", "second", 1, 60),
            new Pair("manoeuvre", "maneuver", 1, 0),
            new Pair("communication_state", "radio", 1, -1),
            new Pair("imo", "imo", 1, 0),
            new Pair("ship_type", "shiptype", 1, 0),
            new Pair("eri_type", "shiptype", 1, 0),
            new Pair("to_bow_m", "to_bow", 1, -1),
            new Pair("to_stern_m", "to_stern", 1, -1),
            new Pair("to_port_m", "to_port", 1, -1),
            new Pair("to_starboard_m", "to_starboard", 1, -1),
            new Pair("fix_device", "epfd", 1, 0),
            new Pair("serial_number", "serial", 1, -1),
            new Pair("length_m", "length", 10, 0),
            new Pair("beam_m", "beam", 10, 0),
            new Pair("blue_cones", "hazard", 1, 5),
            new Pair("load_state", "loaded", 1, 0));
    private static final List<String> TEXTS_AND_FLAGS = List.of(
            "name=shipname",
            "callsign=callsign",
            "destination=destination",
            "eni=vin",
            "position_accurate=accuracy",
            "raim=raim",
            "carrier_sense=cs",
            "obeys_message_22=msg22",
            "heading_good=heading_q");

    @ParameterizedTest
    @CsvSource({
        "gpsd-sample.aivdm, gpsd-sample.aivdm.ju.chk, 20",
        "gpsd-18-27.log, gpsd-18-27.log.chk, 60",
        "gpsd-type6-fid55.log, gpsd-type6-fid55.log.chk, 1000"
    })
    void everyFieldIsReadAsGpsdReadsIt(String log, String expected, int atLeast) throws IOException {
        List<AisMessage> ours = new ArrayList<>();
        NmeaReader reader = new NmeaReader(logged -> ours.add(logged.message()), bad -> {});
        Files.readAllLines(SharedData.file("nmea/" + log), ISO_8859_1).forEach(reader::accept);
        reader.finish();

        int next = 0;
        int compared = 0;
        for (String line : Files.readAllLines(SharedData.file("nmea/" + expected), ISO_8859_1)) {
            JsonNode theirs =
                    line.startsWith("{\"class\":\"AIS\"") ? Json.mapper().readTree(line) : null;
            if (theirs == null || !(PARSED_TYPES.contains(theirs.get("type").asInt()) || theirs.has("vin"))) {
                continue;
            }
            while (!isSame(ours.get(next), theirs)) {
                next++;
            }
            compare(ours.get(next++), theirs);
            compared++;
        }
        assertThat(compared).isGreaterThanOrEqualTo(atLeast);
    }

    /** gpsd prints both parts of message 24 together, when the second has come. */
    private static boolean isSame(AisMessage ours, JsonNode theirs) {
        return !(ours instanceof RawMessage)
                && ours.type() == theirs.get("type").asInt()
                && Long.parseLong(ours.mmsi().digits()) == theirs.get("mmsi").asLong()
                && (ours instanceof StaticDataA) == theirs.path("part").asText().equals("A");
    }

    private static void compare(AisMessage ours, JsonNode theirs) {
        for (Field<?> field : ours.layout().fields()) {
            Object value = ours.get(field);
            String what = field.name() + " of " + theirs;
            Pair draught = new Pair("draught_m", "draught", ours instanceof InlandData ? 100 : 10, 0);
            for (Pair pair : field.name().equals(draught.ours) ? List.of(draught) : NUMBERS) {
                if (pair.ours.equals(field.name()) && theirs.has(pair.theirs)) {
                    compareNumber(value, theirs.get(pair.theirs).asInt(), pair, what);
                }
            }
            for (String pair : TEXTS_AND_FLAGS) {
                String[] names = pair.split("=");
                if (names[0].equals(field.name())
                        && theirs.has(names[1])
                        && (value != null || !names[0].equals("raim"))) {
                    assertThat(value == null ? "" : value.toString())
                            .as(what)
                            .isEqualTo(theirs.get(names[1]).asText().strip());
                }
            }
        }
    }

    private static void compareNumber(Object ours, int theirs, Pair pair, String what) {
        if (ours instanceof Number number) {
            // gpsd counts message 18's selector bit into the communication state.
            int expected = pair.theirs.equals("radio") ? theirs & 0x7FFFF : theirs;
            assertThat(number.doubleValue() * pair.steps).as(what).isCloseTo(expected, within(0.1));
        } else if (!pair.theirs.equals("radio")) {
            boolean undefined = pair.unavailable > 15 && Math.abs(theirs) >= Math.min(pair.unavailable, limit(pair));
            assertThat(theirs == pair.unavailable || undefined).as(what).isTrue();
        }
    }

    private static int limit(Pair pair) {
        return pair.theirs.equals("heading") ? 360 : pair.unavailable;
    }
}

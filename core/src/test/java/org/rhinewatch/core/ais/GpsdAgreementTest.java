package org.rhinewatch.core.ais;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.nmea.NmeaReader;
import org.rhinewatch.testing.SharedData;

/** Holds our readings of real logs against those of gpsd, which prints the unscaled numbers. */
class GpsdAgreementTest {
    /** gpsd's name, then ours, and gpsd's steps for one unit of ours. Other fields bear the same name in both. */
    private static final String NAMES = """
            turn=turn_indicator speed=speed_kn*10 course=course_deg*10 heading=heading_deg maneuver=manoeuvre accuracy=position_accurate
            shipname=name shiptype=ship_type to_bow=to_bow_m to_stern=to_stern_m to_port=to_port_m to_starboard=to_starboard_m
            epfd=fix_device draught=draught_m*10 dte=no_terminal seqno=sequence dest_mmsi=destination_mmsi retransmit=retransmitted
            fid=fi vin=eni length=length_m*10 beam=beam_m*10 hazard=blue_cones loaded=load_state speed_q=speed_good course_q=course_good
            heading_q=heading_good personnel=staff alt=altitude_m cs=carrier_sense display=has_display dsc=has_dsc band=whole_band
            msg22=obeys_message_22 txrx=transmit_mode power=low_power dest1=mmsi_1 dest2=mmsi_2 band_a=narrow_a band_b=narrow_b
            zonesize=zone_size stationtype=station_type interval=interval_code quiet=quiet_min serial=serial_number gnss=position_late
            lon=lon*600000 lat=lat*600000 ne_lon=east_lon*600 ne_lat=north_lat*600 sw_lon=west_lon*600 sw_lat=south_lat*600
            number1=slots_1 number2=slots_2 number3=slots_3 number4=slots_4
            timeout1=timeout_min_1 timeout2=timeout_min_2 timeout3=timeout_min_3 timeout4=timeout_min_4""";

    /** Not fields of the message, spare bits, or split differently. */
    private static final Set<String> NOT_COMPARED = Set.of(
            "class", "device", "scaled", "type", "mmsi", "reserved", "regional", "vendorid", "mothership_mmsi", "part");

    private static final Set<String> UNAVAILABLE = Set.of(
            "turn=-128",
            "speed=1023",
            "speed=63",
            "course=511",
            "heading=511",
            "status=15",
            "hazard=5",
            "crew=255",
            "personnel=255",
            "passengers=8191",
            "alt=4095",
            "lon=108600",
            "lat=54600");

    @ParameterizedTest
    @CsvSource({
        "gpsd-sample.aivdm, gpsd-sample.aivdm.ju.chk, 27",
        "gpsd-18-27.log, gpsd-18-27.log.chk, 2",
        "gpsd-type6-fid55.log, gpsd-type6-fid55.log.chk, 14"
    })
    void everyFieldIsReadAsGpsdReadsIt(String log, String expected, int messageTypes) throws IOException {
        List<AisMessage> ours = new ArrayList<>();
        NmeaReader reader = new NmeaReader(logged -> ours.add(logged.message()), bad -> {});
        Files.readAllLines(SharedData.file("nmea/" + log), ISO_8859_1).forEach(reader::accept);
        reader.finish();

        int next = 0;
        Set<Integer> types = new HashSet<>();
        List<String> differences = new ArrayList<>();
        for (String line : Files.readAllLines(SharedData.file("nmea/" + expected), ISO_8859_1)) {
            if (line.startsWith("{\"class\":\"AIS\"")) {
                JsonNode theirs = Json.mapper().readTree(line);
                while (!isSame(ours.get(next), theirs)) {
                    next++;
                }
                AisMessage message = ours.get(next++);
                types.add(message.type());
                theirs.properties().stream()
                        .filter(field -> isCompared(message, field.getKey())
                                && !agrees(message, field.getKey(), field.getValue()))
                        .forEach(field -> differences.add(
                                field + " against " + ParsedFields.of(message) + " in " + message.type()));
            }
        }
        assertThat(differences).isEmpty();
        assertThat(types).hasSizeGreaterThanOrEqualTo(messageTypes);
    }

    /** gpsd prints both parts of message 24 together, when the second has come. */
    private static boolean isSame(AisMessage ours, JsonNode theirs) {
        return ours.type() == theirs.get("type").asInt()
                && Long.parseLong(ours.mmsi().digits()) == theirs.get("mmsi").asLong()
                && (ours instanceof StaticDataA) == theirs.path("part").asText().equals("A");
    }

    private static boolean isCompared(AisMessage message, String name) {
        boolean keptRaw = message.application()
                .filter(application -> application.layout().isEmpty())
                .isPresent();
        if (keptRaw
                && !Set.of("seqno", "dest_mmsi", "retransmit", "dac", "fid", "data")
                        .contains(name)) {
            return false;
        }
        // gpsd reads 25 and 26 without the spare bits that M.1371-5 has after the destination, and 26 without its
        // state.
        if (message.type() == 25 || message.type() == 26) {
            return name.equals("dest_mmsi")
                    || (name.equals("data")
                            && message.type() == 25
                            && message.bits().unsigned(38, 1) == 0);
        }
        // gpsd also reads a field within which the message ends.
        if ((name.equals("mmsi3") && message.bits().length() < 134)
                || (name.equals("radio") && message.bits().length() < 168)) {
            return false;
        }
        return !NOT_COMPARED.contains(name)
                && !name.endsWith("_text")
                && !(message instanceof StaticDataB && name.equals("shipname"));
    }

    private static boolean agrees(AisMessage message, String name, JsonNode theirs) {
        JsonNode fields = Json.mapper().valueToTree(ParsedFields.of(message));
        return switch (name) {
            case "data" ->
                theirs.asText()
                        .equals(fields.path("data_bits") + ":"
                                + fields.path("data_hex").asText());
            case "name" ->
                theirs.asText()
                        .strip()
                        .equals(requireNonNullElse(message.particulars().name(), ""));
            // gpsd counts the selector bit into the state.
            case "radio" ->
                (theirs.asInt() & 0x7FFFF) == fields.path("communication_state").asInt();
            case "timestamp" -> agreeAsTime(theirs, fields, "year", "month", "day", "hour", "minute", "second");
            case "eta" -> agreeAsTime(theirs, fields, "eta_month", "eta_day", "eta_hour", "eta_minute");
            default -> agreesAsValue(message, fields, name, theirs);
        };
    }

    private static boolean agreeAsTime(JsonNode theirs, JsonNode fields, String... parts) {
        List<String> numbers = List.of(theirs.asText().split("\\D", -1));
        return IntStream.range(0, parts.length).allMatch(i -> {
            int number = Integer.parseInt(numbers.get(i));
            return fields.has(parts[i]) ? fields.get(parts[i]).asInt() == number : number == 0 || number >= 24;
        });
    }

    private static boolean agreesAsValue(AisMessage message, JsonNode fields, String name, JsonNode theirs) {
        Matcher known =
                Pattern.compile("(?<!\\w)" + name + "=(\\w+)(?:\\*(\\d+))?").matcher(NAMES);
        boolean renamed = known.find();
        String ourName = renamed ? known.group(1) : name.replaceFirst("(?<=[a-z])(?=\\d)", "_");
        double steps = renamed && known.group(2) != null ? Double.parseDouble(known.group(2)) : 1;
        if (message.type() == 8) {
            ourName = name.equals("shiptype") ? "eri_type" : ourName;
            steps = name.equals("draught") ? 100 : steps;
        } else if (message.type() == 17 || message.type() == 27 || (message.type() == 9 && name.equals("speed"))) {
            steps = steps == 600_000 ? 600 : 1;
        }
        JsonNode ours = fields.path(ourName);
        if (ours.isMissingNode()) {
            return theirs.isTextual()
                    ? theirs.asText().isBlank()
                    : theirs.asInt() == 0 || isUnavailable(name, theirs.asInt());
        }
        return theirs.isTextual()
                ? ours.asText().equals(theirs.asText().strip())
                : Math.abs(ours.asDouble() * steps - theirs.asDouble()) < 0.1;
    }

    private static boolean isUnavailable(String name, int value) {
        return UNAVAILABLE.contains(name + "=" + value)
                || (name.equals("lon") && value > 180 * 600_000)
                || (name.equals("lat") && value > 90 * 600_000)
                || (name.equals("second") && value >= 60)
                || (name.equals("course") && value >= 3600)
                || (name.equals("heading") && value >= 360);
    }
}

package org.rhinewatch.store.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Keeps an AIS frame's text, byte for byte, in a quarter of the room: deflated against the words that all such frames share.
 * Stored frames cannot be read without these words, so they never change.
 */
final class Packing {
    private static final byte[] WORDS = """
    "year":2026,"month":"day":"hour":"minute":"long_range_wanted":false,"position_late":false}"dac":200,"fi":10,"eni":"0"length_m":\
    "beam_m":"eri_type":80"blue_cones":"draught_m":"loaded":"speed_good":false,"course_good":false,"heading_good":false}\
    "ais_version":"imo":"callsign":"name":"ship_type":"to_bow_m":"to_stern_m":"to_port_m":"to_starboard_m":"destination":"no_terminal":false}\
    "source":"station":"time_guessed":true,"time_uncertainty_ms":"level_dbm":"channel":"AIS2","frequency_hz":162025000,\
    "itdma":{"keep":true,"slot_increment":"slots":"stations_heard":"utc_hour":"utc_minute":"slot_offset":"slot_number":\
    {"v":1,"id":"","type":"ais","site":"","time":"20Z","channel":"AIS1","frequency_hz":161975000,"snr_db":,"level_dbfs":-,"offset_hz":\
    ,"nmea":["!AIVDM,1,1,,A,,0*"],"mmsi":"2","message_type":1,"slot":,"slot_count":1,"slot_offset_ms":0.,"repeat":0,"status":0,"speed_kn":\
    ,"position_accurate":false,"lon":,"lat":5,"course_deg":,"heading_deg":,"second":,"raim":false,"communication_state":\
    ,"sotdma":{"sync_state":0,"slot_timeout":""".getBytes(UTF_8);

    private Packing() {}

    /** Each in Base64, as a statement takes it. */
    static List<String> pack(List<String> texts) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            List<String> packed = new ArrayList<>(texts.size());
            for (String text : texts) {
                byte[] bytes = text.getBytes(UTF_8);
                byte[] room = new byte[bytes.length + bytes.length / 8 + 64];
                deflater.reset();
                deflater.setDictionary(WORDS);
                deflater.setInput(bytes);
                deflater.finish();
                packed.add(Base64.getEncoder().encodeToString(Arrays.copyOf(room, deflater.deflate(room))));
            }
            return packed;
        } finally {
            deflater.end();
        }
    }

    /** @param hex as PostgreSQL writes bytes in JSON, after two signs */
    static String unpack(String hex) {
        Inflater inflater = new Inflater(true);
        inflater.setDictionary(WORDS);
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(HexFormat.of().parseHex(hex, 2, hex.length())), inflater)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            inflater.end();
        }
    }
}

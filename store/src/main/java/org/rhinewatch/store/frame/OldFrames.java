package org.rhinewatch.store.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Selection;

/** The table in which release 0.1.0 kept a row for each frame. It is read only until it has been converted. */
public final class OldFrames {
    /** An AIS frame's text was deflated against these words. */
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

    private static final String UNCONVERTED = """
            (time, site, id) < (SELECT coalesce((last_row ->> 'time')::timestamptz, 'infinity'), last_row ->> 'site' COLLATE "C", last_row ->> 'id' COLLATE "C"
                                FROM conversion WHERE name = 'old_frame')""";

    private OldFrames() {}

    /** @param packed in hexadecimal after two signs, as PostgreSQL writes bytes in JSON */
    public record Row(@Nullable String json, @Nullable String packed) {
        public ReceivedFrame frame() {
            return ReceivedFrame.read(packed != null ? inflate(packed) : Objects.requireNonNull(json));
        }
    }

    private record Name(String name) {}

    public static boolean remain(Sql sql) throws SQLException {
        return !sql.list(Name.class, "SELECT name FROM conversion WHERE name = 'old_frame'")
                .isEmpty();
    }

    /** Ask before reading the blocks, or a frame that is converted in between is missed. */
    static List<ReceivedFrame> page(Sql sql, Selection selection, List<FrameType> types) throws SQLException {
        if (!remain(sql)) {
            return List.of();
        }
        // Spelt out, so that the planner can use the partial indexes.
        Where where = selection
                .inPeriod()
                .and(UNCONVERTED)
                .and("site = ?", selection.site())
                .and(types.stream().map(type -> "'" + type + "'").collect(Collectors.joining(", ", "type IN (", ")")));
        Cursor after = selection.after();
        if (after != null) {
            where.and(
                    "(time, site, id) " + (selection.newestFirst() ? "<" : ">") + " (?, ?, ?)",
                    after.time(),
                    after.site(),
                    after.id());
        }
        String order = selection.newestFirst() ? "time DESC, site DESC, id DESC" : "time, site, id";
        return sql
                .list(
                        Row.class,
                        "SELECT json, packed FROM old_frame" + where + "ORDER BY " + order + selection.limitClause(),
                        where.parameters())
                .stream()
                .map(Row::frame)
                .toList();
    }

    /** The condition may name the old table's columns. */
    public static void forEach(Sql sql, Where where, Consumer<ReceivedFrame> reader) throws SQLException {
        if (remain(sql)) {
            sql.forEach(
                    "SELECT json, '  ' || encode(packed, 'hex') FROM old_frame" + where.and(UNCONVERTED),
                    row -> reader.accept(new Row(row.getString(1), row.getString(2)).frame()),
                    where.parameters());
        }
    }

    private static String inflate(String hex) {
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

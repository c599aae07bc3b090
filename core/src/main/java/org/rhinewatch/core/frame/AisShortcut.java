package org.rhinewatch.core.frame;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.TimeReader;
import org.rhinewatch.core.site.SiteId;

/** Reads an AIS frame in one pass, as an agent writes it. Nine frames in ten are such, and binding by name costs several times more. */
final class AisShortcut {
    private final JsonParser parser;

    private AisShortcut(JsonParser parser) {
        this.parser = parser;
    }

    /** Null, or an exception, for any other frame and any other spelling. */
    static @Nullable Frame read(JsonParser parser) throws IOException {
        return parser.nextToken() == JsonToken.START_OBJECT ? new AisShortcut(parser).fields() : null;
    }

    private @Nullable Frame fields() throws IOException {
        if (!"v".equals(parser.nextFieldName())
                || parser.nextIntValue(0) != FrameJson.VERSION
                || !"id".equals(parser.nextFieldName())) {
            return null;
        }
        String id = parser.nextTextValue();
        if (!"type".equals(parser.nextFieldName()) || !"ais".equals(parser.nextTextValue())) {
            return null;
        }
        String site = null;
        String source = null;
        String station = null;
        String mmsi = null;
        String channel = null;
        Instant time = null;
        Long frequencyHz = null;
        Integer type = null;
        Integer slot = null;
        Integer slots = null;
        Double snrDb = null;
        Double levelDbfs = null;
        Double offsetHz = null;
        Double slotOffsetMs = null;
        Double levelDbm = null;
        Boolean repaired = null;
        boolean guessed = false;
        int uncertaintyMs = 0;
        List<String> nmea = null;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            switch (name) {
                case "v", "id", "type" -> {
                    return null;
                }
                case "site" -> site = text();
                case "source" -> source = text();
                case "station" -> station = text();
                case "mmsi" -> mmsi = text();
                case "channel" -> channel = text();
                case "time" -> time = TimeReader.parse(text());
                case "time_guessed" -> guessed = parser.getBooleanValue();
                case "time_uncertainty_ms" -> uncertaintyMs = parser.getIntValue();
                case "frequency_hz" -> frequencyHz = parser.getLongValue();
                case "snr_db" -> snrDb = parser.getDoubleValue();
                case "level_dbfs" -> levelDbfs = parser.getDoubleValue();
                case "offset_hz" -> offsetHz = parser.getDoubleValue();
                case "message_type" -> type = parser.getIntValue();
                case "slot" -> slot = parser.getIntValue();
                case "slot_count" -> slots = parser.getIntValue();
                case "slot_offset_ms" -> slotOffsetMs = parser.getDoubleValue();
                case "level_dbm" -> levelDbm = parser.getDoubleValue();
                case "repaired" -> repaired = parser.getBooleanValue();
                case "nmea" -> nmea = texts();
                default -> parser.skipChildren();
            }
        }
        if (parser.nextToken() != null
                || id == null
                || site == null
                || time == null
                || mmsi == null
                || type == null
                || nmea == null) {
            return null;
        }
        return new Frame(
                id,
                new SiteId(site),
                source,
                new Reception(
                        time,
                        guessed,
                        uncertaintyMs,
                        channel == null ? null : Channel.of(channel),
                        frequencyHz,
                        snrDb,
                        levelDbfs,
                        offsetHz,
                        station),
                new Ais(nmea, new Mmsi(mmsi), type, slot, slots, slotOffsetMs, levelDbm, repaired));
    }

    private List<String> texts() throws IOException {
        require(JsonToken.START_ARRAY);
        List<String> texts = new ArrayList<>(2);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            texts.add(text());
        }
        return texts;
    }

    private String text() throws IOException {
        require(JsonToken.VALUE_STRING);
        return parser.getText();
    }

    private void require(JsonToken token) throws IOException {
        if (!parser.hasToken(token)) {
            throw new IOException("not " + token);
        }
    }
}

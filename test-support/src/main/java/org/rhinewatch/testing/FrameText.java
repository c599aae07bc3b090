package org.rhinewatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes frames as an outside program would: as JSON text, sharing no code with the project's own writer. */
public final class FrameText {
    public static final Instant MORNING = Instant.parse("2026-05-01T08:00:00Z");

    /** Field names with their values already in JSON. */
    private final Map<String, String> fields = new LinkedHashMap<>();

    private final Map<String, Double> quality = new LinkedHashMap<>();

    private FrameText(String type, String site, String channel, double startS) {
        with("v", 1)
                .with("type", type)
                .with("site", site)
                .with("channel", channel)
                .with("time", at(startS));
    }

    /** Clear speech without ATIS, received as IQ and with the whole proof. Times are seconds after {@link #MORNING}. */
    public static FrameText speech(String site, String channel, double startS, double endS) {
        return new FrameText("transmission", site, channel, startS)
                .with("end", at(endS))
                .with("content", "voice")
                .with("atis", List.of())
                .with("input", "iq")
                .with("end_cn_db", 25)
                .proving(true, true, true, endS - startS);
    }

    public FrameText proving(boolean switchedOff, boolean station, boolean tuned, double clearS) {
        fields.put(
                "proof",
                "{\"switched_off\":%s,\"station\":%s,\"tuned\":%s,\"clear_s\":%s}"
                        .formatted(switchedOff, station, tuned, clearS));
        return this;
    }

    public static FrameText atis(String site, String channel, double startS, String code) {
        return new FrameText("atis", site, channel, startS).with("code", code);
    }

    /** A test call of half a second, from MMSI 244123450. */
    public static FrameText dsc(String site, String channel, double startS) {
        return new FrameText("dsc", site, channel, startS)
                .with(
                        "symbols",
                        List.of(
                                120, 0, 24, 41, 0, 0, 108, 24, 41, 23, 45, 0, 118, 126, 126, 126, 126, 126, 126, 126,
                                117));
    }

    public static FrameText undecoded(String site, String channel, double startS, String signal) {
        return new FrameText("undecoded", site, channel, startS).with("signal", signal);
    }

    public static FrameText occupancy(String site, String channel, double startS, double observedS, double busyS) {
        return new FrameText("occupancy", site, channel, startS)
                .with("observed_s", observedS)
                .with("busy_s", busyS)
                .with("threshold_db", 6);
    }

    public static FrameText ais(String site, double startS, String mmsi, int messageType, List<String> sentences) {
        return new FrameText("ais", site, "AIS1", startS)
                .with("nmea", sentences)
                .with("mmsi", mmsi)
                .with("message_type", messageType);
    }

    /** Of a site with one receiver. */
    public static FrameText heartbeat(String site, double startS, String status, double noiseDbfs, int messages) {
        FrameText beat = new FrameText("heartbeat", site, "", startS).without("channel");
        beat.fields.put(
                "receivers",
                "[{\"name\":\"dongle\",\"status\":" + json(status) + ",\"messages\":" + messages
                        + ",\"hearing\":[{\"noise_dbfs\":" + noiseDbfs + "}]}]");
        return beat;
    }

    public static Instant at(double seconds) {
        return MORNING.plusMillis(Math.round(seconds * 1000));
    }

    public FrameText with(String field, Object value) {
        fields.put(field, json(value));
        return this;
    }

    /** Sets one of the measures in the object "quality". */
    public FrameText measured(String field, double value) {
        quality.put(field, value);
        fields.put(
                "quality",
                quality.entrySet().stream()
                        .map(each -> json(each.getKey()) + ":" + each.getValue())
                        .collect(Collectors.joining(",", "{", "}")));
        return this;
    }

    public FrameText without(String field) {
        fields.remove(field);
        return this;
    }

    public FrameText withAtis(String code) {
        return with("atis", List.of(code));
    }

    private static String json(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(FrameText::json).collect(Collectors.joining(",", "[", "]"));
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : "\"" + value + "\"";
    }

    @Override
    public String toString() {
        String content = fields.entrySet().stream()
                .map(field -> json(field.getKey()) + ":" + field.getValue())
                .collect(Collectors.joining(","));
        return "{\"id\":\"" + UUID.nameUUIDFromBytes(content.getBytes(UTF_8)) + "\"," + content + "}";
    }
}

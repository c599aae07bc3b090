package org.rhinewatch.agent.cli;

import static java.time.ZoneOffset.UTC;
import static java.util.Locale.ROOT;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.TransmissionProgress;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.json.Json;

/** Frames as rows for people to read. */
final class FrameTable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS").withZone(UTC);
    private static final String ROW = "%-24s  %-7s  %6s  %-12s  %s";

    private final boolean namesSources;
    private boolean begun;
    private @Nullable String source;

    FrameTable(boolean namesSources) {
        this.namesSources = namesSources;
    }

    /** The frame's row, after the heading where a table begins. */
    String rowsOf(Frame frame) {
        String heading = "";
        if (!begun || (namesSources && !Objects.equals(source, frame.source()))) {
            String title =
                    namesSources ? (begun ? "\n" : "") + Notices.printable(String.valueOf(frame.source())) + "\n" : "";
            heading = title + String.format(ROOT, ROW, "TIME (UTC, ~ guessed)", "CHANNEL", "SNR dB", "TYPE", "CONTENT")
                    + "\n";
        }
        begun = true;
        source = frame.source();
        Reception reception = frame.reception();
        return heading
                + String.format(
                        ROOT,
                        ROW,
                        TIME.format(frame.time()) + (reception.timeGuessed() ? "~" : ""),
                        placeOf(reception),
                        reception.snrDb() == null ? "-" : String.format(ROOT, "%.1f", reception.snrDb()),
                        frame.body() instanceof TransmissionProgress ? "still on" : frame.type(),
                        contentOf(frame.body(), frame.time()));
    }

    private static String contentOf(Body body, Instant start) {
        if (body instanceof Transmission heard) {
            return spoken(heard.content(), Duration.between(start, heard.end()), heard.atis());
        }
        if (body instanceof TransmissionProgress heard) {
            return spoken(heard.content(), Duration.between(start, heard.until()), heard.atis());
        }
        if (body instanceof Atis atis) {
            return atis.code().toString();
        }
        if (body instanceof Dsc call) {
            return call.sentence();
        }
        if (body instanceof Ais ais) {
            return reported(ais);
        }
        if (body instanceof Asm asm) {
            return Objects.toString(asm.mmsi(), "unknown sender") + " message " + asm.messageType()
                    + asm.message()
                            .application()
                            .map(data -> ", DAC " + data.dac() + " FI " + data.fi())
                            .orElse("");
        }
        if (body instanceof Occupancy load) {
            return String.format(ROOT, "busy for %.1f of %.1f s", load.busyS(), load.observedS());
        }
        if (body instanceof Undecoded burst) {
            return "unreadable "
                    + (burst.signal() == null ? "signal" : burst.signal().name().replace("_OR_", " or "));
        }
        return Json.text(body);
    }

    private static String spoken(Transmission.Content content, Duration length, List<AtisCode> codes) {
        return String.format(
                        ROOT,
                        "%.1f s of %s",
                        length.toMillis() / 1e3,
                        content.name().toLowerCase(ROOT))
                + codes.stream().map(code -> ", ATIS " + code).collect(joining());
    }

    private static String reported(Ais ais) {
        AisParticulars ship = ais.particulars();
        return Stream.of(
                        ais.mmsi() + " message " + ais.messageType(),
                        ship.name(),
                        ship.callSign(),
                        ship.eni() == null ? null : "ENI " + ship.eni(),
                        ais.position().map(FrameTable::placeOf).orElse(null))
                .filter(Objects::nonNull)
                .collect(joining(", "));
    }

    private static String placeOf(AisPosition report) {
        return String.format(
                        ROOT,
                        "%.5f %.5f",
                        report.position().lat(),
                        report.position().lon())
                + (report.speedKn() == null ? "" : String.format(ROOT, ", %.1f kn", report.speedKn()));
    }

    /** The channel, or on MF and HF the frequency in kHz. */
    private static String placeOf(Reception reception) {
        Long hertz = reception.frequencyHz();
        return reception.channel() == null && hertz != null
                ? String.format(ROOT, "%.1f", hertz / 1e3)
                : Objects.toString(reception.channel(), "-");
    }
}

package org.rhinewatch.agent.recording;

import static java.time.ZoneOffset.UTC;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.recording.Take.Facts;
import org.rhinewatch.core.nmea.Stamp;

/** What SDR programs put in the names of their recordings. */
final class RecorderNames {
    /** A recorder notes the time in whole seconds, and about when its buffers begin. */
    static final int START_UNCERTAINTY_MS = 2000;

    private static final Pattern GQRX_IQ = Pattern.compile("gqrx_\\d{8}_\\d{6}_(\\d{1,10})_(\\d{1,8})_fc\\.raw");
    private static final Pattern IQ_WAV = Pattern.compile("(baseband|SDRSharp|HDSDR|SDRuno)_.*|.*_(IQ|RF)\\.wav");
    private static final Pattern FREQUENCY = Pattern.compile("_(\\d{1,10})(k?)Hz");
    /** Only these are in UTC; SDR++ writes local time. */
    private static final Pattern TIME = Pattern.compile("^gqrx_(\\d{8}_\\d{6})_|_(\\d{8}_\\d{6})Z");

    private RecorderNames() {}

    static boolean isGqrxIq(String name) {
        return GQRX_IQ.matcher(name).matches();
    }

    static boolean isAudio(String name) {
        return name.endsWith("_AF.wav");
    }

    static Facts factsOf(String name) {
        Matcher gqrx = GQRX_IQ.matcher(name);
        if (gqrx.matches()) {
            return new Facts(Double.valueOf(gqrx.group(2)), Double.valueOf(gqrx.group(1)), startOf(name));
        }
        Matcher frequency = FREQUENCY.matcher(name);
        if (IQ_WAV.matcher(name).matches() && frequency.find()) {
            double centerHz =
                    Double.parseDouble(frequency.group(1)) * (frequency.group(2).isEmpty() ? 1 : 1000);
            return new Facts(null, centerHz, startOf(name));
        }
        return new Facts(null, null, startOf(name));
    }

    private static @Nullable Stamp startOf(String name) {
        Matcher found = TIME.matcher(name);
        if (!found.find()) {
            return null;
        }
        try {
            String digits = found.group(1) != null ? found.group(1) : found.group(2);
            LocalDateTime time = LocalDateTime.parse(digits, DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss"));
            return new Stamp(time.toInstant(UTC), START_UNCERTAINTY_MS, false);
        } catch (DateTimeParseException notATime) {
            return null;
        }
    }
}

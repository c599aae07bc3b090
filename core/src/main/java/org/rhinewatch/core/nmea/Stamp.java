package org.rhinewatch.core.nmea;

import static java.time.ZoneOffset.UTC;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The time that a log gives a line, and how far to trust it. */
public record Stamp(Instant time, int uncertaintyMs, boolean guessed) {
    private static final int WHOLE_SECONDS_MS = 1000;
    /** A logger stamps a line on arrival, a few slots after the signal began. */
    private static final int LOGGER_DELAY_MS = 100;

    /** Seconds, or milli-, micro- or nanoseconds. Nine digits are an MMSI far more often than a time before 2001. */
    private static final Pattern UNIX =
            Pattern.compile("(?<![\\w.])(\\d{10})(?:\\.(\\d{1,9})|((?:\\d{3}){0,3}))(?![\\w.])");

    private static final Pattern CALENDAR = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,9})?) ?(Z|UTC|[+-]\\d\\d:?\\d\\d)?");

    public static Stamp guess(Instant time) {
        return new Stamp(time, 0, true);
    }

    /** The first Unix or ISO 8601 time in the text. One without a zone is read as UTC and counts as a guess. */
    static @Nullable Stamp find(String text) {
        if (text.length() < 10) {
            return null;
        }
        Matcher unix = UNIX.matcher(text);
        if (unix.find()) {
            String fraction = unix.group(2) != null ? unix.group(2) : unix.group(3);
            long micros =
                    new BigDecimal("0." + fraction + "0").movePointRight(6).longValue();
            return logged(Instant.ofEpochSecond(Long.parseLong(unix.group(1)), micros * 1000), !fraction.isEmpty());
        }
        Matcher calendar = CALENDAR.matcher(text);
        return calendar.find() ? fromCalendar(calendar) : null;
    }

    private static @Nullable Stamp fromCalendar(Matcher found) {
        try {
            LocalDateTime local = LocalDateTime.parse(found.group(1) + "T" + found.group(2));
            String zone = found.group(4);
            if (zone == null) {
                return guess(local.toInstant(UTC));
            }
            return logged(local.toInstant(zone.equals("UTC") ? UTC : ZoneOffset.of(zone)), found.group(3) != null);
        } catch (DateTimeException notATime) {
            return null;
        }
    }

    /** A Gatehouse line: {@code $PGHP,1,year,month,day,hour,minute,second,millisecond,...}. */
    static @Nullable Stamp ofGatehouse(Sentence sentence) {
        if (!sentence.field(1).equals("1")) {
            return null;
        }
        try {
            int[] n = sentence.fields().subList(2, 9).stream()
                    .mapToInt(Integer::parseInt)
                    .toArray();
            return logged(
                    LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5])
                            .toInstant(UTC)
                            .plusMillis(n[6]),
                    true);
        } catch (NumberFormatException | IndexOutOfBoundsException | DateTimeException e) {
            throw new IllegalArgumentException("the PGHP sentence holds no valid time", e);
        }
    }

    private static Stamp logged(Instant time, boolean hasFraction) {
        return new Stamp(time, hasFraction ? LOGGER_DELAY_MS : WHOLE_SECONDS_MS, false);
    }
}

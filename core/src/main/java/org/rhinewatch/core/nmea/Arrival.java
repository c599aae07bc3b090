package org.rhinewatch.core.nmea;

import static java.time.ZoneOffset.UTC;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Slots;

/** What a shore receiver measured of a burst: its start as a time of day, its slot and its strength. */
record Arrival(
        @Nullable LocalTime timeOfDay,
        @Nullable Integer slot,
        @Nullable Double levelDbm,
        @Nullable Double snrDb) {
    static final Arrival UNKNOWN = new Arrival(null, null, null, null);

    private static final Duration AGREEMENT = Duration.ofMinutes(5);
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d(\\.\\d+)?)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,4}(\\.\\d+)?");

    /** {@code $--VSI,station,sequence,hhmmss.ss,slot,dBm,SNR}. */
    static Arrival ofVsi(Sentence vsi) {
        return new Arrival(timeOfDay(vsi.field(3)), slot(vsi.field(4)), number(vsi.field(5)), number(vsi.field(6)));
    }

    /** The US Coast Guard's fields after the checksum: {@code d-109,S2105,t050056.00,T56.137}. */
    static Arrival ofSuffix(String suffix) {
        if (suffix.isEmpty()) {
            return UNKNOWN;
        }
        String[] fields = suffix.split(",");
        LocalTime time = timeOfDay(valueOf('t', fields));
        Double second = number(valueOf('T', fields));
        if (time != null && second != null && Math.abs(second - time.getSecond()) < 2) {
            time = atSecond(time.getHour(), time.getMinute(), second);
        }
        return new Arrival(time, slot(valueOf('S', fields)), number(valueOf('d', fields)), null);
    }

    /** The time of day, on the date that a coarser stamp gives it. Where the two disagree, the stamp stands. */
    Stamp refine(Stamp coarse) {
        if (timeOfDay == null) {
            return coarse;
        }
        Instant latest = coarse.time().plus(AGREEMENT);
        Instant time = latest.atOffset(UTC).with(timeOfDay).toInstant();
        if (time.isAfter(latest)) {
            time = time.minus(Duration.ofDays(1));
        }
        if (coarse.guessed()) {
            return Stamp.guess(time);
        }
        boolean agrees = !time.isBefore(coarse.time().minus(AGREEMENT));
        return agrees ? new Stamp(time, timeOfDay.equals(timeOfDay.withNano(0)) ? 1000 : 10, false) : coarse;
    }

    /** Reads {@code hhmmss.ss}. */
    static @Nullable LocalTime timeOfDay(String text) {
        Matcher parts = TIME_OF_DAY.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        return atSecond(
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), Double.parseDouble(parts.group(3)));
    }

    private static LocalTime atSecond(int hour, int minute, double second) {
        return LocalTime.of(hour, minute).plusNanos(Math.round(second * 1e6) * 1000);
    }

    private static String valueOf(char letter, String[] fields) {
        for (String field : fields) {
            if (field.length() > 1 && field.charAt(0) == letter) {
                return field.substring(1);
            }
        }
        return "";
    }

    private static @Nullable Integer slot(String text) {
        Double slot = number(text);
        return slot != null && slot >= 0 && slot < Slots.PER_MINUTE ? slot.intValue() : null;
    }

    private static @Nullable Double number(String text) {
        return NUMBER.matcher(text).matches() ? Double.valueOf(text) : null;
    }
}

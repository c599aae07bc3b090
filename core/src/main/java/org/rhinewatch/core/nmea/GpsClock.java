package org.rhinewatch.core.nmea;

import static java.time.ZoneOffset.UTC;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** The time that the GPS sentences among a log's AIS sentences tell. */
final class GpsClock {
    private static final int LEAST_UNCERTAINTY_MS = 2000;
    /** A log's pace is not known between fixes, so after this many messages the GPS must be taken as gone. */
    private static final int MESSAGES_PER_FIX = 200;

    private @Nullable Instant fix;
    private int uncertaintyMs = LEAST_UNCERTAINTY_MS;
    private int messagesSinceFix;

    void accept(Sentence sentence) {
        Instant time;
        try {
            time = timeOf(sentence);
        } catch (NumberFormatException | DateTimeException e) {
            throw new IllegalArgumentException("the GPS sentence holds no valid date", e);
        }
        if (time == null) {
            return;
        }
        if (fix != null && time.isAfter(fix)) {
            // The next fix will probably take as long as this one did; a longer pause is a break in the log.
            uncertaintyMs = (int) Math.min(60_000, Duration.between(fix, time).toMillis() + 1000);
        }
        fix = time;
        messagesSinceFix = 0;
    }

    /** The time for one more message; null before the first fix. */
    @Nullable
    Stamp next() {
        if (fix == null) {
            return null;
        }
        return ++messagesSinceFix > MESSAGES_PER_FIX
                ? Stamp.guess(fix)
                : new Stamp(fix, Math.max(LEAST_UNCERTAINTY_MS, uncertaintyMs), false);
    }

    private @Nullable Instant timeOf(Sentence sentence) {
        return switch (sentence.kind()) {
            case "RMC" -> sentence.field(2).equals("A") ? on(shortDate(sentence.field(9)), sentence.field(1)) : null;
            case "ZDA" -> on(longDate(sentence), sentence.field(1));
            case "GGA" -> sentence.field(6).matches("[1-5]") ? nearFix(sentence.field(1)) : null;
            case "GLL" -> sentence.field(6).equals("A") ? nearFix(sentence.field(5)) : null;
            default -> null;
        };
    }

    private static @Nullable LocalDate shortDate(String ddmmyy) {
        if (ddmmyy.isEmpty()) {
            return null;
        }
        int digits = Integer.parseInt(ddmmyy);
        return LocalDate.of((digits % 100 < 80 ? 2000 : 1900) + digits % 100, digits / 100 % 100, digits / 10_000);
    }

    private static @Nullable LocalDate longDate(Sentence zda) {
        return zda.field(4).length() != 4
                ? null
                : LocalDate.of(
                        Integer.parseInt(zda.field(4)), Integer.parseInt(zda.field(3)), Integer.parseInt(zda.field(2)));
    }

    private static @Nullable Instant on(@Nullable LocalDate date, String timeOfDay) {
        LocalTime time = Arrival.timeOfDay(timeOfDay);
        return date == null || time == null ? null : date.atTime(time).toInstant(UTC);
    }

    /** A sentence without a date takes the one that puts it nearest to the last fix. */
    private @Nullable Instant nearFix(String timeOfDay) {
        Instant sameDay = fix == null ? null : on(LocalDate.ofInstant(fix, UTC), timeOfDay);
        if (sameDay == null) {
            return null;
        }
        long days = Math.round(Duration.between(sameDay, fix).toSeconds() / 86_400.0);
        return sameDay.plus(Duration.ofDays(days));
    }
}

package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.rule.Hearing;

/** The keys under which sites' hearings meet. The minute in which a hearing ends judges it; others only know of it. */
public final class ChannelMinutes {
    /** More than any two trusted clocks can differ. */
    private static final Duration NEAR = Trace.TRUSTED_CLOCK.multipliedBy(2).plusSeconds(1);
    /** Copied this far across a minute's edge, so that a bad clock can be measured. */
    private static final Duration MARGIN = ClockErrors.GREATEST;
    /** A carrier that is stuck for days is known only to the minutes near its two ends. */
    private static final int MINUTES_FROM_EACH_END = 30;

    private ChannelMinutes() {}

    static String judging(Hearing hearing) {
        return key(hearing, minuteOf(hearing.end()));
    }

    public static List<String> concernedWith(Hearing hearing) {
        if (hearing.kind() == Hearing.Kind.ONGOING) {
            return List.of();
        }
        Duration margin = hearing.isTimeGuessed() ? NEAR : MARGIN;
        long first = minuteOf(hearing.start().minus(margin));
        long last = minuteOf(hearing.end().plus(margin));
        return IntStream.range(0, MINUTES_FROM_EACH_END)
                .boxed()
                .flatMap(step -> Stream.of(first + step, last - step))
                .filter(minute -> minute >= first && minute <= last)
                .distinct()
                .map(minute -> key(hearing, minute))
                .toList();
    }

    /** Whether it matters to that minute even if all the clocks there are trusted. */
    static boolean isNear(Hearing hearing, String key) {
        long minute = minuteOf(startOf(key));
        return minute >= minuteOf(hearing.start().minus(NEAR))
                && minute <= minuteOf(hearing.end().plus(NEAR));
    }

    static boolean hasUntrustedClock(Hearing hearing) {
        return !hearing.isTimeGuessed() && !hearing.hasTrustedTime();
    }

    static Instant startOf(String key) {
        return Instant.ofEpochSecond(60 * Long.parseLong(key.substring(key.lastIndexOf('/') + 1)));
    }

    private static long minuteOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), 60);
    }

    private static String key(Hearing hearing, long minute) {
        return hearing.channel() + "/" + minute;
    }
}

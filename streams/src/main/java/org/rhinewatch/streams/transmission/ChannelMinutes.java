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
    /** Copied this far across a minute's edge: more than any two trusted clocks can differ. */
    private static final Duration MARGIN = Trace.TRUSTED_CLOCK.multipliedBy(2).plusSeconds(1);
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
        long first = minuteOf(hearing.start().minus(MARGIN));
        long last = minuteOf(hearing.end().plus(MARGIN));
        return IntStream.range(0, MINUTES_FROM_EACH_END)
                .boxed()
                .flatMap(step -> Stream.of(first + step, last - step))
                .filter(minute -> minute >= first && minute <= last)
                .distinct()
                .map(minute -> key(hearing, minute))
                .toList();
    }

    private static long minuteOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), 60);
    }

    private static String key(Hearing hearing, long minute) {
        return hearing.channel() + "/" + minute;
    }
}

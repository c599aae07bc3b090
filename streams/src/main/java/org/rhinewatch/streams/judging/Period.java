package org.rhinewatch.streams.judging;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;

/** One key's hour or day, as the name of a scope or of a group of observations. */
public record Period(String key, Instant start, Duration length) {
    public static final Duration HOUR = Duration.ofHours(1);
    public static final Duration DAY = Duration.ofDays(1);

    public static Period of(Object key, Instant time, Duration length) {
        return new Period(key.toString(), startOf(time, length), length);
    }

    public static Instant startOf(Instant time, Duration length) {
        return Instant.ofEpochSecond(Math.floorDiv(time.getEpochSecond(), length.toSeconds()) * length.toSeconds());
    }

    public static Period named(String name, Duration length) {
        int split = name.lastIndexOf('/');
        return new Period(
                name.substring(0, split), Instant.ofEpochSecond(Long.parseLong(name.substring(split + 1))), length);
    }

    public String name() {
        return key + "/" + start.getEpochSecond();
    }

    public Period plus(int periods) {
        return new Period(key, start.plus(length.multipliedBy(periods)), length);
    }

    public boolean contains(Instant time) {
        return !time.isBefore(start) && time.isBefore(start.plus(length));
    }

    /** The names of the one before, itself and the one after. */
    public Stream<String> withNeighbours() {
        return Stream.of(plus(-1), this, plus(1)).map(Period::name);
    }
}

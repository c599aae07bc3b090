package org.rhinewatch.core.channel;

import java.time.Instant;

/** The slots of AIS and ASM (ITU-R M.1371 annex 2, §3.1.2). A slot's index counts from 1970; its number, from its minute. */
public final class Slots {
    public static final int PER_MINUTE = 2250;
    public static final double PER_SECOND = PER_MINUTE / 60.0;

    private Slots() {}

    /** The slot in which this time lies. */
    public static long indexAt(Instant time) {
        long seconds = time.getEpochSecond();
        long nanos = Math.floorMod(seconds, 60) * 1_000_000_000L + time.getNano();
        return Math.floorDiv(seconds, 60) * PER_MINUTE + nanos * PER_MINUTE / 60_000_000_000L;
    }

    /** The slot of that number that lies nearest to the time, since a clock may put it in the wrong minute. */
    public static long indexNear(Instant time, int number) {
        return Math.floorDiv(indexAt(time) - number + PER_MINUTE / 2, PER_MINUTE) * PER_MINUTE + number;
    }

    public static int number(long index) {
        return Math.floorMod(index, PER_MINUTE);
    }

    public static Instant minute(long index) {
        return Instant.ofEpochSecond(Math.floorDiv(index, PER_MINUTE) * 60);
    }

    /** Rounded up to a microsecond, so that it lies in the slot. */
    public static Instant start(long index) {
        return minute(index).plusNanos((number(index) * 80_000L + 2) / 3 * 1000);
    }
}

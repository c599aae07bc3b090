package org.rhinewatch.streams.vessel;

import org.rhinewatch.streams.state.Fingerprint;
import org.rhinewatch.streams.state.RecentNumbers;

/**
 * Thins a ship's reports at one site and in one place to the first of each minute, and the first five of each ten
 * minutes, so that "five times" can still be counted. In any order of arrival it admits those; shown them in the order of
 * time, it admits no others.
 */
final class Sampler {
    static final int STEP_MS = 600_000;

    private static final int FIRST_OF_A_STEP = 5;
    private static final int MINUTE_MS = 60_000;
    private static final double CELLS_PER_DEGREE = 20;

    private static final int TIME_BITS = 20;

    /** For each step: how many of its first five are known, the time of the last of those, and that of the last admitted. */
    private final RecentNumbers steps = new RecentNumbers();

    boolean admits(Seen seen) {
        if (seen.is(Seen.Mark.LONG_RANGE)) {
            return true;
        }
        long epochMs = seen.time().toEpochMilli();
        long cell = Math.round(seen.place().lat() * CELLS_PER_DEGREE) * 10_000
                + Math.round(seen.place().lon() * CELLS_PER_DEGREE);
        long step = Fingerprint.of(
                Fingerprint.of(cell << Byte.SIZE | seen.markBits(), seen.mmsi().digits()),
                seen.site().text());
        step = Fingerprint.of(step, Math.floorDiv(epochMs, STEP_MS));
        long timeMs = Math.floorMod(epochMs, STEP_MS);
        long known = Math.max(0, steps.get(step));
        long count = known >> (2 * TIME_BITS);
        long countedMs = (known >> TIME_BITS) % (1 << TIME_BITS);
        long admittedMs = known % (1 << TIME_BITS);
        if (count == FIRST_OF_A_STEP
                && timeMs > countedMs
                && timeMs > admittedMs
                && timeMs / MINUTE_MS == admittedMs / MINUTE_MS) {
            return false;
        }
        if (count == 0 || (count < FIRST_OF_A_STEP && timeMs > countedMs)) {
            count++;
            countedMs = timeMs;
        }
        steps.put(step, (count << TIME_BITS | countedMs) << TIME_BITS | timeMs);
        return true;
    }
}

package org.rhinewatch.streams.vessel;

import java.util.Arrays;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.state.Recent;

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

    private record Step(Mmsi mmsi, SiteId site, int marks, int lat, int lon, long number) {}

    /** The times within each step, rising. */
    private final Recent<Step, int[]> admittedMs = new Recent<>(50_000);

    boolean admits(Seen seen) {
        if (seen.is(Seen.Mark.LONG_RANGE)) {
            return true;
        }
        long epochMs = seen.time().toEpochMilli();
        Step step = new Step(
                seen.mmsi(),
                seen.site(),
                seen.markBits(),
                (int) Math.round(seen.place().lat() * CELLS_PER_DEGREE),
                (int) Math.round(seen.place().lon() * CELLS_PER_DEGREE),
                Math.floorDiv(epochMs, STEP_MS));
        int timeMs = Math.floorMod(epochMs, STEP_MS);
        int[] admitted = admittedMs.get(step).orElse(new int[0]);
        int place = Arrays.binarySearch(admitted, timeMs);
        int earlier = place < 0 ? -place - 1 : place;
        boolean wanted = earlier < FIRST_OF_A_STEP || admitted[earlier - 1] / MINUTE_MS < timeMs / MINUTE_MS;
        if (wanted && place < 0) {
            int[] more = Arrays.copyOf(admitted, admitted.length + 1);
            more[admitted.length] = timeMs;
            Arrays.sort(more);
            admittedMs.put(step, more);
        }
        return wanted;
    }
}

package org.rhinewatch.streams.vessel;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.rhinewatch.streams.state.Recent;

/**
 * Thins a ship's reports at one site and in one place to the first of each minute, and the first five of each ten
 * minutes, so that "five times" can still be counted. In any order of arrival it admits those; shown them in the order of
 * time, it admits no others.
 */
final class Sampler {
    private static final int FIRST_OF_TEN_MINUTES = 5;
    private static final double CELLS_PER_DEGREE = 20;

    private final Recent<List<Object>, NavigableSet<Long>> admittedMs = new Recent<>(20_000);

    boolean admits(Seen seen) {
        if (seen.is(Seen.Mark.LONG_RANGE)) {
            return true;
        }
        long timeMs = seen.time().toEpochMilli();
        List<Object> key = List.of(
                seen.mmsi(),
                seen.site(),
                seen.marks(),
                Math.round(seen.place().lat() * CELLS_PER_DEGREE),
                Math.round(seen.place().lon() * CELLS_PER_DEGREE),
                Math.floorDiv(timeMs, 600_000));
        NavigableSet<Long> admitted = admittedMs.computeIfAbsent(key, any -> new TreeSet<>());
        boolean wanted = admitted.headSet(timeMs).size() < FIRST_OF_TEN_MINUTES
                || admitted.subSet(timeMs - Math.floorMod(timeMs, 60_000), timeMs)
                        .isEmpty();
        if (wanted) {
            admitted.add(timeMs);
        }
        return wanted;
    }
}

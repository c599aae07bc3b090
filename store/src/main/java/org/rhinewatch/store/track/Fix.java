package org.rhinewatch.store.track;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.block.BlockFormat;

/**
 * A position as tracks and sightings keep it.
 *
 * @param lat in AIS's own unit of 1/600,000 degree, like {@code lon}
 * @param levelDb at the site that heard it, to a hundredth
 */
public record Fix(
        int mmsi, long timeMs, int lat, int lon, @Nullable Double levelDb) {
    /** A total order, so that the same one is kept however they arrive. */
    static final Comparator<Fix> EARLIEST = Comparator.comparingLong(Fix::timeMs)
            .thenComparingInt(Fix::lat)
            .thenComparingInt(Fix::lon)
            .thenComparing(Fix::levelDb, Comparator.nullsLast(Comparator.naturalOrder()));

    private static final double STEPS_IN_A_DEGREE = 600_000;

    public static Fix of(Mmsi mmsi, Instant time, double lat, double lon, @Nullable Double levelDb) {
        return new Fix(
                BlockFormat.key(mmsi.digits()),
                time.toEpochMilli(),
                (int) Math.round(lat * STEPS_IN_A_DEGREE),
                (int) Math.round(lon * STEPS_IN_A_DEGREE),
                levelDb == null ? null : Math.round(100 * levelDb) / 100.0);
    }

    public Instant time() {
        return Instant.ofEpochMilli(timeMs);
    }

    public Position position() {
        return new Position(degrees(lat), degrees(lon));
    }

    /** Counted from 1970. */
    public long minute() {
        return Math.floorDiv(timeMs, 60_000);
    }

    /** Each vessel's first in each minute, by MMSI and time. */
    static List<Fix> firstOfEachMinute(Collection<Fix> fixes) {
        List<Fix> sorted = new ArrayList<>(fixes);
        sorted.sort((one, other) ->
                one.mmsi != other.mmsi ? Integer.compare(one.mmsi, other.mmsi) : EARLIEST.compare(one, other));
        List<Fix> first = new ArrayList<>();
        Fix last = null;
        for (Fix fix : sorted) {
            if (last == null || last.mmsi != fix.mmsi || last.minute() != fix.minute()) {
                first.add(fix);
                last = fix;
            }
        }
        return first;
    }

    /** Rounded as the AIS parser rounds. */
    private static double degrees(int steps) {
        return Math.round(steps / STEPS_IN_A_DEGREE * 1e7) / 1e7;
    }
}

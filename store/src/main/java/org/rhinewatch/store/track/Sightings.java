package org.rhinewatch.store.track;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rhinewatch.core.block.ByteReader;
import org.rhinewatch.core.block.ByteWriter;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.block.Place;

/** Each vessel's first position in each minute at each site, with her level there. */
public final class Sightings implements BlockFormat<Fix> {
    public static final Blocks<Fix> BLOCKS = new Blocks<>("sightings", ChronoUnit.MINUTES, new Sightings());

    private Sightings() {}

    /** The MMSI and the position are differences from the vessel before. The time's lowest bit says whether a level follows. */
    @Override
    public List<byte[]> pack(Place place, List<Fix> fixes) {
        List<Fix> first = merge(fixes);
        ByteWriter out = new ByteWriter().unsigned(first.size());
        Fix last = new Fix(0, 0, 0, 0, null);
        for (Fix fix : first) {
            Double levelDb = fix.levelDb();
            out.unsigned((long) fix.mmsi() - last.mmsi())
                    .unsigned(2 * (fix.timeMs() - place.time().toEpochMilli()) + (levelDb == null ? 0 : 1))
                    .signed((long) fix.lat() - last.lat())
                    .signed((long) fix.lon() - last.lon());
            if (levelDb != null) {
                out.signed(Math.round(100 * levelDb));
            }
            last = fix;
        }
        return List.of(out.toArray());
    }

    @Override
    public List<Fix> unpack(Place place, byte[] bytes) {
        ByteReader in = new ByteReader(bytes);
        List<Fix> fixes = new ArrayList<>();
        Fix last = new Fix(0, 0, 0, 0, null);
        for (int left = in.count(); left > 0; left--) {
            int mmsi = last.mmsi() + (int) in.unsigned();
            long time = in.unsigned();
            last = new Fix(
                    mmsi,
                    place.time().toEpochMilli() + time / 2,
                    last.lat() + (int) in.signed(),
                    last.lon() + (int) in.signed(),
                    time % 2 == 0 ? null : in.signed() / 100.0);
            fixes.add(last);
        }
        return fixes;
    }

    @Override
    public List<Fix> merge(List<Fix> fixes) {
        return Fix.firstOfEachMinute(fixes);
    }

    @Override
    public IntStream keys(List<Fix> fixes) {
        return fixes.stream().mapToInt(Fix::mmsi);
    }
}

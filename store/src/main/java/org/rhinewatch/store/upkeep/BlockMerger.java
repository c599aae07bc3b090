package org.rhinewatch.store.upkeep;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.frame.FrameFormat;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.load.SlotMinutes;
import org.rhinewatch.store.load.SlotSums;
import org.rhinewatch.store.track.Sightings;

/** Merges the pieces of every kind into their blocks. Any number of processes may. */
@Singleton
public class BlockMerger {
    // Slot minutes make pieces of the hours and days, so those come after them.
    private static final List<Blocks<?>> ALL = Stream.<Blocks<?>>concat(
                    FrameFormat.blocksOf(Frames.ALL_TYPES).stream(),
                    Stream.of(Sightings.BLOCKS, SlotMinutes.BLOCKS, SlotSums.HOURS, SlotSums.DAYS))
            .toList();

    private final Database database;

    BlockMerger(Database database) {
        this.database = database;
    }

    /** @param quiet how long a block must have had no new piece */
    public void merge(Duration quiet) {
        boolean merged = false;
        for (Blocks<?> blocks : ALL) {
            merged |= blocks.mergePieces(database, quiet);
        }
        if (merged) {
            database.vacuum("piece");
        }
    }
}

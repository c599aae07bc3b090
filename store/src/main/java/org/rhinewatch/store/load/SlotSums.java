package org.rhinewatch.store.load;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rhinewatch.core.block.ByteReader;
import org.rhinewatch.core.block.ByteWriter;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.block.BlockRows;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.block.Place;

/** Blocks of a site's slot users by hour and by day. Their pieces are corrections, which merging adds up. */
public final class SlotSums implements BlockFormat<SlotCount> {
    public static final Blocks<SlotCount> HOURS = new Blocks<>("slot-hour", ChronoUnit.HOURS, new SlotSums());
    public static final Blocks<SlotCount> DAYS = new Blocks<>("slot-day", ChronoUnit.DAYS, new SlotSums());

    private SlotSums() {}

    /** Adds the counts to the hours and the days of their places. */
    public static BlockRows piecesOf(Map<Place, List<SlotCount>> changes) {
        BlockRows pieces = new BlockRows();
        changes.forEach((place, counts) -> {
            List<SlotCount> sums = SlotCount.sum(counts);
            for (Blocks<SlotCount> blocks : sums.isEmpty() ? List.<Blocks<SlotCount>>of() : List.of(HOURS, DAYS)) {
                pieces.add(blocks, new Place(place.site(), place.time().truncatedTo(blocks.span())), sums);
            }
        });
        return pieces;
    }

    /** Negative, unlike an MMSI's. */
    static int keyOfType(int messageType) {
        return -1 - messageType;
    }

    /** A channel is named once for each run of its counts, and an MMSI is the difference from the one before. */
    @Override
    public List<byte[]> pack(Place place, List<SlotCount> counts) {
        ByteWriter out = new ByteWriter();
        SlotCount last = null;
        for (SlotCount count : counts) {
            out.optionalText(
                            last != null && last.channel().equals(count.channel())
                                    ? null
                                    : count.channel().name())
                    .unsigned(count.messageType())
                    .signed((long) count.mmsi() - (last == null ? 0 : last.mmsi()))
                    .signed(count.bursts())
                    .signed(count.slots() - count.bursts());
            last = count;
        }
        return List.of(out.toArray());
    }

    @Override
    public List<SlotCount> unpack(Place place, byte[] bytes) {
        List<SlotCount> counts = new ArrayList<>();
        SlotCount last = new SlotCount(Channel.AIS1, 0, 0, 0, 0);
        for (ByteReader in = new ByteReader(bytes); in.hasMore(); counts.add(last)) {
            String channel = in.optionalText();
            int messageType = (int) in.unsigned();
            int mmsi = (int) (last.mmsi() + in.signed());
            long bursts = in.signed();
            last = new SlotCount(
                    channel == null ? last.channel() : new Channel(channel),
                    mmsi,
                    messageType,
                    bursts,
                    bursts + in.signed());
        }
        return counts;
    }

    @Override
    public List<SlotCount> merge(List<SlotCount> counts) {
        return SlotCount.sum(counts);
    }

    @Override
    public IntStream keys(List<SlotCount> counts) {
        return IntStream.concat(
                counts.stream().mapToInt(SlotCount::mmsi),
                counts.stream().mapToInt(count -> keyOfType(count.messageType())));
    }
}

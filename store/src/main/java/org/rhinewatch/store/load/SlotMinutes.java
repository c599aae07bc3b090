package org.rhinewatch.store.load;

import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.block.ByteReader;
import org.rhinewatch.core.block.ByteWriter;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.MinuteResult;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.result.SlotPacking;
import org.rhinewatch.store.block.Block;
import org.rhinewatch.store.block.BlockFormat;
import org.rhinewatch.store.block.BlockRows;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.block.Place;
import org.rhinewatch.store.db.Sql;

/** Blocks of the slot maps and users of a site's channels in one minute. Merging one passes its changes on to the hour and the day. */
public final class SlotMinutes implements BlockFormat<SlotMinute> {
    public static final Blocks<SlotMinute> BLOCKS = new Blocks<>("slots", ChronoUnit.MINUTES, new SlotMinutes());

    private SlotMinutes() {}

    public static BlockRows piecesOf(List<SlotMinute> minutes) {
        Map<Place, List<SlotMinute>> places =
                minutes.stream().collect(Collectors.groupingBy(minute -> new Place(minute.site(), minute.minute())));
        places.replaceAll((place, there) -> BLOCKS.format().merge(there));
        return new BlockRows().add(BLOCKS, places);
    }

    /** Her slots stay counted, as another's. */
    public static SlotMinute renamed(SlotMinute minute, Mmsi from, Mmsi to) {
        return new SlotMinute(
                minute.site(),
                minute.channel(),
                minute.minute(),
                minute.timeGuessed(),
                minute.observations(),
                minute.users().stream()
                        .map(user -> from.equals(user.mmsi())
                                ? new SlotMinute.User(to, user.messageType(), user.bursts(), user.slots())
                                : user)
                        .toList(),
                new SlotMap(
                        minute.map().states(),
                        minute.map().owners().stream()
                                .map(owner -> from.equals(owner.mmsi()) ? new SlotMap.Owner(to, owner.slots()) : owner)
                                .toList()));
    }

    /** Negative, unlike an MMSI's. */
    static int key(Channel channel) {
        return channel.name().hashCode() | Integer.MIN_VALUE;
    }

    @Override
    public List<byte[]> pack(Place place, List<SlotMinute> minutes) {
        ByteWriter out = new ByteWriter();
        for (SlotMinute minute : minutes) {
            out.text(minute.channel().name())
                    .oneByte(minute.timeGuessed() ? 1 : 0)
                    .unsigned(minute.observations());
            SlotPacking.write(out, minute.users(), minute.map());
        }
        return List.of(out.toArray());
    }

    @Override
    public List<SlotMinute> unpack(Place place, byte[] bytes) {
        List<SlotMinute> minutes = new ArrayList<>();
        for (ByteReader in = new ByteReader(bytes); in.hasMore(); ) {
            minutes.add(new SlotMinute(
                    place.site(),
                    new Channel(in.text()),
                    place.time(),
                    in.oneByte() == 1,
                    (int) in.unsigned(),
                    SlotPacking.readUsers(in),
                    SlotPacking.readMap(in)));
        }
        return minutes;
    }

    @Override
    public List<SlotMinute> merge(List<SlotMinute> minutes) {
        Map<String, SlotMinute> fullest = new TreeMap<>();
        minutes.forEach(minute -> fullest.merge(minute.channel().name(), minute, MinuteResult::fuller));
        return List.copyOf(fullest.values());
    }

    @Override
    public IntStream keys(List<SlotMinute> minutes) {
        IntStream.Builder keys = IntStream.builder();
        for (SlotMinute minute : minutes) {
            keys.add(key(minute.channel()));
            minute.users().forEach(user -> keys.add(SlotCount.sender(user)));
            minute.map()
                    .owners()
                    .forEach(owner -> keys.add(BlockFormat.key(owner.mmsi().digits())));
        }
        return keys.build();
    }

    @Override
    public void merged(Sql sql, List<Block.Contents<SlotMinute>> blocks) throws SQLException {
        Map<Place, List<SlotCount>> changes = new HashMap<>();
        blocks.forEach(block -> changes.put(block.place(), changeOf(block)));
        SlotSums.piecesOf(changes).writeAsPieces(sql);
    }

    /** What its pieces add to the counts, or take from them. */
    static List<SlotCount> changeOf(Block.Contents<SlotMinute> block) {
        return Stream.concat(SlotCount.of(block.items(), 1), SlotCount.of(block.before(), -1))
                .toList();
    }
}

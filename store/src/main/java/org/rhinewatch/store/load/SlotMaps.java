package org.rhinewatch.store.load;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** The 2250 slots of each site, channel and minute. */
@Singleton
public class SlotMaps {
    private final Database database;

    SlotMaps(Database database) {
        this.database = database;
    }

    /** @param states one letter for each slot: d decoded, g garbled, a announced, r reserved, . free, ? not observed */
    public record StoredSlotMap(
            Instant time,
            SiteId site,
            Channel channel,
            boolean timeGuessed,
            String states,
            List<SlotMap.Owner> owners) {}

    /** The minute of that time or the last before it; without a time, the last, or the one before if more of that is known. */
    public Optional<StoredSlotMap> at(SiteId site, Channel channel, @Nullable Instant time) {
        Where where = new Where().and("site = ?", site).and("time <= ?", time);
        return first(time == null ? 2 : 1, where, channel, true, map -> true).stream()
                .max(Comparator.comparing((StoredSlotMap map) ->
                                map.states.replace("?", "").length())
                        .thenComparing(StoredSlotMap::time));
    }

    public Page<StoredSlotMap> list(Selection selection, @Nullable Channel channel) {
        Cursor after = selection.after();
        Where where = selection
                .inPeriod()
                .and("site = ?", selection.site())
                .and("time >= ?", after == null ? null : after.time());
        return Page.of(
                first(
                        selection.limit() + 1,
                        where,
                        channel,
                        false,
                        map -> after == null || Cursor.ORDER.compare(cursorOf(map), after) > 0),
                selection.limit(),
                SlotMaps::cursorOf);
    }

    private List<StoredSlotMap> first(
            int count, Where where, @Nullable Channel channel, boolean newestFirst, Predicate<StoredSlotMap> wanted) {
        where.and("? = ANY (keys)", channel == null ? null : SlotMinutes.key(channel));
        List<StoredSlotMap> maps = new ArrayList<>();
        database.inTransaction(sql -> SlotMinutes.BLOCKS.scan(sql, where, newestFirst, blocks -> {
            for (int i = 0; i < blocks.size() && maps.size() < count; i++) {
                blocks.get(i).items().stream()
                        .filter(minute -> channel == null || minute.channel().equals(channel))
                        .map(minute -> new StoredSlotMap(
                                minute.minute(),
                                minute.site(),
                                minute.channel(),
                                minute.timeGuessed(),
                                minute.map().states(),
                                minute.map().owners()))
                        .filter(wanted)
                        .limit((long) count - maps.size())
                        .forEach(maps::add);
            }
            return maps.size() < count;
        }));
        return maps;
    }

    private static Cursor cursorOf(StoredSlotMap map) {
        return new Cursor(map.time, map.site.text(), map.channel.name());
    }
}

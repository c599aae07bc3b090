package org.rhinewatch.store.load;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
    private static final String SELECT =
            "SELECT minute AS time, site, channel, time_guessed, map ->> 'states' AS states, map -> 'owners' AS owners FROM slot_minute";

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
        Where where = new Where().and("site = ? AND channel = ?", site, channel).and("minute <= ?", time);
        return database
                .list(
                        StoredSlotMap.class,
                        "SELECT * FROM (" + SELECT + where + "ORDER BY minute DESC LIMIT " + (time == null ? 2 : 1)
                                + ") last ORDER BY length(replace(states, '?', '')) DESC, time DESC",
                        where.parameters())
                .stream()
                .findFirst();
    }

    public Page<StoredSlotMap> list(Selection selection, @Nullable Channel channel) {
        Where where = new Where()
                .and("minute >= ?", selection.from())
                .and("minute < ?", selection.to())
                .and("site = ?", selection.site())
                .and("channel = ?", channel);
        Cursor after = selection.after();
        if (after != null) {
            where.and("(minute, site, channel) > (?, ?, ?)", after.time(), after.site(), after.id());
        }
        return Page.of(
                database.list(
                        StoredSlotMap.class,
                        SELECT + where + "ORDER BY 1, 2, 3" + selection.limitClause(),
                        where.parameters()),
                selection.limit(),
                map -> new Cursor(map.time, map.site.text(), map.channel.name()));
    }
}

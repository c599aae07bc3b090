package org.rhinewatch.store.load;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Who takes the slots. Each site's channel is counted apart, since two sites may hear one burst. */
@Singleton
@SuppressWarnings("InlineFormatString") // Statements read better apart from the code that fills them.
public class SlotUsers {
    private static final String USE = """
            SELECT site, channel, nullif(mmsi, '') AS mmsi, message_type, bursts, slots FROM slot_use %s
            UNION ALL
            SELECT site, channel, sender.* FROM slot_minute, json_to_recordset(users) sender (mmsi text, message_type int, bursts int, slots int) %s""";

    private static final String RANKING = """
            SELECT *, link_at(mmsi, 'name', now()) AS name FROM (
                SELECT site, channel, %s AS mmsi, %s AS message_type, sum(bursts) AS bursts, sum(slots) AS slots,
                       round(sum(slots) / sum(sum(slots)) OVER (PARTITION BY site, channel), 6) AS share
                FROM (%s) used GROUP BY 1, 2, 3, 4 HAVING sum(bursts) > 0 ORDER BY slots DESC, 1, 2, 3, 4 %s) ranked""";

    private static final String TOTALS = """
            SELECT site, channel, count(DISTINCT mmsi) AS stations, sum(bursts) AS bursts, sum(slots) AS slots
            FROM (%s) used WHERE message_type = ? AND bursts > 0 GROUP BY 1, 2 ORDER BY 1, 2""";

    private final Database database;

    SlotUsers(Database database) {
        this.database = database;
    }

    public enum By {
        STATION("mmsi", "NULL::int"),
        MESSAGE_TYPE("NULL::text", "message_type"),
        BOTH("mmsi", "message_type");

        private final String mmsi;
        private final String messageType;

        By(String mmsi, String messageType) {
            this.mmsi = mmsi;
            this.messageType = messageType;
        }
    }

    /**
     * @param mmsi null for repeaters, and when counting by message type
     * @param share of the slots of all messages that the site decoded on the channel
     */
    public record SlotUse(
            SiteId site,
            Channel channel,
            @Nullable Mmsi mmsi,
            @Nullable String name,
            @Nullable Integer messageType,
            long bursts,
            long slots,
            double share) {}

    public record Total(SiteId site, Channel channel, int stations, long bursts, long slots) {}

    private record Query(String text, List<Object> parameters) {}

    /** The heaviest first. */
    public Page<SlotUse> list(Selection selection, @Nullable Channel channel, By by) {
        Query use = use(selection, channel);
        return Page.counted(
                database.list(
                        SlotUse.class,
                        RANKING.formatted(by.mmsi, by.messageType, use.text, selection.offsetClause()),
                        use.parameters.toArray()),
                selection);
    }

    /** One message type's use of each site's channels. */
    public List<Total> totals(Selection selection, int messageType) {
        Query use = use(selection, null);
        return database.list(
                Total.class,
                TOTALS.formatted(use.text),
                Stream.concat(use.parameters.stream(), Stream.of(messageType)).toArray());
    }

    private static Query use(Selection selection, @Nullable Channel channel) {
        Cover cover = Cover.of(selection.from(), selection.to(), List.of(1, 60, 1440));
        Where sums = new Where().and(cover.condition());
        Where minutes = new Where()
                .and("NOT summed OR " + cover.edges("minute"))
                .and("minute >= ?", selection.from())
                .and("minute < ?", selection.to());
        List<Object> parameters = new ArrayList<>();
        for (Where where : List.of(sums, minutes)) {
            parameters.addAll(List.of(where.and("site = ?", selection.site())
                    .and("channel = ?", channel)
                    .parameters()));
        }
        return new Query(USE.formatted(sums, minutes), parameters);
    }
}

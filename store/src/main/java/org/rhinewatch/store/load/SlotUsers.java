package org.rhinewatch.store.load;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.block.Place;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Who takes the slots. Each site's channel is counted apart, since two sites may hear one burst. */
@Singleton
public class SlotUsers {
    /** So many counts of a site are gathered before they are added up. */
    private static final int MOST_UNSUMMED = 20_000;

    private final Database database;

    SlotUsers(Database database) {
        this.database = database;
    }

    public enum By {
        STATION,
        MESSAGE_TYPE,
        BOTH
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

    private record Name(@Nullable String name) {}

    private record Use(SiteId site, SlotCount count, long allSlots) {}

    private static final Comparator<Use> HEAVIEST = Comparator.comparingLong((Use use) -> -use.count.slots())
            .thenComparing(Use::site)
            .thenComparing(use -> use.count.channel().name())
            .thenComparingInt(use -> use.count.mmsi())
            .thenComparingInt(use -> use.count.messageType());

    /** The heaviest first. */
    public Page<SlotUse> list(Selection selection, @Nullable Channel channel, By by) {
        List<Use> uses = new ArrayList<>();
        counts(
                        selection,
                        null,
                        count -> channel != null && !count.channel().equals(channel)
                                ? null
                                : count.as(
                                        by == By.MESSAGE_TYPE ? SlotCount.REPEATERS : count.mmsi(),
                                        by == By.STATION ? 0 : count.messageType()))
                .forEach((site, counts) -> {
                    Map<Channel, Long> all = counts.stream()
                            .collect(Collectors.groupingBy(
                                    SlotCount::channel, Collectors.summingLong(SlotCount::slots)));
                    counts.forEach(count -> uses.add(new Use(site, count, all.getOrDefault(count.channel(), 0L))));
                });
        List<Use> page = uses.stream()
                .sorted(HEAVIEST)
                .skip(selection.offset())
                .limit(selection.limit() + 1L)
                .toList();
        List<Name> names = database.list(
                Name.class,
                "SELECT link_at(mmsi, 'name', now()) AS name FROM unnest(?::text[]) WITH ORDINALITY mmsi ORDER BY ordinality",
                page.stream().map(use -> mmsiOf(use.count)).toList());
        return Page.counted(
                IntStream.range(0, page.size())
                        .mapToObj(i -> {
                            Use use = page.get(i);
                            SlotCount count = use.count;
                            return new SlotUse(
                                    use.site,
                                    count.channel(),
                                    mmsiOf(count),
                                    names.get(i).name,
                                    by == By.STATION ? null : count.messageType(),
                                    count.bursts(),
                                    count.slots(),
                                    Math.round(1e6 * count.slots() / use.allSlots) / 1e6);
                        })
                        .toList(),
                selection);
    }

    /** One message type's use of each site's channels. */
    public List<Total> totals(Selection selection, int messageType) {
        List<Total> totals = new ArrayList<>();
        counts(selection, SlotSums.keyOfType(messageType), count -> count.messageType() == messageType ? count : null)
                .forEach((site, counts) -> counts.stream()
                        .collect(Collectors.groupingBy(SlotCount::channel, LinkedHashMap::new, Collectors.toList()))
                        .forEach((channel, users) -> totals.add(new Total(
                                site,
                                channel,
                                (int) users.stream()
                                        .filter(user -> user.mmsi() != SlotCount.REPEATERS)
                                        .count(),
                                users.stream().mapToLong(SlotCount::bursts).sum(),
                                users.stream().mapToLong(SlotCount::slots).sum()))));
        return totals;
    }

    private static @Nullable Mmsi mmsiOf(SlotCount count) {
        return count.mmsi() == SlotCount.REPEATERS ? null : Mmsi.of(count.mmsi());
    }

    /**
     * The period's sums by site, from one snapshot, since merging a minute moves its counts to the hour and the day.
     *
     * @param key that the hours and days must have
     * @param counted what each is counted as, or null to leave it out
     */
    private Map<SiteId, List<SlotCount>> counts(
            Selection selection, @Nullable Integer key, Function<SlotCount, @Nullable SlotCount> counted) {
        Map<SiteId, List<SlotCount>> sums = new TreeMap<>();
        Map<SiteId, Integer> summed = new HashMap<>();
        BiConsumer<Place, List<SlotCount>> add = (place, counts) -> {
            List<SlotCount> gathered = sums.computeIfAbsent(place.site(), any -> new ArrayList<>());
            counts.stream().map(counted).filter(Objects::nonNull).forEach(gathered::add);
            if (gathered.size() > 2 * summed.getOrDefault(place.site(), 0) + MOST_UNSUMMED) {
                List<SlotCount> sum = SlotCount.sum(gathered);
                sums.put(place.site(), sum);
                summed.put(place.site(), sum.size());
            }
        };
        database.inTransaction(sql -> {
            sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
            for (Cover.Piece piece : Cover.of(selection.from(), selection.to(), List.of(1, 60, 1440))
                    .pieces()) {
                Where where = new Where()
                        .and("time >= ? AND time < ?", piece.from(), piece.to())
                        .and("site = ?", selection.site());
                if (piece.stepMin() == 1) {
                    SlotMinutes.BLOCKS.forEach(
                            sql,
                            where,
                            block -> add.accept(
                                    block.place(),
                                    SlotCount.of(block.items(), 1).toList()));
                    continue;
                }
                (piece.stepMin() == 60 ? SlotSums.HOURS : SlotSums.DAYS)
                        .forEach(
                                sql,
                                where.copy().and("? = ANY (keys)", key),
                                block -> add.accept(block.place(), block.items()));
                SlotMinutes.BLOCKS.forEachUnmerged(
                        sql, where, block -> add.accept(block.place(), SlotMinutes.changeOf(block.unpack())));
            }
        });
        sums.replaceAll((site, counts) ->
                SlotCount.sum(counts).stream().filter(sum -> sum.bursts() > 0).toList());
        return sums;
    }
}

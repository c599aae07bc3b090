package org.rhinewatch.store.statistics;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.load.Cover;
import org.rhinewatch.store.load.Loads;
import org.rhinewatch.store.page.Selection;

/** Load over a whole period. Every figure is busy time over observed time, so gaps weigh nothing. */
@Singleton
public class LoadSummaries {
    private static final String FIGURES = """
            round(sum(observed_s), 3) AS observed_s, round(sum(busy_s) / nullif(sum(observed_s), 0), 6) AS load,
            CASE WHEN min(threshold_db) = max(threshold_db) THEN min(threshold_db) END AS threshold_db, bool_or(lower_bound) AS lower_bound""";

    private final Database database;

    LoadSummaries(Database database) {
        this.database = database;
    }

    /** @param thresholdDb null where it is unknown or changed */
    public record ChannelLoad(
            SiteId site,
            Channel channel,
            double observedS,
            @Nullable Double load,
            @Nullable Double thresholdDb,
            boolean lowerBound) {}

    /** @param weekday from 1 for Monday */
    public record WeekHour(
            SiteId site,
            Channel channel,
            String timeZone,
            int weekday,
            int hour,
            double observedS,
            @Nullable Double load,
            @Nullable Double thresholdDb,
            boolean lowerBound) {}

    public record BusyHour(Instant time, double load) {}

    /** The busiest first. */
    public List<ChannelLoad> byChannel(Selection selection, List<SiteId> sites, @Nullable Channel channel) {
        Where where = new Where()
                .and(Cover.of(selection.from(), selection.to(), Loads.STORED_STEPS_MIN)
                        .condition())
                .and("site = ANY (?)", sites)
                .and("channel = ?", channel);
        return database.list(
                ChannelLoad.class,
                "SELECT site, channel, " + FIGURES + " FROM load_step" + where
                        + "GROUP BY 1, 2 ORDER BY 4 DESC NULLS LAST, 1, 2",
                where.parameters());
    }

    /** From quarter hours, which fit every time zone. */
    public List<WeekHour> byWeekdayAndHour(Selection selection, Channel channel, ZoneId zone) {
        Where where = quarterHours(selection, channel);
        return database.list(
                WeekHour.class,
                "SELECT site, channel, time_zone, extract(isodow FROM local) AS weekday, extract(hour FROM local) AS hour, "
                        + FIGURES
                        + " FROM (VALUES (?::text)) given (time_zone), LATERAL (SELECT *, time AT TIME ZONE time_zone AS local FROM load_step"
                        + where
                        + ") steps GROUP BY 1, 2, 3, 4, 5 ORDER BY 4, 5",
                Stream.concat(Stream.of(zone), Stream.of(where.parameters())).toArray());
    }

    /** The highest 60 minutes, sliding by a quarter hour, of which at least nine tenths were observed. */
    public Optional<BusyHour> busyHour(Selection selection, Channel channel) {
        Where where = quarterHours(selection, channel);
        return database
                .list(
                        BusyHour.class,
                        "SELECT time, busy / observed AS load FROM (SELECT time, sum(busy_s::float8) OVER hour AS busy, sum(observed_s::float8) OVER hour AS observed FROM load_step"
                                + where
                                + "WINDOW hour AS (ORDER BY time RANGE BETWEEN CURRENT ROW AND '45 minutes' FOLLOWING)) hours WHERE observed >= 3240 ORDER BY 2 DESC, 1 LIMIT 1",
                        where.parameters())
                .stream()
                .findFirst();
    }

    private static Where quarterHours(Selection selection, Channel channel) {
        return selection
                .inPeriod()
                .and("step_min = 15")
                .and("site = ?", Objects.requireNonNull(selection.site()))
                .and("channel = ?", channel);
    }
}

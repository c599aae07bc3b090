package org.rhinewatch.store.statistics;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.load.Cover;
import org.rhinewatch.store.page.Selection;

/** Counts and lengths of transmissions, and how many ended with ATIS. Periods are taken to the hour, and months in UTC. */
@Singleton
public class Traffic {
    private final Database database;

    Traffic(Database database) {
        this.database = database;
    }

    public record ChannelCount(
            SiteId site,
            Channel channel,
            long transmissions,
            double meanLengthS,
            @JsonProperty("up_to_2_s") long upTo2,
            @JsonProperty("from_2_to_10_s") long upTo10,
            @JsonProperty("from_10_to_60_s") long upTo60,
            @JsonProperty("over_60_s") long longer) {}

    public record StepCount(Instant time, long transmissions) {}

    /**
     * @param withoutAtis violations that stand
     * @param compliance with ATIS over those two; speech that could not be judged counts for neither
     */
    public record Compliance(
            SiteId site,
            YearMonth monthUtc,
            long speech,
            long withAtis,
            long withoutAtis,
            @Nullable Double compliance) {}

    /** The busiest first. */
    public List<ChannelCount> byChannel(Selection selection, @Nullable Channel channel) {
        Where where = where(selection, channel, List.of(60, 1440));
        return database.list(
                ChannelCount.class, """
                SELECT site, channel, sum(transmissions) AS transmissions, round((sum(seconds) / sum(transmissions))::numeric, 2) AS mean_length_s,
                       sum(up_to_2_s) AS up_to_2_s, sum(up_to_10_s - up_to_2_s) AS from_2_to_10_s,
                       sum(up_to_60_s - up_to_10_s) AS from_10_to_60_s, sum(transmissions - up_to_60_s) AS over_60_s
                FROM traffic_step""" + where + "GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2", where.parameters());
    }

    /** At one site. A step in which it neither observed the channels nor heard anything is left out. */
    public List<StepCount> byStep(Selection selection, @Nullable Channel channel, Duration step) {
        Where where = new Where()
                .and("step_min = ?", step.toMinutes())
                .and("site = ?", selection.site())
                .and("channel = ?", channel)
                .and("time > ?::timestamptz - ?::interval", selection.from(), step)
                .and("time < ?", selection.to());
        return database.list(
                StepCount.class,
                "SELECT time, sum(transmissions) AS transmissions FROM (SELECT time, transmissions FROM traffic_step"
                        + where + "UNION ALL SELECT time, 0 FROM load_step" + where
                        + "AND slots_used IS NULL) steps GROUP BY 1 ORDER BY 1",
                Stream.of(where, where)
                        .flatMap(each -> Stream.of(each.parameters()))
                        .toArray());
    }

    public List<Compliance> compliance(Selection selection) {
        Where where = where(selection, null, List.of(60, 1440));
        return database.list(
                Compliance.class,
                """
                SELECT site, to_char(date_trunc('month', time, 'UTC') AT TIME ZONE 'UTC', 'YYYY-MM') AS month_utc, sum(speech) AS speech,
                       sum(with_atis) AS with_atis, sum(without_atis) AS without_atis,
                       round(sum(with_atis) / nullif(sum(with_atis + without_atis), 0), 4) AS compliance
                FROM (SELECT site, time, sum(speech) AS speech, sum(with_atis) AS with_atis, sum(without_atis) AS without_atis
                      FROM traffic_step""" + where + "GROUP BY 1, 2) steps GROUP BY 1, 2 HAVING sum(speech) > 0 ORDER BY 1, 2",
                where.parameters());
    }

    private static Where where(Selection selection, @Nullable Channel channel, List<Integer> stepsMin) {
        return new Where()
                .and(Cover.of(selection.from(), selection.to(), stepsMin).condition())
                .and("site = ?", selection.site())
                .and("channel = ?", channel);
    }
}

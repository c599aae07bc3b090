package org.rhinewatch.store.load;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Sums minutes into steps. Steps are counted from midnight UTC. */
@Singleton
public class Loads {
    private static final String SUMS = """
            SELECT date_bin(make_interval(secs => ?), minute, 'epoch') AS time, site, channel,
                   round(sum(observed_s::numeric), 3) AS observed_s, round(sum(busy_s::numeric), 3) AS busy_s,
                   round(sum(busy_s::numeric) / nullif(sum(observed_s::numeric), 0), 6) AS load,
                   CASE WHEN min(threshold_db) = max(threshold_db) AND count(threshold_db) = count(*) THEN min(threshold_db) END AS threshold_db,
                   bool_or(time_guessed) AS time_guessed
            FROM load_minute""";

    private final Database database;

    Loads(Database database) {
        this.database = database;
    }

    /** The first and last observed minute of one site's channel. */
    private record Series(SiteId site, Channel channel, Instant first, Instant last) {}

    private record Place(Instant time, SiteId site, Channel channel) {
        static final Comparator<Place> ORDER = Comparator.comparing(Place::time)
                .thenComparing(Place::site)
                .thenComparing(place -> place.channel.name());

        LoadStep asGap() {
            return new LoadStep(time, site, channel, 0, null, null, null, false);
        }
    }

    /** Every step of each site's channel from its first observed one to its last, by time, site and channel. */
    public Page<LoadStep> list(Selection selection, @Nullable Channel channel, Duration step) {
        Where where = new Where()
                .and("minute >= ?", selection.from())
                .and("minute < ?", selection.to())
                .and("site = ?", selection.site())
                .and("channel = ?", channel);
        List<Series> series = database.list(
                Series.class,
                "SELECT site, channel, min(minute) AS first, max(minute) AS last FROM load_minute" + where
                        + "GROUP BY 1, 2",
                where.parameters());
        List<Place> places = places(series, step, selection);
        if (places.isEmpty()) {
            return new Page<>(List.of(), null);
        }
        where.and(
                "minute >= ? AND minute < ?",
                places.get(0).time,
                places.get(places.size() - 1).time.plus(step));
        Object[] parameters = Stream.concat(Stream.of(step.toSeconds()), Arrays.stream(where.parameters()))
                .toArray();
        Map<Place, LoadStep> observed =
                database.list(LoadStep.class, SUMS + where + "GROUP BY 1, 2, 3", parameters).stream()
                        .collect(Collectors.toMap(sum -> new Place(sum.time(), sum.site(), sum.channel()), sum -> sum));
        return Page.of(
                        places,
                        selection.limit(),
                        place -> new Cursor(place.time, place.site.text(), place.channel.name()))
                .map(place -> observed.getOrDefault(place, place.asGap()));
    }

    /** The page's rows and one more, by merging the series; years of gap between two logs are never spelled out. */
    private static List<Place> places(List<Series> allSeries, Duration step, Selection selection) {
        Cursor after = selection.after();
        TreeMap<Place, Series> upcoming = new TreeMap<>(Place.ORDER);
        for (Series series : allSeries) {
            Instant first = startOfStep(series.first, step);
            if (after != null && !first.isAfter(after.time())) {
                int order = series.site.text().compareTo(after.site());
                boolean done = order < 0 || (order == 0 && series.channel.name().compareTo(after.id()) <= 0);
                first = startOfStep(after.time(), step).plus(done ? step : Duration.ZERO);
            }
            upcoming.put(new Place(first, series.site, series.channel), series);
        }
        List<Place> places = new ArrayList<>();
        while (!upcoming.isEmpty() && places.size() <= selection.limit()) {
            Map.Entry<Place, Series> next = upcoming.pollFirstEntry();
            Place place = next.getKey();
            if (!place.time.isAfter(next.getValue().last)) {
                places.add(place);
                upcoming.put(new Place(place.time.plus(step), place.site, place.channel), next.getValue());
            }
        }
        return places;
    }

    private static Instant startOfStep(Instant time, Duration step) {
        return Instant.ofEpochSecond(Math.floorDiv(time.getEpochSecond(), step.toSeconds()) * step.toSeconds());
    }
}

package org.rhinewatch.store.load;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Gives load in steps of any length, from the longest stored steps that fit. Steps are counted from midnight UTC. */
@Singleton
@SuppressWarnings("InlineFormatString") // Statements read better apart from the code that fills them.
public class Loads {
    public static final List<Integer> STORED_STEPS_MIN = List.of(1, 15, 60, 1440);

    /** The columns of {@code load_step} after its key, summed over several of its rows. */
    public static final String SUMMED_COLUMNS = """
            min(first_minute) AS first_minute, max(last_minute) AS last_minute, sum(observed_s) AS observed_s, sum(busy_s) AS busy_s,
            CASE WHEN min(threshold_db) = max(threshold_db) AND count(threshold_db) = count(*) THEN min(threshold_db) END AS threshold_db,
            sum(observations) AS observations, sum(slots_used) AS slots_used, sum(slots_garbled) AS slots_garbled,
            sum(slots_announced) AS slots_announced, sum(slots_reserved) AS slots_reserved, sum(slots_binary) AS slots_binary,
            max(feed_stations) AS feed_stations, bool_or(lower_bound) AS lower_bound, bool_or(time_guessed) AS time_guessed""";

    private static final String STEPS = """
            SELECT time, site, channel, round(observed_s, 3) AS observed_s, round(busy_s, 3) AS busy_s,
                   round(busy_s / nullif(observed_s, 0), 6) AS load, threshold_db, time_guessed, slots_used, slots_garbled, slots_announced,
                   slots_reserved, slots_binary, round(slots_binary::numeric / nullif(slots_used, 0), 6) AS binary_share, lower_bound, feed_stations
            FROM (SELECT date_bin(make_interval(mins => %d), time, 'epoch') AS time, site, channel, %s FROM load_step %s GROUP BY 1, 2, 3) sums""";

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
    }

    /** Every step of each site's channel from its first observed one to its last, by time, site and channel. */
    public Page<LoadStep> list(Selection selection, @Nullable Channel channel, Duration step) {
        Where period = where(selection, channel, Cover.of(selection.from(), selection.to(), STORED_STEPS_MIN));
        List<Series> series = database.list(
                Series.class,
                "SELECT site, channel, min(first_minute) AS first, max(last_minute) AS last FROM load_step" + period
                        + "GROUP BY 1, 2",
                period.parameters());
        List<Place> places = places(series, step, selection);
        if (places.isEmpty()) {
            return new Page<>(List.of(), null);
        }
        Instant from = places.get(0).time;
        Instant to = places.get(places.size() - 1).time.plus(step);
        Where page = where(
                selection,
                channel,
                Cover.of(
                        Collections.max(List.of(from, requireNonNullElse(selection.from(), from))),
                        Collections.min(List.of(to, requireNonNullElse(selection.to(), to))),
                        STORED_STEPS_MIN.stream()
                                .filter(stored -> step.toMinutes() % stored == 0)
                                .toList()));
        Map<Place, LoadStep> observed = database
                .list(
                        LoadStep.class,
                        String.format(Locale.ROOT, STEPS, step.toMinutes(), SUMMED_COLUMNS, page),
                        page.parameters())
                .stream()
                .collect(Collectors.toMap(sum -> new Place(sum.time(), sum.site(), sum.channel()), sum -> sum));
        return Page.of(
                        places,
                        selection.limit(),
                        place -> new Cursor(place.time, place.site.text(), place.channel.name()))
                .map(place -> observed.getOrDefault(place, LoadStep.gap(place.time, place.site, place.channel)));
    }

    /** The page's rows and one more, by merging the series; years of gap between two logs are never spelled out. */
    private static List<Place> places(List<Series> allSeries, Duration step, Selection selection) {
        Cursor after = selection.after();
        TreeMap<Place, Series> upcoming = new TreeMap<>(Place.ORDER);
        for (Series series : allSeries) {
            Instant first = Cover.floor(series.first, step.toMinutes());
            if (after != null && !first.isAfter(after.time())) {
                int order = series.site.text().compareTo(after.site());
                boolean done = order < 0 || (order == 0 && series.channel.name().compareTo(after.id()) <= 0);
                first = Cover.floor(after.time(), step.toMinutes()).plus(done ? step : Duration.ZERO);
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

    private static Where where(Selection selection, @Nullable Channel channel, Cover cover) {
        return new Where()
                .and(cover.condition())
                .and("site = ?", selection.site())
                .and("channel = ?", channel);
    }
}

package org.rhinewatch.store.load;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.MinuteResult;
import org.rhinewatch.store.db.Sql;

/** Minutes of load. A quarter hour is summed once a later one has begun, and anew when it changes, so a repeat does no harm. */
@SuppressWarnings("InlineFormatString") // Statements read better apart from the code that fills them.
public final class LoadWrites {
    private static final long LOCK = 0x4c6f6164;
    private static final int MINUTES = 15;

    private static final String MERGE = """
            INSERT INTO load_quarter AS old
            SELECT site, channel, to_timestamp(time), minutes::text[] FROM unnest(?, ?, ?, ?) given (site, channel, time, minutes)
            ON CONFLICT (site, channel, time) DO UPDATE SET minutes = ARRAY (
                SELECT CASE WHEN was IS NULL OR given IS NULL THEN coalesce(was, given)
                            WHEN (NOT (given::load_minute).time_guessed, (given::load_minute).observations)
                              >= (NOT (was::load_minute).time_guessed, (was::load_minute).observations) THEN given ELSE was END
                FROM unnest(old.minutes, excluded.minutes) pair (was, given))
            RETURNING site, channel, time, summed""";

    private static final String CLOSE = """
            UPDATE load_quarter old SET summed = true FROM unnest(?, ?) given (site, channel), LATERAL (
                SELECT time FROM load_quarter WHERE NOT summed AND site = given.site AND channel = given.channel
                ORDER BY time DESC OFFSET 1) closed
            WHERE (old.site, old.channel, old.time) = (given.site, given.channel, closed.time)
            RETURNING old.site, old.channel, old.time""";

    private static final String SUM = """
            INSERT INTO load_sum
            SELECT %1$d, site, channel, start, sums.*
            FROM (SELECT DISTINCT site, channel, date_bin('%1$d minutes', time, 'epoch') AS start
                  FROM json_to_recordset(?::json) given (site text, channel text, time timestamptz)) touched,
                 LATERAL (SELECT %3$s FROM %4$s AND step_min = %2$d AND site = touched.site AND channel = touched.channel
                            AND time >= start AND time < start + interval '%1$d minutes') sums
            ON CONFLICT (step_min, site, channel, time) DO UPDATE
            SET (first_minute, last_minute, observed_s, busy_s, threshold_db, observations, slots_used, slots_garbled, slots_announced,
                 slots_reserved, slots_binary, feed_stations, lower_bound, time_guessed)
              = (excluded.first_minute, excluded.last_minute, excluded.observed_s, excluded.busy_s, excluded.threshold_db,
                 excluded.observations, excluded.slots_used, excluded.slots_garbled, excluded.slots_announced, excluded.slots_reserved,
                 excluded.slots_binary, excluded.feed_stations, excluded.lower_bound, excluded.time_guessed)""";

    private record Quarter(String site, String channel, Instant time) {
        static final Comparator<Quarter> ORDER = Comparator.comparing(Quarter::site)
                .thenComparing(Quarter::channel)
                .thenComparing(Quarter::time);
    }

    private LoadWrites() {}

    /** A channel has one writer. Whoever else writes to it keeps all others out with this until the commit. */
    public static void lock(Sql sql) throws SQLException {
        sql.execute("SELECT pg_advisory_xact_lock(?)", LOCK);
    }

    public static void write(Sql sql, List<LoadMinute> minutes) throws SQLException {
        if (minutes.isEmpty()) {
            return;
        }
        Map<Quarter, @Nullable LoadMinute[]> quarters = new TreeMap<>(Quarter.ORDER);
        for (LoadMinute minute : minutes) {
            Instant start = Cover.floor(minute.minute(), MINUTES);
            @Nullable
            LoadMinute[] quarter = quarters.computeIfAbsent(
                    new Quarter(minute.site().text(), minute.channel().name(), start), any -> new LoadMinute[MINUTES]);
            int index = (int) Duration.between(start, minute.minute()).toMinutes();
            quarter[index] = MinuteResult.fuller(Objects.requireNonNullElse(quarter[index], minute), minute);
        }
        List<String> sites = quarters.keySet().stream().map(Quarter::site).toList();
        List<String> channels = quarters.keySet().stream().map(Quarter::channel).toList();
        sql.execute("SELECT pg_advisory_xact_lock_shared(?)", LOCK);
        List<Quarter> changed = new ArrayList<>();
        sql.forEach(
                "WITH merged AS (" + MERGE + ") SELECT * FROM merged WHERE summed",
                row -> changed.add(new Quarter(row.getString("site"), row.getString("channel"), Sql.time(row, "time"))),
                sites,
                channels,
                quarters.keySet().stream()
                        .mapToLong(quarter -> quarter.time.getEpochSecond())
                        .toArray(),
                quarters.values().stream()
                        .map(quarter ->
                                Stream.of(quarter).map(LoadWrites::text).collect(Collectors.joining(",", "{", "}")))
                        .toList());
        changed.addAll(sql.changed(Quarter.class, CLOSE, sites, channels));
        List<Integer> steps = Loads.STORED_STEPS_MIN;
        for (int i = 1; i < steps.size() && !changed.isEmpty(); i++) {
            String shorter = i == 1 ? "load_step WHERE quarter = start" : "load_sum WHERE true";
            sql.executeBatch(
                    String.format(Locale.ROOT, SUM, steps.get(i), steps.get(i - 1), Loads.SUMMED_COLUMNS, shorter),
                    changed);
        }
    }

    /** As an item of an array of the type load_minute. */
    private static String text(@Nullable LoadMinute minute) {
        if (minute == null) {
            return "NULL";
        }
        LoadMinute.SlotCounts slots = minute.slots();
        String counts = slots == null
                ? ",,,,,,f"
                : slots.used() + "," + slots.garbled() + "," + slots.announced() + "," + slots.reserved() + ","
                        + slots.binary() + "," + slots.feedStations() + (slots.lowerBound() ? ",t" : ",f");
        return "\"(" + seconds(minute.observedS()) + "," + seconds(minute.busyS()) + ","
                + Objects.toString(minute.thresholdDb(), "") + "," + minute.observations() + "," + counts
                + (minute.timeGuessed() ? ",t" : ",f") + ")\"";
    }

    private static String seconds(double value) {
        return BigDecimal.valueOf(value)
                .setScale(9, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}

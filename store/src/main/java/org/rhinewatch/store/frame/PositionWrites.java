package org.rhinewatch.store.frame;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;

/**
 * The positions in a batch of frames. They need no judging, so they go straight to their tables. Each statement keeps an extreme,
 * so the order of arrival is of no account.
 */
final class PositionWrites {
    private static final String LATEST = """
    INSERT INTO vessel_position AS old
    SELECT mmsi, time, time_guessed, lat, lon, speed_kn, course_deg FROM json_populate_recordset(NULL::vessel_position, ?::json)
    ON CONFLICT (mmsi) DO UPDATE
    SET (time, time_guessed, lat, lon, speed_kn, course_deg, stored_at)
      = (excluded.time, excluded.time_guessed, excluded.lat, excluded.lon, excluded.speed_kn, excluded.course_deg, now())
    WHERE (excluded.time, excluded.lat, excluded.lon) > (old.time, old.lat, old.lon)""";

    private static final String TRACKS = """
    INSERT INTO track_point AS old
    SELECT mmsi, date_bin('1 minute', time, 'epoch'), time, lat, lon FROM json_populate_recordset(NULL::track_point, ?::json)
    ON CONFLICT (mmsi, minute) DO UPDATE SET (time, lat, lon) = (excluded.time, excluded.lat, excluded.lon)
    WHERE (excluded.time, excluded.lat, excluded.lon) < (old.time, old.lat, old.lon)""";

    private static final String SIGHTINGS = """
    WITH written AS (
        INSERT INTO sighting AS old
        SELECT site, date_bin('1 minute', time, 'epoch'), mmsi, time, lat, lon, level_db FROM json_populate_recordset(NULL::sighting, ?::json)
        ON CONFLICT (site, minute, mmsi) DO UPDATE
        SET (time, lat, lon, level_db) = (excluded.time, excluded.lat, excluded.lon, excluded.level_db)
        WHERE (excluded.time, excluded.lat, excluded.lon, coalesce(excluded.level_db, 999))
            < (old.time, old.lat, old.lon, coalesce(old.level_db, 999))
        RETURNING minute)
    INSERT INTO stale_minute SELECT DISTINCT minute FROM written""";

    private static final Comparator<Fix> EARLIEST = Comparator.comparing(Fix::time)
            .thenComparingDouble(Fix::lat)
            .thenComparingDouble(Fix::lon)
            .thenComparing(Fix::levelDb, Comparator.nullsLast(Comparator.naturalOrder()));

    /** @param direct it is an exact report of a ship, and no repeater's copy, so it tells of the path from her */
    private record Fix(
            Mmsi mmsi,
            SiteId site,
            Instant time,
            boolean timeGuessed,
            double lat,
            double lon,
            @Nullable Double speedKn,
            @Nullable Double courseDeg,
            @Nullable Double levelDb,
            @JsonIgnore boolean direct) {
        long minute() {
            return Math.floorDiv(time.getEpochSecond(), 60);
        }
    }

    private final FirstOfMinute tracked = new FirstOfMinute();
    private final FirstOfMinute sighted = new FirstOfMinute();

    /** In a transaction of its own, since what it remembers must have been committed. */
    synchronized void write(Database database, List<Frame> frames) {
        // Sorted, so that two processes lock rows in the same order.
        Map<String, Fix> latest = new TreeMap<>();
        Map<String, Fix> tracks = new TreeMap<>();
        Map<String, Fix> sightings = new TreeMap<>();
        frames.stream().flatMap(frame -> fixOf(frame).stream()).forEach(fix -> {
            latest.merge(fix.mmsi.digits(), fix, BinaryOperator.maxBy(EARLIEST));
            if (!fix.timeGuessed) {
                tracked.offer(fix.mmsi.digits(), fix, tracks);
                if (fix.direct) {
                    sighted.offer(fix.site.text() + "/" + fix.mmsi.digits(), fix, sightings);
                }
            }
        });
        if (!latest.isEmpty()) {
            database.inTransaction(sql -> {
                sql.executeBatch(LATEST, latest.values());
                sql.executeBatch(TRACKS, tracks.values());
                sql.executeBatch(SIGHTINGS, sightings.values());
                sql.execute(ChangeListener.ANNOUNCE);
            });
            tracked.remember(tracks);
            sighted.remember(sightings);
        }
    }

    private static Optional<Fix> fixOf(Frame frame) {
        Ais ais = frame.body() instanceof Ais body ? body : null;
        Optional<AisMessage> sent = ais != null
                ? Optional.of(ais.message())
                : frame.body() instanceof Asm asm ? asm.message().aisMessage() : Optional.empty();
        Double levelDbfs = frame.reception().levelDbfs();
        return sent.flatMap(message -> message.position()
                .map(at -> new Fix(
                        message.mmsi(),
                        frame.site(),
                        frame.time(),
                        frame.reception().timeGuessed(),
                        at.position().lat(),
                        at.position().lon(),
                        at.speedKn(),
                        at.courseDeg(),
                        levelDbfs != null || ais == null ? levelDbfs : ais.levelDbm(),
                        ais != null
                                && message.repeat() == 0
                                && message.shipsFix().isPresent())));
    }

    /** Spares the database the reports that come after one which it has for that minute. */
    private static final class FirstOfMinute {
        private static final int MOST_KEYS = 200_000;

        private final Map<String, Instant> written = new HashMap<>();

        void offer(String key, Fix fix, Map<String, Fix> batch) {
            Instant first = written.get(key);
            if (first == null
                    || Math.floorDiv(first.getEpochSecond(), 60) != fix.minute()
                    || !fix.time.isAfter(first)) {
                batch.merge(key + " " + fix.minute(), fix, BinaryOperator.minBy(EARLIEST));
            }
        }

        void remember(Map<String, Fix> batch) {
            if (written.size() > MOST_KEYS) {
                written.clear();
            }
            batch.forEach((key, fix) -> written.put(key.substring(0, key.indexOf(' ')), fix.time));
        }
    }
}

package org.rhinewatch.store.track;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.store.block.BlockRows;
import org.rhinewatch.store.block.Place;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.lead.StaleMinutes;

/**
 * The positions in a batch of frames. They need no judging, so they go straight to their tables. Each table keeps an extreme, so
 * the order of arrival is of no account.
 */
public final class PositionWrites {
    private static final int MOST_VESSELS = 300_000;

    private static final String LATEST = """
            INSERT INTO vessel_position AS old
            SELECT mmsi, to_timestamp(seconds), guessed, lat, lon, nullif(speed, 'NaN'), nullif(course, 'NaN')
            FROM unnest(?, ?, ?::boolean[], ?, ?, ?, ?) given (mmsi, seconds, guessed, lat, lon, speed, course)
            ON CONFLICT (mmsi) DO UPDATE
            SET (time, time_guessed, lat, lon, speed_kn, course_deg, stored_at)
              = (excluded.time, excluded.time_guessed, excluded.lat, excluded.lon, excluded.speed_kn, excluded.course_deg, now())
            WHERE (excluded.time, excluded.lat, excluded.lon) > (old.time, old.lat, old.lon)""";

    private static final Comparator<Report> EARLIEST = Comparator.comparing(Report::fix, Fix.EARLIEST);

    private record Report(Frame frame, AisMessage message, AisPosition position, Fix fix) {}

    // Several sites hear a report, and a vessel sends several in a minute. These spare the database all but one.
    private final Map<Integer, Fix> writtenAsLatest = new HashMap<>();
    private final Map<Integer, Fix> writtenToTrack = new HashMap<>();

    /** Writes them and the pieces in a transaction of its own, since what it remembers must have been committed. */
    public synchronized void write(Database database, List<ReceivedFrame> frames, BlockRows pieces) {
        Map<Integer, Report> latest = new HashMap<>();
        List<Fix> tracked = new ArrayList<>();
        Map<Place, List<Fix>> sighted = new HashMap<>();
        for (ReceivedFrame received : frames) {
            Report report = reportIn(received.frame());
            if (report == null) {
                continue;
            }
            Fix fix = report.fix;
            Fix known = writtenAsLatest.get(fix.mmsi());
            if (known == null || (fix.timeMs() >= known.timeMs() && !isSame(fix, known))) {
                latest.merge(fix.mmsi(), report, BinaryOperator.maxBy(EARLIEST));
            }
            if (!report.frame.reception().timeGuessed()) {
                Fix first = writtenToTrack.get(fix.mmsi());
                if (first == null
                        || first.minute() != fix.minute()
                        || (fix.timeMs() <= first.timeMs() && !isSame(fix, first))) {
                    tracked.add(fix);
                }
                if (tellsOfThePath(report)) {
                    sighted.computeIfAbsent(
                                    Place.minuteOf(report.frame.site(), report.frame.time()), any -> new ArrayList<>())
                            .add(fix);
                }
            }
        }
        List<Fix> points = Fix.firstOfEachMinute(tracked);
        pieces.add(Sightings.BLOCKS, sighted);
        database.inTransaction(sql -> {
            pieces.writeAsPieces(sql);
            writeLatest(sql, List.copyOf(new TreeMap<>(latest).values()));
            Tracks.add(sql, points);
            StaleMinutes.note(sql, sighted.keySet().stream().map(Place::time));
            sql.execute(ChangeListener.ANNOUNCE);
        });
        if (writtenAsLatest.size() > MOST_VESSELS) {
            writtenAsLatest.clear();
            writtenToTrack.clear();
        }
        latest.forEach((mmsi, report) -> writtenAsLatest.put(mmsi, report.fix));
        points.forEach(point -> writtenToTrack.put(point.mmsi(), point));
    }

    private static void writeLatest(Sql sql, List<Report> reports) throws SQLException {
        if (!reports.isEmpty()) {
            sql.execute(
                    LATEST,
                    reports.stream().map(report -> report.message.mmsi()).toList(),
                    column(reports, report -> report.fix.timeMs() / 1e3),
                    reports.stream()
                            .map(report -> report.frame.reception().timeGuessed())
                            .toList(),
                    column(reports, report -> report.position.position().lat()),
                    column(reports, report -> report.position.position().lon()),
                    column(reports, report -> Objects.requireNonNullElse(report.position.speedKn(), Double.NaN)),
                    column(reports, report -> Objects.requireNonNullElse(report.position.courseDeg(), Double.NaN)));
        }
    }

    private static double[] column(List<Report> reports, ToDoubleFunction<Report> field) {
        return reports.stream().mapToDouble(field).toArray();
    }

    private static boolean isSame(Fix one, Fix other) {
        return one.timeMs() == other.timeMs() && one.lat() == other.lat() && one.lon() == other.lon();
    }

    /** It is an exact report of a ship, and no repeater's copy. */
    private static boolean tellsOfThePath(Report report) {
        return report.frame.body() instanceof Ais
                && report.message.repeat() == 0
                && report.message.shipsFix().isPresent();
    }

    private static @Nullable Report reportIn(Frame frame) {
        Ais ais = frame.body() instanceof Ais body ? body : null;
        AisMessage message = ais != null
                ? ais.message()
                : frame.body() instanceof Asm asm ? asm.message().aisMessage().orElse(null) : null;
        AisPosition at = message == null ? null : message.position().orElse(null);
        if (message == null || at == null) {
            return null;
        }
        Double levelDbfs = frame.reception().levelDbfs();
        Double levelDb = levelDbfs != null || ais == null ? levelDbfs : ais.levelDbm();
        return new Report(
                frame,
                message,
                at,
                Fix.of(
                        message.mmsi(),
                        frame.time(),
                        at.position().lat(),
                        at.position().lon(),
                        levelDb));
    }
}

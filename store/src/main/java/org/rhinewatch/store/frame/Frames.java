package org.rhinewatch.store.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.block.BlockRows;
import org.rhinewatch.store.block.Blocks;
import org.rhinewatch.store.block.Place;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.track.PositionWrites;

/** The archive of frames. */
@Singleton
public class Frames {
    /** AIS comes first: it fills a page soonest, which narrows the search of the other types. */
    public static final List<FrameType> ALL_TYPES = Stream.concat(
                    Stream.of(FrameType.AIS), Stream.of(FrameType.values()))
            .distinct()
            .toList();

    private static final Blocks<ReceivedFrame> HEARTBEATS = FrameFormat.blocksOf(FrameType.HEARTBEAT);

    // The minute before too, since all heartbeats of the last one may be later than the time that is asked for.
    private static final String LATEST_HEARTBEATS = """
            SELECT latest.* FROM unnest(?::text[]) wanted, unnest(?::timestamptz[]) until, LATERAL (
                SELECT site, time, data, stored_at FROM %s WHERE site = wanted AND time <= until
                ORDER BY time DESC FETCH FIRST ROW WITH TIES) latest""".formatted(HEARTBEATS.rows());

    private final Database database;
    private final Set<LocalDate> notedDays = new HashSet<>();
    private final PositionWrites positions = new PositionWrites();
    private long notedInHour;

    Frames(Database database) {
        this.database = database;
    }

    /** A frame that is already there is left as it is. All can be read when this returns. */
    public void add(List<ReceivedFrame> frames) {
        if (!frames.isEmpty()) {
            noteDays(frames);
            positions.write(database, frames, piecesOf(frames));
        }
    }

    public static BlockRows piecesOf(List<ReceivedFrame> frames) {
        Map<FrameType, Map<Place, List<ReceivedFrame>>> sorted = new EnumMap<>(FrameType.class);
        for (ReceivedFrame received : frames) {
            Frame frame = received.frame();
            sorted.computeIfAbsent(received.isAis() ? FrameType.AIS : frame.type(), any -> new HashMap<>())
                    .computeIfAbsent(Place.minuteOf(frame.site(), frame.time()), any -> new ArrayList<>())
                    .add(received);
        }
        BlockRows pieces = new BlockRows();
        sorted.forEach((type, places) -> pieces.add(FrameFormat.blocksOf(type), places));
        return pieces;
    }

    /** Retention counts from these. */
    private synchronized void noteDays(List<ReceivedFrame> frames) {
        long hour = Instant.now().getEpochSecond() / 3600;
        if (hour != notedInHour) {
            notedInHour = hour;
            notedDays.clear();
        }
        List<LocalDate> days = frames.stream()
                .mapToLong(received -> Math.floorDiv(received.frame().time().getEpochSecond(), 86_400))
                .distinct()
                .mapToObj(LocalDate::ofEpochDay)
                .filter(day -> !notedDays.contains(day))
                .sorted()
                .toList();
        if (!days.isEmpty()) {
            database.execute(
                    "INSERT INTO stored_day SELECT unnest(?::date[]), now() ON CONFLICT (day) DO UPDATE SET stored_at = now()",
                    days);
            notedDays.addAll(days);
        }
    }

    public Page<JsonNode> list(Selection selection, @Nullable FrameType type) {
        return received(selection, type == null ? ALL_TYPES : List.of(type))
                .map(received -> Json.read(received.text().getBytes(UTF_8), JsonNode.class));
    }

    /** In the order of time, site and id. */
    public Page<ReceivedFrame> received(Selection selection, List<FrameType> types) {
        return database.compute(sql -> {
            FramePage page = new FramePage(selection, any -> true);
            OldFrames.page(sql, selection, types).forEach(page::offer);
            for (Blocks<ReceivedFrame> blocks : FrameFormat.blocksOf(types)) {
                page.search(sql, blocks, new Where());
            }
            return page.page();
        });
    }

    /** The first transmission that ended in ATIS and has a trace of its end. */
    public Optional<Frame> firstControl(Selection selection) {
        FramePage page = new FramePage(selection, FrameFormat::isControl);
        database.inTransaction(sql -> page.search(
                sql,
                FrameFormat.blocksOf(FrameType.TRANSMISSION),
                new Where().and("? = ANY (keys)", FrameFormat.CONTROL)));
        return page.page().items().stream().map(ReceivedFrame::frame).findFirst();
    }

    /** Each site's last one, or its last by that time. */
    public Map<SiteId, Frame> latestHeartbeats(List<SiteId> sites, @Nullable Instant by) {
        List<?> bounds = by == null ? List.of("infinity") : List.of(by, by.minusSeconds(60));
        return database.compute(sql -> {
            List<ReceivedFrame> beats = new ArrayList<>();
            for (SiteId site : OldFrames.remain(sql) ? sites : List.<SiteId>of()) {
                Selection last = new Selection(null, by == null ? null : by.plusNanos(1_000), site, 0, null, true);
                beats.addAll(OldFrames.page(sql, last, List.of(FrameType.HEARTBEAT)));
            }
            HEARTBEATS.query(sql, LATEST_HEARTBEATS, sites, bounds).forEach(block -> beats.addAll(block.items()));
            return beats.stream()
                    .map(ReceivedFrame::frame)
                    .filter(beat -> by == null || !beat.time().isAfter(by))
                    .collect(Collectors.toMap(
                            Frame::site,
                            beat -> beat,
                            BinaryOperator.maxBy(
                                    Comparator.comparing(Frame::time).thenComparing(Frame::id))));
        });
    }
}

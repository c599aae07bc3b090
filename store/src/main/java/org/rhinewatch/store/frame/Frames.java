package org.rhinewatch.store.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.frame.SlotUser;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Writes and lists frames. */
@Singleton
public class Frames {
    private final Database database;
    private final Set<LocalDate> notedDays = new HashSet<>();
    private final PositionWrites positions = new PositionWrites();
    private long notedInHour;

    Frames(Database database) {
        this.database = database;
    }

    /** A frame with the text that its site signed. */
    public record Received(Frame frame, String json) {}

    /** A frame that is already there is left as it is. */
    public void add(List<Received> frames) {
        noteDays(frames);
        Map<Boolean, List<Received>> byAis =
                frames.stream().collect(Collectors.partitioningBy(received -> received.frame.body() instanceof Ais));
        database.inTransaction(sql -> {
            List<Received> ais = byAis.getOrDefault(true, List.of());
            List<Received> others = byAis.getOrDefault(false, List.of());
            insert(
                    sql,
                    "packed",
                    "decode(content, 'base64')",
                    ais,
                    Packing.pack(ais.stream().map(Received::json).toList()));
            insert(
                    sql,
                    "json",
                    "content",
                    others,
                    others.stream().map(Received::json).toList());
        });
        positions.write(database, frames.stream().map(Received::frame).toList());
    }

    private static void insert(Sql sql, String column, String value, List<Received> frames, List<String> contents)
            throws SQLException {
        if (!frames.isEmpty()) {
            sql.execute(
                    "INSERT INTO frame (time, site, id, type, mmsi, " + column
                            + ") SELECT time, site, id, type, nullif(mmsi, '')::int, " + value
                            + " FROM unnest(?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[]) given (time, site, id, type, mmsi, content) ON CONFLICT DO NOTHING",
                    column(frames, Frame::time),
                    column(frames, Frame::site),
                    column(frames, Frame::id),
                    column(frames, Frame::type),
                    column(
                            frames,
                            frame -> frame.body() instanceof SlotUser user && user.mmsi() != null
                                    ? Integer.valueOf(user.mmsi().digits())
                                    : ""),
                    contents);
        }
    }

    /** Retention counts from these. */
    private synchronized void noteDays(List<Received> frames) {
        long hour = Instant.now().getEpochSecond() / 3600;
        if (hour != notedInHour) {
            notedInHour = hour;
            notedDays.clear();
        }
        List<LocalDate> days = frames.stream()
                .map(received -> LocalDate.ofInstant(received.frame.time(), ZoneOffset.UTC))
                .distinct()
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
        return rows(selection, type).map(row -> Json.read(row.text().getBytes(UTF_8), JsonNode.class));
    }

    Page<FrameRow> rows(Selection selection, @Nullable FrameType type) {
        Where where = selection.inPeriod().and("site = ?", selection.site()).and("type = ?", type);
        if (type != null && type != FrameType.AIS) {
            where.and("type <> 'ais'");
        }
        Cursor after = selection.after();
        if (after != null) {
            where.and(
                    "(time, site, id) " + (selection.newestFirst() ? "<" : ">") + " (?, ?, ?)",
                    after.time(),
                    after.site(),
                    after.id());
        }
        String order = selection.newestFirst() ? "time DESC, site DESC, id DESC" : "time, site, id";
        List<FrameRow> rows = database.list(
                FrameRow.class,
                "SELECT * FROM frame" + where + "ORDER BY " + order + selection.limitClause(),
                where.parameters());
        return Page.of(rows, selection.limit(), FrameRow::cursor);
    }

    private static List<Object> column(List<Received> frames, Function<Frame, Object> field) {
        return frames.stream().map(Received::frame).map(field).toList();
    }
}

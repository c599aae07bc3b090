package org.rhinewatch.store.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Writes and lists frames. */
@Singleton
public class Frames {
    private final Database database;

    Frames(Database database) {
        this.database = database;
    }

    /** A frame with the text that its site signed. */
    public record Received(Frame frame, String json) {}

    private record Row(Instant time, String site, String id, String json) {}

    /** A frame that is already there is left as it is. */
    public void add(List<Received> frames) {
        database.inTransaction(sql -> sql.execute(
                """
                INSERT INTO frame (time, site, id, type, json)
                SELECT * FROM unnest(?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[])
                ON CONFLICT DO NOTHING""",
                column(frames, Frame::time),
                column(frames, Frame::site),
                column(frames, Frame::id),
                column(frames, Frame::type),
                frames.stream().map(Received::json).toList()));
    }

    public Page<JsonNode> list(Selection selection, @Nullable FrameType type) {
        Where where = selection.inPeriod().and("site = ?", selection.site()).and("type = ?", type);
        if (type != null && type != FrameType.AIS) {
            where.and("type <> 'ais'");
        }
        Cursor after = selection.after();
        if (after != null) {
            where.and("(time, site, id) > (?, ?, ?)", after.time(), after.site(), after.id());
        }
        List<Row> rows = database.list(
                Row.class,
                "SELECT * FROM frame" + where + "ORDER BY time, site, id" + selection.limitClause(),
                where.parameters());
        return Page.of(rows, selection.limit(), row -> new Cursor(row.time, row.site, row.id))
                .map(row -> Json.read(row.json.getBytes(UTF_8), JsonNode.class));
    }

    private static List<Object> column(List<Received> frames, Function<Frame, Object> field) {
        return frames.stream().map(Received::frame).map(field).toList();
    }
}

package org.rhinewatch.store.frame;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Stored frames, read again for the pages. */
@Singleton
public class Receptions {
    private final Database database;

    Receptions(Database database) {
        this.database = database;
    }

    /** A DSC call as one site heard it. */
    public record Call(
            Instant time,
            SiteId site,
            @Nullable Long frequencyHz,
            String kind,
            @Nullable Mmsi caller,
            boolean distress,
            String sentence,
            @Nullable Double snrDb) {}

    /** In the order of time. */
    public List<Frame> of(List<FrameRef> refs) {
        return database.list(FrameRow.class, """
                SELECT DISTINCT frame.* FROM jsonb_to_recordset(?::jsonb) ref (site text, time timestamptz, id text) JOIN frame
                  ON frame.time >= ref.time AND frame.time < ref.time + interval '1 millisecond' AND frame.site = ref.site COLLATE "C"
                 AND coalesce(frame.id = ref.id COLLATE "C", type IN ('ais', 'asm'))
                ORDER BY time, site, id""", Json.text(refs)).stream()
                .map(FrameRow::frame)
                .toList();
    }

    /** Newest first. */
    public Page<Call> calls(Selection selection) {
        Where where = selection.inPeriod().and("type = 'dsc' AND type <> 'ais'").and("site = ?", selection.site());
        Cursor after = selection.after();
        if (after != null) {
            where.and("(time, site, id) < (?, ?, ?)", after.time(), after.site(), after.id());
        }
        List<FrameRow> rows = database.list(
                FrameRow.class,
                "SELECT * FROM frame" + where + "ORDER BY time DESC, site DESC, id DESC" + selection.limitClause(),
                where.parameters());
        return Page.of(rows, selection.limit(), FrameRow::cursor).map(row -> {
            Frame frame = row.frame();
            Dsc dsc = (Dsc) frame.body();
            Channel channel = frame.reception().channel();
            return new Call(
                    frame.time(),
                    frame.site(),
                    channel == null ? frame.reception().frequencyHz() : Long.valueOf(channel.frequencyHz()),
                    dsc.call().map(DscCall::kind).orElse("unknown"),
                    dsc.caller().orElse(null),
                    dsc.isDistress(),
                    dsc.sentence(),
                    frame.reception().snrDb());
        });
    }
}

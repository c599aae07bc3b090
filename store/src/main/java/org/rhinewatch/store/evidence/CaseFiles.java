package org.rhinewatch.store.evidence;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.frame.FrameRow;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Gathers what a case rests on. */
@Singleton
public class CaseFiles {
    // Evidence names AIS and ASM by site and millisecond. Where a log stamps many alike, the vessel's own are meant.
    private static final String FRAMES = """
            SELECT json_build_object('site', ref.site, 'time', coalesce(found.time, ref.time), 'id', coalesce(found.id, ref.id)) AS ref, CASE WHEN found.id IS NOT NULL THEN to_json(found) END AS frame
            FROM json_to_recordset(?::json) ref (site text, time timestamptz, id text, mmsi text) LEFT JOIN LATERAL (
                SELECT * FROM frame
                WHERE time BETWEEN ref.time - interval '1 millisecond' AND ref.time + interval '1 millisecond'
                  AND site = ref.site AND (id = ref.id OR ref.id IS NULL AND type IN ('ais', 'asm'))
                ORDER BY (frame.mmsi = ref.mmsi::int) IS NOT TRUE
                FETCH FIRST ROW WITH TIES) found ON true""";

    private final Database database;
    private final Findings findings;
    private final Senders senders;

    CaseFiles(Database database, Findings findings, Senders senders) {
        this.database = database;
        this.findings = findings;
        this.senders = senders;
    }

    private record Found(FrameRef ref, @Nullable FrameRow frame) {}

    private record Wanted(
            SiteId site,
            Instant time,
            @Nullable String id,
            @Nullable Mmsi mmsi) {}

    public CaseFile of(Case summary) {
        List<StoredFinding> all = new ArrayList<>();
        Cursor after = null;
        do {
            Page<StoredFinding> page =
                    findings.list(new Selection(null, null, null, 1_000, after), FindingFilter.ofCase(summary.id()));
            all.addAll(page.items());
            after = page.next() == null ? null : Cursor.decode(page.next());
        } while (after != null);
        Sender sender = senders.of(
                        summary, all.stream().filter(CaseFile::stands).toList())
                .orElse(null);
        return new CaseFile(summary, all, sender, sender == null ? null : positionOf(sender));
    }

    /** The frames that these findings name, each once, oldest first. */
    public List<CaseFile.Exhibit> exhibitsOf(List<StoredFinding> named) {
        List<Wanted> wanted = named.stream()
                .flatMap(finding -> finding.evidence().frames().stream().map(ref -> wanted(ref, finding)))
                .distinct()
                .toList();
        return database.list(Found.class, FRAMES, Json.text(wanted)).stream()
                .map(found -> new CaseFile.Exhibit(found.ref, found.frame == null ? null : found.frame.text()))
                .distinct()
                .sorted(Comparator.comparing(CaseFile.Exhibit::ref))
                .toList();
    }

    /** Those that are still stored. */
    public List<Frame> framesOf(StoredFinding finding) {
        return exhibitsOf(List.of(finding)).stream()
                .flatMap(exhibit -> Stream.ofNullable(exhibit.json()))
                .map(FrameJson::read)
                .toList();
    }

    private static Wanted wanted(FrameRef ref, StoredFinding finding) {
        return new Wanted(ref.site(), ref.time(), ref.id(), finding.mmsi());
    }

    private @Nullable Position positionOf(Sender sender) {
        StoredFinding latest = sender.findings().get(sender.findings().size() - 1);
        return latest.timeGuessed()
                ? null
                : database
                        .list(
                                Position.class,
                                """
                                SELECT lat, lon FROM track_point, (VALUES (?::timestamptz)) given (at)
                                WHERE mmsi = ? AND minute BETWEEN at - interval '6 minutes' AND at + interval '6 minutes'
                                ORDER BY abs(extract(epoch FROM time - at)) LIMIT 1""",
                                latest.time(),
                                sender.identity().mmsi())
                        .stream()
                        .findFirst()
                        .orElse(null);
    }
}

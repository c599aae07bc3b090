package org.rhinewatch.store.finding;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.identity.CodeClaims;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.Sites;

/** Lists findings. One that was merged into another is left out, so that one event is one finding. */
@Singleton
public class Findings {
    private static final String SELECT = """
            SELECT to_jsonb(finding) || '{"result": "finding"}' AS finding, withdrawn_reason,
                   claims_at(ARRAY [atis], time, time_guessed) AS claims
            FROM finding""";

    private final Database database;
    private final Sites sites;

    Findings(Database database, Sites sites) {
        this.database = database;
        this.sites = sites;
    }

    private record Row(Finding finding, @Nullable String withdrawnReason, List<CodeClaims> claims) {}

    /** Oldest first. Possible violations come only when that kind is asked for. */
    public Page<StoredFinding> list(
            Selection selection,
            @Nullable String rule,
            Finding.@Nullable Kind kind,
            StoredFinding.@Nullable Status status) {
        Where where = selection
                .inPeriodAfterCursor()
                .and("merged_into IS NULL")
                .and("? = ANY (sites)", selection.site())
                .and("rule = ?", rule)
                .and("(withdrawn_reason IS NULL) = (? = 'OPEN')", status);
        if (kind == null) {
            where.and("kind <> 'possible'");
        } else {
            where.and("kind = lower(?)", kind);
        }
        List<StoredFinding> rows = read(where + "ORDER BY time, id" + selection.limitClause(), where.parameters());
        return Page.of(rows, selection.limit(), finding -> new Cursor(finding.time(), "", finding.id()));
    }

    /** The violations and alerts that stand, newest first. */
    public List<StoredFinding> latest(int count) {
        return read(
                " WHERE withdrawn_reason IS NULL AND kind <> 'possible' ORDER BY time DESC, id DESC LIMIT ?", count);
    }

    private List<StoredFinding> read(String clauses, Object... parameters) {
        List<Site> declared = sites.all();
        return database.list(Row.class, SELECT + clauses, parameters).stream()
                .map(row -> describe(row, declared))
                .toList();
    }

    private static StoredFinding describe(Row row, List<Site> declared) {
        Finding finding = row.finding;
        Speaker speaker = row.claims.isEmpty() ? null : row.claims.get(0).speaker(finding.sites(), declared);
        return new StoredFinding(
                finding.id(),
                finding.rule(),
                finding.kind(),
                finding.time(),
                finding.timeGuessed(),
                finding.sites(),
                finding.channel(),
                row.withdrawnReason == null ? StoredFinding.Status.OPEN : StoredFinding.Status.WITHDRAWN,
                speaker == null ? null : speaker.mmsi(),
                finding.atis(),
                speaker == null
                        ? List.of()
                        : speaker.candidates().stream()
                                .filter(holder -> holder.mmsi() != null)
                                .toList(),
                speaker,
                finding.detail(),
                finding.summary(),
                finding.clause(),
                finding.evidence(),
                row.withdrawnReason);
    }
}

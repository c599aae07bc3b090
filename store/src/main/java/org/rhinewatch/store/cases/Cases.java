package org.rhinewatch.store.cases;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Gathers findings into cases, and keeps what officers write about them. */
@Singleton
public class Cases {
    private static final String ENTRIES = """
            SELECT coalesce(lead.subject, entry.subject) AS case_id, entry.id, entry.time, author, kind, value
            FROM case_entry entry LEFT JOIN lead USING (finding_id)""";

    private static final String CASES = """
            WITH entry AS (ENTRIES),
            noted AS (
                SELECT case_id,
                       (array_agg(value ORDER BY id DESC) FILTER (WHERE kind = 'status'))[1] AS marked,
                       max(time) FILTER (WHERE kind = 'status') AS marked_at,
                       max(time) FILTER (WHERE kind = 'status' AND value = 'warned') AS warned_at,
                       max(time) FILTER (WHERE kind = 'status' AND value = 'fixed') AS fixed_at,
                       nullif((array_agg(value ORDER BY id DESC) FILTER (WHERE kind = 'assignee'))[1], '') AS assignee,
                       nullif((array_agg(value ORDER BY id DESC) FILTER (WHERE kind = 'mmsi'))[1], '') AS identified,
                       (array_agg(author ORDER BY id DESC) FILTER (WHERE kind = 'mmsi'))[1] AS identifier
                FROM entry GROUP BY 1),
            gathered AS (
                SELECT subject AS id, min(vessel_mmsi) AS named, (array_agg(atis ORDER BY until DESC) FILTER (WHERE atis IS NOT NULL))[1] AS atis,
                       min(time) AS time, max(until) AS until, array_agg(DISTINCT rule) AS rules,
                       string_agg(DISTINCT array_to_string(sites, ' '), ' ') AS site_words,
                       count(*) FILTER (WHERE stands) AS findings, count(*) FILTER (WHERE status = 'open') AS open_findings,
                       coalesce(sum(count) FILTER (WHERE stands), 0) AS repeats,
                       sum(CASE WHEN NOT stands OR until < warned_at THEN 0 WHEN time > warned_at THEN count WHEN until >= warned_at THEN 1 END)
                           FILTER (WHERE warned_at IS NOT NULL) AS repeats_since_warning,
                       coalesce(bool_or(stands AND until > marked_at AND marked IN ('fixed', 'closed')), false) AS reopened,
                       (array_agg(listed.id ORDER BY time DESC))[1] AS latest
                FROM (SELECT *, status <> 'dismissed' AS stands FROM listed_finding
                      WHERE IN_A_CASE AND status <> 'withdrawn' AND subject IS NOT NULL) listed
                LEFT JOIN noted ON case_id = subject GROUP BY subject)
            SELECT *, vessel_at(mmsi, until) AS vessel,
                   CASE WHEN mmsi IS NULL THEN (SELECT candidates FROM lead WHERE finding_id = latest) ELSE '[]' END AS candidates
            FROM (SELECT * FROM (
                      SELECT *, coalesce(named, identified) AS mmsi,
                             CASE WHEN named IS NULL AND identified IS NOT NULL THEN identifier END AS identified_by,
                             ARRAY (SELECT DISTINCT string_to_table(site_words, ' ') ORDER BY 1) AS sites,
                             CASE WHEN findings = 0 THEN 'dismissed' WHEN reopened THEN 'open' ELSE coalesce(marked, 'open') END AS status
                      FROM gathered LEFT JOIN noted ON case_id = id) cases
                  CLAUSES) page""".replace("ENTRIES", ENTRIES).replace("IN_A_CASE", Findings.IN_A_CASE);

    /** A query for the ids of the cases whose evidence must be kept. */
    public static final String OPEN_IDS =
            "SELECT id FROM (" + CASES.replace("CLAUSES", "WHERE status IN ('open', 'warned')") + ") open";

    private final Database database;

    Cases(Database database) {
        this.database = database;
    }

    private record Noted(
            Case.State status,
            @Nullable String assignee,
            @Nullable Mmsi mmsi,
            @Nullable String note) {
        static Noted of(Case state, @Nullable String note) {
            return new Noted(state.status(), state.assignee(), state.mmsi(), note);
        }
    }

    private record Successor(String subject) {}

    /** The latest heard first. A period selects the cases that reach into it. */
    public Page<Case> list(
            Selection selection, Case.@Nullable State status, @Nullable String assignee, @Nullable Mmsi mmsi) {
        Where where = new Where()
                .and("until >= ?", selection.from())
                .and("time < ?", selection.to())
                .and("? = ANY (sites)", selection.site())
                .and("status = lower(?)", status)
                .and("assignee = ?", assignee)
                .and("mmsi = ?", mmsi);
        return Page.counted(
                database.list(
                        Case.class,
                        CASES.replace("CLAUSES", where + "ORDER BY until DESC, id" + selection.offsetClause()),
                        where.parameters()),
                selection);
    }

    /** A radio's case is named after a finding. If late frames have joined it to another radio's, it gives that one. */
    public Optional<Case> find(String id) {
        return named(id)
                .or(() -> database
                        .list(
                                Successor.class,
                                "SELECT subject FROM lead WHERE finding_id = substring(? FROM '^radio-(.*)') AND subject LIKE 'radio-%'",
                                id)
                        .stream()
                        .findFirst()
                        .flatMap(successor -> named(successor.subject)));
    }

    private Optional<Case> named(String id) {
        return database.list(Case.class, CASES.replace("CLAUSES", "WHERE id = ?"), id).stream()
                .findFirst();
    }

    /** Oldest first. */
    public List<Case.Entry> entries(String id) {
        return database.list(
                Case.Entry.class, "SELECT * FROM (" + ENTRIES + ") entry WHERE case_id = ? ORDER BY id", id);
    }

    public void change(Case changed, CaseChange change, String author) {
        if (change.mmsi() != null && changed.id().startsWith("mmsi-")) {
            throw new IllegalArgumentException("the findings of this case name their vessel themselves");
        }
        database.inTransaction(sql -> {
            sql.execute("""
                    INSERT INTO case_entry (subject, finding_id, kind, value, author)
                    SELECT given.subject, (SELECT id FROM listed_finding WHERE subject = given.subject AND subject NOT LIKE 'mmsi-%'
                                           AND status <> 'withdrawn' ORDER BY time, id LIMIT 1), kind, value, ?
                    FROM (VALUES (?)) given (subject),
                         (VALUES ('status', lower(?)), ('assignee', ?), ('mmsi', ?), ('note', ?)) entry (kind, value)
                    WHERE value IS NOT NULL""", author, changed.id(), change.status(), change.assignee(), change.mmsi(), change.note());
            sql.execute(ChangeListener.ANNOUNCE);
        });
        Changes.note(
                "case",
                changed.id(),
                Noted.of(changed, null),
                Noted.of(find(changed.id()).orElse(changed), change.note()));
    }
}

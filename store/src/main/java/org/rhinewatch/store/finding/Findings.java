package org.rhinewatch.store.finding;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.identity.CodeClaims;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.rule.RuleBooks;

/** Lists findings, each with its status and whom it is about. */
@Singleton
public class Findings {
    /** The condition under which a finding counts towards its case. */
    public static final String IN_A_CASE = "(kind = 'violation' OR kind = 'possible' AND status = 'confirmed')";

    /** What was older than this on reaching the server is past. */
    public static final Duration PAST = Duration.ofHours(1);

    /** These say that the code's owner may not be the sender. */
    private static final Set<Rule> OF_A_STRAY_CODE = Set.of(Rule.ATIS_CLONED, Rule.ATIS_POSITION);

    private static final String SELECT = """
            SELECT to_jsonb(listed) - 'summary' || jsonb_build_object('result', 'finding', 'message', words.message) AS finding,
                   status, raised_at, subject, candidates, decision, exemption,
                   words.withdrawn, claims_at(ARRAY [atis], time, time_guessed) AS claims,
                   vessel_at(vessel_mmsi, until) AS vessel
            FROM (SELECT * FROM listed_finding CLAUSES) listed,
                 LATERAL (SELECT coalesce(message, to_jsonb(summary)) AS message,
                                 coalesce(withdrawn_message, to_jsonb(withdrawn_reason)) AS withdrawn
                          FROM finding WHERE id = listed.id LIMIT 1) words""";

    private final Database database;
    private final RuleBooks books;

    Findings(Database database, RuleBooks books) {
        this.database = database;
        this.books = books;
    }

    private record Row(
            Finding finding,
            Status status,
            Instant raisedAt,
            @Nullable String subject,
            @Nullable List<Candidate> candidates,
            StoredFinding.@Nullable Decision decision,
            @Nullable String exemption,
            @Nullable Message withdrawn,
            List<CodeClaims> claims,
            @Nullable Vessel vessel) {}

    /** Oldest first. */
    public Page<StoredFinding> list(Selection selection, FindingFilter filter) {
        Where where = filter.narrow(selection.inPeriodAfterCursor().and("? = ANY (sites)", selection.site()));
        List<StoredFinding> rows = read(where + selection.orderClause(), where.parameters());
        return Page.of(rows, selection.limit(), finding -> new Cursor(finding.time(), "", finding.id()));
    }

    /** The violations and alerts that stand, newest first. */
    public List<StoredFinding> latest(int count, @Nullable Instant before) {
        Where where = FindingFilter.ALL.narrow(
                new Where().and("status IN ('open', 'confirmed')").and("time <= ?", before));
        return read(where + "ORDER BY time DESC, id DESC LIMIT " + count, where.parameters());
    }

    /** An id that was merged into another finding gives that one. */
    public Optional<StoredFinding> find(String id) {
        return read("""
                WHERE id = ANY (ARRAY (SELECT other.id FROM finding old, finding other
                                       WHERE old.id = ? AND other.rule = old.rule AND other.anchors && (old.anchors || old.merged_into)))
                ORDER BY id <> ?, time LIMIT 1""", id, id).stream().findFirst();
    }

    /** Those that began within so long of one of these minutes, of every kind but remarks. */
    public List<StoredFinding> near(Collection<Instant> minutes, Duration within) {
        return read("""
                WHERE kind <> 'remark' AND id IN (SELECT id FROM unnest(?::timestamptz[]) minute, finding
                                                  WHERE time BETWEEN minute - ?::interval AND minute + ?::interval)""", minutes, within, within);
    }

    private List<StoredFinding> read(String clauses, Object... parameters) {
        Regime regime = books.regime();
        return database.list(Row.class, SELECT.replace("CLAUSES", clauses), parameters).stream()
                .map(row -> describe(row, regime))
                .toList();
    }

    private static StoredFinding describe(Row row, Regime regime) {
        Finding finding = row.finding;
        Speaker speaker = row.claims.isEmpty() ? null : row.claims.get(0).speaker(finding.sites(), regime);
        Mmsi mmsi = finding.mmsi() != null || speaker == null || isOfAStrayCode(finding.rule())
                ? finding.mmsi()
                : speaker.mmsi();
        return new StoredFinding(
                finding.id(),
                finding.rule(),
                finding.kind(),
                finding.time(),
                finding.until(),
                finding.count(),
                finding.timeGuessed(),
                finding.sites(),
                finding.channel(),
                finding.frequencyHz(),
                row.status,
                mmsi,
                finding.atis(),
                row.vessel != null
                                && row.vessel.mmsi().equals(mmsi)
                                && !row.vessel.mmsi().isPlaceholder()
                        ? row.vessel
                        : null,
                mmsi == null ? candidates(row, speaker, regime) : List.of(),
                speaker,
                finding.detail(),
                finding.summary(),
                finding.message(),
                finding.clause(),
                finding.evidence(),
                finding.incident(),
                row.raisedAt,
                finding.until().isBefore(row.raisedAt.minus(PAST)),
                finding.kind() == Finding.Kind.ALERT ? null : row.subject,
                row.decision,
                row.exemption,
                row.withdrawn == null ? null : row.withdrawn.sentenceIn(Locale.ENGLISH),
                row.withdrawn);
    }

    private static boolean isOfAStrayCode(String rule) {
        return OF_A_STRAY_CODE.contains(Rule.named(rule));
    }

    private static List<Candidate> candidates(Row row, @Nullable Speaker speaker, Regime regime) {
        if (speaker != null && !speaker.candidates().isEmpty() && !isOfAStrayCode(row.finding.rule())) {
            return speaker.candidates().stream()
                    .flatMap(holder -> Stream.ofNullable(holder.mmsi())
                            .map(mmsi -> new Candidate(
                                    mmsi,
                                    holder.name(),
                                    null,
                                    List.of("She has a claim to the code: "
                                            + holder.basis().explanation() + "."))))
                    .toList();
        }
        return row.candidates != null && allowsCandidates(regime, row.finding.sites()) ? row.candidates : List.of();
    }

    public static boolean allowsCandidates(Regime regime, List<SiteId> sites) {
        return regime.terms(Rule.ATIS_MISSING, sites, null)
                .atEachSite(Settings.CANDIDATES)
                .allMatch(allowed -> allowed);
    }
}

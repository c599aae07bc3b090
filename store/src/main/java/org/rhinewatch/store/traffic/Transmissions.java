package org.rhinewatch.store.traffic;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.river.CentreLine;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.identity.CodeClaims;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.rule.RuleBooks;

/** The radio log. */
@Singleton
public class Transmissions {
    private static final String SELECT =
            "SELECT id, to_jsonb(transmission) AS logged, claims_at(atis, time, time_guessed) AS claims FROM transmission";

    private final Database database;
    private final RuleBooks books;

    Transmissions(Database database, RuleBooks books) {
        this.database = database;
        this.books = books;
    }

    private record Row(String id, LoggedTransmission logged, List<CodeClaims> claims) {}

    /** Oldest first. */
    public Page<StoredTransmission> list(Selection selection, @Nullable Channel channel) {
        Where where = selection
                .inPeriodAfterCursor()
                .and("? = ANY (sites)", selection.site())
                .and("channel = ?", channel);
        List<StoredTransmission> rows = read(where + selection.orderClause(), where.parameters());
        return Page.of(rows, selection.limit(), row -> new Cursor(row.logged().time(), "", row.id()));
    }

    public Optional<StoredTransmission> find(String id) {
        return read(" WHERE id = ?", id).stream().findFirst();
    }

    /** Newest first: those that had ended by then. */
    public List<StoredTransmission> latest(int count, @Nullable Instant by) {
        Where where = new Where().and("time <= ? AND \"end\" <= ?", by, by);
        return read(where + "ORDER BY time DESC, id DESC LIMIT " + count, where.parameters());
    }

    /** Those with a code to which she alone had the best claim that day, and her DSC calls. */
    public Page<StoredTransmission> of(Mmsi vessel, List<String> codes, Selection selection) {
        Where where = selection.inPeriodAfterCursor().and("""
                caller = ? OR atis && ?::text[] AND EXISTS (
                    SELECT FROM attribution WHERE code = ANY (atis) AND day = (time AT TIME ZONE 'UTC')::date
                                              AND jsonb_array_length(holders) = 1 AND holders -> 0 ->> 'mmsi' = ?)""", vessel, codes, vessel);
        return Page.of(
                read(where + selection.orderClause(), where.parameters()),
                selection.limit(),
                row -> new Cursor(row.logged().time(), "", row.id()));
    }

    private List<StoredTransmission> read(String clauses, Object... parameters) {
        Regime regime = books.regime();
        return database.list(Row.class, SELECT + clauses, parameters).stream()
                .map(row -> describe(row, regime))
                .toList();
    }

    private static StoredTransmission describe(Row row, Regime regime) {
        List<Speaker> speakers = row.claims.stream()
                .map(claims -> claims.speaker(row.logged.sites(), regime))
                .toList();
        Position position = speakers.size() != 1
                ? null
                : row.claims.get(0).claimants().stream()
                        .filter(claimant ->
                                claimant.holder().equals(speakers.get(0).vessel()))
                        .flatMap(claimant -> Stream.ofNullable(claimant.position()))
                        .findFirst()
                        .orElse(null);
        return new StoredTransmission(
                row.id,
                row.logged,
                speakers,
                position == null ? null : CentreLine.near(position).orElse(null));
    }
}

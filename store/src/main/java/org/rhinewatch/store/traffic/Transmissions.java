package org.rhinewatch.store.traffic;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.rule.Regime;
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
        List<StoredTransmission> rows = read(where + "ORDER BY time, id" + selection.limitClause(), where.parameters());
        return Page.of(rows, selection.limit(), row -> new Cursor(row.logged().time(), "", row.id()));
    }

    public Optional<StoredTransmission> find(String id) {
        return read(" WHERE id = ?", id).stream().findFirst();
    }

    /** Newest first. */
    public List<StoredTransmission> latest(int count) {
        return read(" ORDER BY time DESC, id DESC LIMIT ?", count);
    }

    private List<StoredTransmission> read(String clauses, Object... parameters) {
        Regime regime = books.regime();
        return database.list(Row.class, SELECT + clauses, parameters).stream()
                .map(row -> new StoredTransmission(
                        row.id,
                        row.logged,
                        row.claims.stream()
                                .map(claims -> claims.speaker(row.logged.sites(), regime))
                                .toList()))
                .toList();
    }
}

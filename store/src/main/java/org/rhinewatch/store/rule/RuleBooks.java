package org.rhinewatch.store.rule;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.UnaryOperator;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.site.SiteList;

/** Reads and edits the one rule book. */
@Singleton
public class RuleBooks {
    public static final String ID = "book";
    /** It travels as one Kafka record, and the tasks keep it beside the sites. */
    private static final int MAX_BYTES = 500_000;

    private final Database database;
    private final SiteList sites;

    RuleBooks(Database database, SiteList sites) {
        this.database = database;
        this.sites = sites;
    }

    public record Row(RuleBook book) {}

    public RuleBook current() {
        return bookIn(database.list(Row.class, "SELECT book FROM rule_book"));
    }

    public Regime regime() {
        return Regime.of(sites.all(), current());
    }

    /** @throws IllegalArgumentException if the edit does, or the book grows too large */
    public void edit(UnaryOperator<RuleBook> edit) {
        BookChange change = database.compute(sql -> {
            sql.execute("LOCK TABLE rule_book IN EXCLUSIVE MODE");
            RuleBook before = bookIn(sql.list(Row.class, "SELECT book FROM rule_book"));
            RuleBook book = edit.apply(before);
            if (Json.bytes(book).length > MAX_BYTES) {
                throw new IllegalArgumentException(
                        "settings, zones and shore stations would take over 500 kB; draw zones with fewer corners");
            }
            sql.execute("""
                    INSERT INTO rule_book VALUES (?, ?::jsonb, false)
                    ON CONFLICT (id) DO UPDATE SET book = excluded.book, published = false""", ID, Json.text(book));
            sql.execute(ChangeListener.ANNOUNCE);
            return new BookChange(before, book);
        });
        change.note();
    }

    private static RuleBook bookIn(List<Row> rows) {
        return rows.isEmpty() ? RuleBook.STANDARD : rows.get(0).book();
    }
}

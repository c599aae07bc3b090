package org.rhinewatch.store.reference;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.rule.RuleBooks;

/** Hands out the rows that have yet to be copied. They count as copied only when the receiver returns. */
@Singleton
public class ReferenceChanges {
    private final Database database;

    ReferenceChanges(Database database) {
        this.database = database;
    }

    public void takeSites(Consumer<List<Site>> receiver) {
        take("site", Site.class, site -> site.id().text(), receiver);
    }

    public void takeRegisterUpdates(Consumer<Stream<RegisterUpdate>> receiver) {
        take(
                "register_entry",
                RegisterRow.class,
                RegisterRow::id,
                rows -> receiver.accept(rows.stream().map(row -> new RegisterUpdate(row, false))));
        database.inTransaction(sql -> {
            List<RegisterRow> gone = sql.changed(RegisterRow.class, """
                    DELETE FROM register_removal
                    WHERE id = ANY (ARRAY (SELECT id FROM register_removal LIMIT 10000 FOR UPDATE SKIP LOCKED)) RETURNING *""");
            if (!gone.isEmpty()) {
                receiver.accept(gone.stream().map(row -> new RegisterUpdate(row, true)));
            }
        });
    }

    public void takeRuleBook(Consumer<RuleBook> receiver) {
        take(
                "rule_book",
                RuleBooks.Row.class,
                row -> RuleBooks.ID,
                rows -> receiver.accept(rows.get(0).book()));
    }

    /** For a Kafka that has lost them or never had them. */
    public void markAllChanged() {
        database.inTransaction(
                sql -> sql.execute(
                        "UPDATE rule_book SET published = false; UPDATE site SET published = false; UPDATE register_entry SET published = false"));
    }

    private <T> void take(String table, Class<T> type, Function<T, String> idOf, Consumer<List<T>> receiver) {
        database.inTransaction(sql -> {
            // The lock keeps an edit, or another process, from coming between the copy and the mark.
            List<T> rows = sql.list(
                    type, "SELECT * FROM " + table + " WHERE NOT published LIMIT 10000 FOR UPDATE SKIP LOCKED");
            if (!rows.isEmpty()) {
                receiver.accept(rows);
                sql.execute(
                        "UPDATE " + table + " SET published = true WHERE id = ANY (?)",
                        rows.stream().map(idOf).toList());
            }
        });
    }
}

package org.rhinewatch.store.finding;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;

/** Confirms, dismisses and reopens findings. A decision holds for any later finding of that rule on the same frames. */
@Singleton
public class Decisions {
    private final Database database;

    Decisions(Database database) {
        this.database = database;
    }

    private record Decided(String id, Status status) {}

    private record Ruling(Status status, @Nullable String note) {}

    /**
     * A distress is decided only where it is named alone, so that no sweep through a list silences one.
     *
     * @return the ids of those that were decided; withdrawn ones are not
     */
    public List<String> decide(Collection<String> findingIds, Status status, @Nullable String note, String author) {
        boolean alone = Set.copyOf(findingIds).size() == 1;
        return decide(
                new Where().and("id = ANY (?)", findingIds).and("rule <> 'distress' OR ?", alone),
                status,
                note,
                author);
    }

    /** Does nothing where somebody else was quicker, and tells whether it did. */
    public boolean acknowledge(String incidentId, String author) {
        return !decide(new Where().and("id = ? AND status = 'open'", incidentId), Status.CONFIRMED, null, author)
                .isEmpty();
    }

    /** For the case's findings on which nobody has decided yet. */
    public List<String> decideOpenOf(String caseId, Status status, @Nullable String note, String author) {
        return decide(FindingFilter.ofCase(caseId).narrow(new Where().and("status = 'open'")), status, note, author);
    }

    private List<String> decide(Where where, Status status, @Nullable String note, String author) {
        if (status == Status.WITHDRAWN) {
            throw new IllegalArgumentException(
                    "only evidence withdraws a finding; status must be confirmed, dismissed or open");
        }
        List<Decided> found = database.list(
                Decided.class,
                "SELECT id, status FROM listed_finding" + where.and("status <> 'withdrawn'"),
                where.parameters());
        List<String> ids = found.stream().map(Decided::id).toList();
        database.inTransaction(sql -> {
            sql.execute("""
                    INSERT INTO decision (rule, anchors, status, note, author)
                    SELECT rule, anchors, lower(?), ?, ? FROM finding WHERE id = ANY (?)""", status, note, author, ids);
            sql.execute(
                    "INSERT INTO stale_minute SELECT DISTINCT date_trunc('minute', time) FROM finding WHERE id = ANY (?)",
                    ids);
            sql.execute(ChangeListener.ANNOUNCE);
        });
        found.forEach(old -> Changes.note("finding", old.id, new Ruling(old.status, null), new Ruling(status, note)));
        return ids;
    }
}

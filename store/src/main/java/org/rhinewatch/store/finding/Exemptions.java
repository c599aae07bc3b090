package org.rhinewatch.store.finding;

import jakarta.inject.Singleton;
import java.util.List;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.ChangeListener;
import org.rhinewatch.store.db.Database;

/** Reads and writes exemptions. */
@Singleton
public class Exemptions {
    private final Database database;

    Exemptions(Database database) {
        this.database = database;
    }

    public List<Exemption> all() {
        return database.list(Exemption.class, "SELECT * FROM exemption ORDER BY id");
    }

    public void put(Exemption exemption) {
        Exemption before = all().stream()
                .filter(old -> old.id().equals(exemption.id()))
                .findFirst()
                .orElse(null);
        database.inTransaction(sql -> {
            sql.execute("DELETE FROM exemption WHERE id = ?", exemption.id());
            sql.executeBatch(
                    "INSERT INTO exemption SELECT * FROM jsonb_populate_recordset(NULL::exemption, ?::jsonb)",
                    List.of(exemption));
            sql.execute(ChangeListener.ANNOUNCE);
        });
        Changes.note("exemption", exemption.id(), before, exemption);
    }

    public void remove(String id) {
        database.compute(sql -> sql.changed(Exemption.class, "DELETE FROM exemption WHERE id = ? RETURNING *", id))
                .forEach(old -> Changes.note("exemption", id, old, null));
    }
}

package org.rhinewatch.store.alert;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.db.Database;

/** Who is told, and the vessels that are watched for. */
@Singleton
public class Recipients {
    private final Database database;

    Recipients(Database database) {
        this.database = database;
    }

    public record Watched(Mmsi mmsi, @Nullable String name, String note) {}

    public List<Recipient> all() {
        return database.list(Recipient.class, "SELECT * FROM recipient ORDER BY id");
    }

    public void add(String target, List<Recipient.Topic> topics) {
        database.execute(
                "INSERT INTO recipient (target, topics) VALUES (?, ?)", Recipient.checkedTarget(target), topics);
    }

    public void remove(long id) {
        database.execute("DELETE FROM recipient WHERE id = ?", id);
    }

    /** It goes the way of every other notice, but without waiting for a retry's turn. */
    public void test(long id) {
        database.execute("""
    WITH freed AS (UPDATE recipient SET held_until = now(), failures = 0, error = NULL WHERE id = ? RETURNING id)
    INSERT INTO notice SELECT id, 'test ' || now(), 'TEST', now(), 'This is a test of the alerts.', 'alerts', true FROM freed""", id);
    }

    public List<Watched> watched() {
        return database.list(
                Watched.class,
                "SELECT mmsi, vessel_at(mmsi, now()) ->> 'name' AS name, note FROM watched_vessel ORDER BY mmsi");
    }

    public void watch(Mmsi mmsi, String note) {
        database.execute(
                "INSERT INTO watched_vessel VALUES (?, ?) ON CONFLICT (mmsi) DO UPDATE SET note = excluded.note",
                mmsi,
                note);
    }

    public void unwatch(Mmsi mmsi) {
        database.execute("DELETE FROM watched_vessel WHERE mmsi = ?", mmsi);
    }
}

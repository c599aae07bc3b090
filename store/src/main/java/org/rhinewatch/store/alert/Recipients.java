package org.rhinewatch.store.alert;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.Database;

/** Who is told, and the vessels that are watched for. */
@Singleton
public class Recipients {
    private final Database database;

    Recipients(Database database) {
        this.database = database;
    }

    public record Watched(Mmsi mmsi, @Nullable String name, String note) {}

    private record Told(List<Recipient.Topic> topics) {}

    private record Note(String note) {}

    public List<Recipient> all() {
        return database.list(Recipient.class, "SELECT * FROM recipient ORDER BY id");
    }

    public void add(String target, List<Recipient.Topic> topics) {
        database.compute(sql -> sql.changed(
                        Recipient.class,
                        "INSERT INTO recipient (target, topics) VALUES (?, ?) RETURNING *",
                        Recipient.checkedTarget(target),
                        topics))
                .forEach(added -> Changes.note("recipient", added.label(), null, new Told(added.topics())));
    }

    public void remove(long id) {
        database.compute(sql -> sql.changed(Recipient.class, "DELETE FROM recipient WHERE id = ? RETURNING *", id))
                .forEach(old -> Changes.note("recipient", old.label(), new Told(old.topics()), null));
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
        List<Note> before = database.list(Note.class, "SELECT note FROM watched_vessel WHERE mmsi = ?", mmsi);
        database.execute(
                "INSERT INTO watched_vessel VALUES (?, ?) ON CONFLICT (mmsi) DO UPDATE SET note = excluded.note",
                mmsi,
                note);
        Changes.note("watched-vessel", mmsi, before.isEmpty() ? null : before.get(0), new Note(note));
    }

    public void unwatch(Mmsi mmsi) {
        database.compute(sql ->
                        sql.changed(Note.class, "DELETE FROM watched_vessel WHERE mmsi = ? RETURNING note", mmsi))
                .forEach(old -> Changes.note("watched-vessel", mmsi, old, null));
    }
}

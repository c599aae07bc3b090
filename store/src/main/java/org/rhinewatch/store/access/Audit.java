package org.rhinewatch.store.access;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Who logged in, looked at whom, exported or changed what. */
@Singleton
public class Audit {
    private static final String INSERT =
            "INSERT INTO audit (kind, actor, role, token, address, action, status, changes) VALUES (?, ?, ?, ?, ?, left(?, 2000), ?, ?::jsonb)";

    private final Database database;

    Audit(Database database) {
        this.database = database;
    }

    public enum Kind {
        LOGIN,
        /** A wrong password, or a route or page that the role may not use. */
        REFUSAL,
        LOOKUP,
        EXPORT,
        CHANGE;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * @param actor empty for a failed login under an unknown name
     * @param token its id
     * @param status of the API's answer
     */
    public record Entry(
            long id,
            Instant time,
            Kind kind,
            String actor,
            @Nullable Role role,
            @Nullable String token,
            String address,
            String action,
            @Nullable Integer status,
            List<ObjectChange> changes) {}

    public void note(
            Kind kind,
            Actor actor,
            String address,
            String action,
            @Nullable Integer status,
            List<ObjectChange> changes) {
        database.execute(
                INSERT,
                kind,
                actor.name(),
                actor.role(),
                actor.token(),
                address,
                action.replaceAll("\\p{Cc}", " "),
                status,
                Json.text(changes));
    }

    public void note(Kind kind, Actor actor, String address, String action) {
        note(kind, actor, address, action, null, List.of());
    }

    void noteFailedLogin(String name, String address) {
        database.execute(INSERT, Kind.REFUSAL, name, null, null, address, "Failed to log in", null, "[]");
    }

    public Page<Entry> list(Selection selection, @Nullable Kind kind, @Nullable String actor, @Nullable String text) {
        Where where = selection
                .inPeriod()
                .and("kind = ?", kind)
                .and("actor = ?", actor)
                .and("strpos(lower(action || ' ' || changes::text), lower(?)) > 0", text);
        Cursor after = selection.after();
        if (after != null && after.id().matches("\\d{1,18}")) {
            where.and(
                    "(time, id) " + (selection.newestFirst() ? "<" : ">") + " (?, ?)",
                    after.time(),
                    Long.valueOf(after.id()));
        }
        return Page.of(
                database.list(Entry.class, "SELECT * FROM audit" + where + selection.orderClause(), where.parameters()),
                selection.limit(),
                last -> new Cursor(last.time, "", String.valueOf(last.id)));
    }
}

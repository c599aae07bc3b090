package org.rhinewatch.store.evidence;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Keeps exported bundles. */
@Singleton
public class Bundles {
    private static final String SELECT = "SELECT id, case_id, time, author, sha256, bytes FROM bundle";

    private final Database database;

    Bundles(Database database) {
        this.database = database;
    }

    /** @param sha256 of the zip file */
    public record Bundle(String id, String caseId, Instant time, String author, String sha256, int bytes) {}

    private record Content(String base64) {}

    public void add(Bundle bundle, byte[] zip) {
        database.execute(
                "INSERT INTO bundle VALUES (?, ?, ?, ?, ?, ?, decode(?, 'base64'))",
                bundle.id,
                bundle.caseId,
                bundle.time,
                bundle.author,
                bundle.sha256,
                bundle.bytes,
                Base64.getEncoder().encodeToString(zip));
        Changes.note("bundle", bundle.id, null, bundle);
    }

    /** Oldest first. */
    public Page<Bundle> list(Selection selection, @Nullable String caseId) {
        Where where = selection.inPeriodAfterCursor().and("case_id = ?", caseId);
        return Page.of(
                database.list(
                        Bundle.class,
                        SELECT + where + "ORDER BY time, id" + selection.limitClause(),
                        where.parameters()),
                selection.limit(),
                last -> new Cursor(last.time, "", last.id));
    }

    public Optional<Bundle> find(String id) {
        return !id.matches("[\\w-]{1,64}")
                ? Optional.empty()
                : database.list(Bundle.class, SELECT + " WHERE id = ?", id).stream()
                        .findFirst();
    }

    /** In pieces, since a row crosses as JSON. */
    public byte[] zipOf(Bundle bundle) {
        ByteArrayOutputStream zip = new ByteArrayOutputStream(bundle.bytes);
        database.list(Content.class, """
                        SELECT encode(substr(zip, start, 3000000), 'base64') AS base64
                        FROM bundle, generate_series(1, length(zip), 3000000) start WHERE id = ? ORDER BY start""", bundle.id)
                .forEach(piece -> zip.writeBytes(Base64.getMimeDecoder().decode(piece.base64)));
        return zip.toByteArray();
    }
}

package org.rhinewatch.store.page;

import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import org.rhinewatch.core.json.Json;

/** The last item of a page: its time, and what orders items of equal time. */
public record Cursor(Instant time, String site, String id) {
    public static final Comparator<Cursor> ORDER =
            Comparator.comparing(Cursor::time).thenComparing(Cursor::site).thenComparing(Cursor::id);

    public Cursor {
        if (time == null || site == null || id == null) {
            throw new IllegalArgumentException("incomplete");
        }
    }

    public static Cursor after(String id) {
        return new Cursor(Instant.EPOCH, "", id);
    }

    public static Cursor decode(String text) {
        try {
            return Json.read(Base64.getUrlDecoder().decode(text), Cursor.class);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("not the 'next' of an earlier page", e);
        }
    }

    String encode() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(Json.bytes(this));
    }
}

package org.rhinewatch.store.frame;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.store.page.Cursor;

/** A row of the table of frames. An AIS frame is packed, and any other is plain. */
public record FrameRow(
        Instant time,
        String site,
        String id,
        @Nullable String json,
        @Nullable String packed) {
    /** As its site signed it. */
    public String text() {
        return packed != null ? Packing.unpack(packed) : Objects.requireNonNull(json);
    }

    Frame frame() {
        return FrameJson.read(text());
    }

    Cursor cursor() {
        return new Cursor(time, site, id);
    }
}

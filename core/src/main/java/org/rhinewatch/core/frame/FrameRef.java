package org.rhinewatch.core.frame;

import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;

/**
 * Names a stored frame, as evidence.
 *
 * @param id null for AIS and ASM, of which the tasks keep only the time, to the millisecond
 */
public record FrameRef(SiteId site, Instant time, @Nullable String id) implements Comparable<FrameRef> {
    private static final Comparator<FrameRef> ORDER = Comparator.comparing(FrameRef::time)
            .thenComparing(FrameRef::site)
            .thenComparing(ref -> Objects.toString(ref.id));

    public static FrameRef to(Frame frame) {
        return new FrameRef(frame.site(), frame.time(), frame.id());
    }

    @Override
    public int compareTo(FrameRef other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return site + "/" + (id != null ? id : time);
    }
}

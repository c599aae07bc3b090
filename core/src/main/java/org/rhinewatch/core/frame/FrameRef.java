package org.rhinewatch.core.frame;

import org.rhinewatch.core.site.SiteId;

/** Names a stored frame, as evidence. */
public record FrameRef(SiteId site, String id) {
    public static FrameRef to(Frame frame) {
        return new FrameRef(frame.site(), frame.id());
    }

    @Override
    public String toString() {
        return site + "/" + id;
    }
}

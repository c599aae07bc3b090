package org.rhinewatch.agent.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.SiteId;

/** Where an input's frames and remarks go. */
public record Outlet(SiteId site, @Nullable String source, Consumer<Frame> frames, Notices notices) {
    public Outlet(SiteId site, Consumer<Frame> frames, Notices notices) {
        this(site, null, frames, notices);
    }

    /** The same outlet, for frames that name their recording. */
    public Outlet from(String recording) {
        return new Outlet(site, recording, frames, notices);
    }

    public void emit(Reception reception, Body body) {
        emit(reception, body, 0);
    }

    public void emit(Reception reception, Body body, long place) {
        frames.accept(Frame.of(site, source, reception, body, place));
    }
}

package org.rhinewatch.streams.gate;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.core.site.SiteId;

/** What became of one record of the frame topics. */
public sealed interface Arrival {
    record Accepted(Frame frame) implements Arrival {}

    /** @param aheadAt the site, where the frame was dated in the future */
    record Refused(Rejection rejection, @Nullable SiteId aheadAt) implements Arrival {}
}

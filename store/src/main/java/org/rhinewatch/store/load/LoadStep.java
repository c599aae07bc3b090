package org.rhinewatch.store.load;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.SiteId;

/**
 * One channel's load at one site during one step.
 *
 * @param load busy over observed; null where nothing was observed
 * @param thresholdDb how far over the noise counted as busy; null where it is unknown or changed within the step
 * @param timeGuessed some of it comes from a recording without a time
 */
public record LoadStep(
        Instant time,
        SiteId site,
        Channel channel,
        double observedS,
        @Nullable Double busyS,
        @Nullable Double load,
        @Nullable Double thresholdDb,
        boolean timeGuessed) {}

package org.rhinewatch.core.frame;

import org.jspecify.annotations.Nullable;

/**
 * One unbroken stretch of observation of a channel. It begins at the frame's time and stays within that UTC minute.
 *
 * @param thresholdDb how far over the noise the channel counts as busy
 */
public record Occupancy(
        double observedS,
        double busyS,
        @Nullable Double noiseDbfs,
        @Nullable Double thresholdDb) implements Body {
    public Occupancy {
        if (!(observedS > 0 && observedS <= 60 && busyS >= 0 && busyS <= observedS)) {
            throw new IllegalArgumentException("observed_s must be over 0 and at most 60, and busy_s within it");
        }
    }
}

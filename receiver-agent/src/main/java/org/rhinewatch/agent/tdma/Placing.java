package org.rhinewatch.agent.tdma;

import org.jspecify.annotations.Nullable;

/**
 * Where a burst lies among the slots.
 *
 * @param slot the first that it took, 0 to 2249; null unless the time is good enough
 * @param slotCount how many it took
 * @param offsetMs how late in its slot it began; null unless the clock is good enough
 */
public record Placing(
        @Nullable Integer slot, int slotCount, @Nullable Double offsetMs) {}

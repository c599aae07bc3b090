package org.rhinewatch.core.frame;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.identity.Mmsi;

/** A decoded burst on a channel that is divided into slots. */
public interface SlotUser {
    /** Null where an ASM sender's number is no MMSI. */
    @Nullable
    Mmsi mmsi();

    int messageType();

    /** The first slot that it took, where the time is good enough to tell. */
    @Nullable
    Integer slot();

    /** How many slots it took, where a receiver measured that. */
    @Nullable
    Integer slotCount();

    /** How late in its slot it began, where the site's clock is good enough to tell. */
    @Nullable
    Double slotOffsetMs();

    /** @throws IllegalArgumentException naming the field at fault */
    static void check(@Nullable Integer slot, @Nullable Integer slotCount) {
        if (slot != null && (slot < 0 || slot >= Slots.PER_MINUTE)) {
            throw new IllegalArgumentException("slot must be 0 to " + (Slots.PER_MINUTE - 1));
        }
        if (slotCount != null && (slotCount < 1 || slotCount > Slots.PER_MINUTE)) {
            throw new IllegalArgumentException("slot_count must be 1 to " + Slots.PER_MINUTE);
        }
    }
}

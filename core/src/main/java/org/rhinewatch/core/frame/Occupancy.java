package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Slots;

/**
 * One unbroken stretch of observation of a channel. It begins at the frame's time and stays within that UTC minute.
 *
 * @param thresholdDb how far over the noise the channel counts as busy
 * @param firstSlot on AIS and ASM, the number of the slot with which {@code slots} begins
 * @param slots one letter for each slot from there on, which may run into the next minute
 * @param lasting a silent carrier that held the channel, which may be marked as a spur of the site
 */
public record Occupancy(
        double observedS,
        double busyS,
        @Nullable Double noiseDbfs,
        @Nullable Double thresholdDb,
        @Nullable Integer firstSlot,
        @Nullable String slots,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Lasting lasting)
        implements Body {
    /** @param aloneS the part of the busy time in which nobody called through it */
    public record Lasting(
            double aloneS,
            @Nullable Double levelDbfs,
            @Nullable Double offsetHz) {}

    public static final char DECODED = 'd';
    public static final char GARBLED = 'g';
    public static final char SILENT = '.';

    private static final Pattern SLOTS = Pattern.compile("[dg.]{1,2251}");

    public Occupancy {
        if (!(observedS > 0 && observedS <= 60 && busyS >= 0 && busyS <= observedS)) {
            throw new IllegalArgumentException("observed_s must be over 0 and at most 60, and busy_s within it");
        }
        if (lasting != null && !(lasting.aloneS >= 0 && lasting.aloneS <= busyS)) {
            throw new IllegalArgumentException("lasting.alone_s must lie within busy_s");
        }
        if (slots != null && (firstSlot == null || firstSlot < 0 || firstSlot >= Slots.PER_MINUTE)) {
            throw new IllegalArgumentException("slots needs a first_slot of 0 to " + (Slots.PER_MINUTE - 1));
        }
        if (slots != null && !SLOTS.matcher(slots).matches()) {
            throw new IllegalArgumentException("slots must be one of d, g and . for each slot of at most a minute");
        }
    }

    /** For a channel without slots. */
    public Occupancy(double observedS, double busyS, @Nullable Double noiseDbfs, @Nullable Double thresholdDb) {
        this(observedS, busyS, noiseDbfs, thresholdDb, null, null, null);
    }

    /** For a channel with slots. */
    public Occupancy(
            double observedS,
            double busyS,
            @Nullable Double noiseDbfs,
            @Nullable Double thresholdDb,
            @Nullable Integer firstSlot,
            @Nullable String slots) {
        this(observedS, busyS, noiseDbfs, thresholdDb, firstSlot, slots, null);
    }
}

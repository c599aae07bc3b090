package org.rhinewatch.simulator.tdma;

import static java.util.Comparator.comparingLong;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.identity.Mmsi;

/** One station: a single transmitter, a slot map for each channel, and the slots that its duties have booked. */
public final class Transponder {
    private final Mmsi mmsi;
    private final Function<Instant, AisPosition> track;
    private final long poweredOn;
    private final SplittableRandom random;
    private final Map<Channel, SlotMap> maps = new HashMap<>();
    private final Map<Mmsi, Long> lastHeard = new HashMap<>();
    private final List<Booking> bookings = new ArrayList<>();
    private final PriorityQueue<Timer> timers = new PriorityQueue<>(comparingLong(Timer::slot));
    private final List<BiConsumer<Sending, AisMessage>> listeners = new ArrayList<>();
    private long now;
    private long busyUntil;

    /** @param content is asked when the slot has come, and gives null to stay silent */
    record Booking(Channel channel, long slot, int slots, Access access, Supplier<@Nullable Body> content) {
        boolean isAsm() {
            return channel.isAsm();
        }

        /** To change the channel takes a slot (ASM working draft, § 2.11.1). */
        boolean bars(Channel other, long at) {
            int margin = other.equals(channel) ? 0 : 1;
            return at >= slot - margin && at < slot + slots + margin;
        }
    }

    private record Timer(long slot, Runnable action) {}

    public Transponder(Mmsi mmsi, Function<Instant, AisPosition> track, long poweredOn, SplittableRandom random) {
        this.mmsi = mmsi;
        this.track = track;
        this.poweredOn = poweredOn;
        this.random = random;
        this.now = poweredOn;
    }

    public Mmsi mmsi() {
        return mmsi;
    }

    SplittableRandom random() {
        return random;
    }

    long now() {
        return now;
    }

    /** It first listens for a minute (ASM working draft, § 3.3.3; M.1371-5 annex 2, § 3.3.5.1). */
    long ready() {
        return poweredOn + Slots.PER_MINUTE;
    }

    AisPosition fix() {
        return track.apply(Slots.start(now));
    }

    int stationsHeard() {
        lastHeard.values().removeIf(slot -> slot < now - Slots.PER_MINUTE);
        return lastHeard.size();
    }

    /** Runs the action before anything is sent in that slot, and not before the station is ready. */
    void at(long slot, Runnable action) {
        timers.add(new Timer(Math.max(slot, ready()), action));
    }

    void every(long first, int interval, Runnable action) {
        at(first, () -> {
            every(now + interval, interval, action);
            action.run();
        });
    }

    void book(Channel channel, long slot, int slots, Access access, Supplier<@Nullable Body> content) {
        bookings.add(new Booking(channel, slot, slots, access, content));
    }

    void listen(BiConsumer<Sending, AisMessage> listener) {
        listeners.add(listener);
    }

    SlotState state(Channel channel, long slot) {
        for (Booking booking : bookings) {
            if (booking.bars(channel, slot)) {
                return booking.isAsm() && booking.channel.equals(channel)
                        ? SlotState.INTERNAL_AVAILABLE
                        : SlotState.INTERNAL_UNAVAILABLE;
            }
        }
        return slot < busyUntil ? SlotState.INTERNAL_UNAVAILABLE : map(channel).state(slot);
    }

    boolean isReserved(Channel channel) {
        return map(channel).state(now) == SlotState.UNAVAILABLE;
    }

    /** What it sends in this slot. Of two bookings, that for AIS wins (ASM working draft, § 3.3.1.1). */
    @Nullable
    Sending advanceTo(long slot) {
        now = slot;
        while (!timers.isEmpty() && timers.element().slot <= slot) {
            timers.remove().action.run();
        }
        Sending sending = null;
        for (Booking due = takeDue(); due != null; due = takeDue()) {
            boolean yields = slot < busyUntil || (due.isAsm() && barsAis(due));
            Body body = due.content.get();
            if (body != null && !yields) {
                sending = new Sending(slot, due.slots, due.channel, due.access, mmsi, fix().position(), body);
                busyUntil = sending.end();
            }
        }
        return sending;
    }

    private @Nullable Booking takeDue() {
        for (int i = 0; i < bookings.size(); i++) {
            if (bookings.get(i).slot <= now) {
                return bookings.remove(i);
            }
        }
        return null;
    }

    private boolean barsAis(Booking asm) {
        return bookings.stream().anyMatch(other -> !other.isAsm() && asm.bars(other.channel, other.slot));
    }

    /** It hears nothing before it is switched on, or while it sends. */
    boolean isDeafTo(Sending sending) {
        return sending.slot() < Math.max(poweredOn, busyUntil);
    }

    void hear(Sending sending, @Nullable AisMessage message, boolean distant) {
        lastHeard.put(sending.mmsi(), now);
        if (message != null) {
            map(sending.channel()).learn(sending, message, distant);
            listeners.forEach(listener -> listener.accept(sending, message));
        }
    }

    void hearGarbled(Sending sending) {
        map(sending.channel()).garbled(sending.slot(), sending.slots());
    }

    private SlotMap map(Channel channel) {
        return maps.computeIfAbsent(channel, unused -> new SlotMap());
    }
}

package org.rhinewatch.simulator.tdma;

import static java.util.Objects.requireNonNull;
import static org.rhinewatch.core.channel.Slots.PER_MINUTE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Assignment;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.Interrogation;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;

/**
 * A mobile's periodic message on one ASM channel, in the working draft's three modes (§ 3.3.2). Autonomous, she enters
 * by RATDMA and announces each next slot by ITDMA. Assigned, she uses the given slots. Polled, she answers besides.
 */
public final class AsmSchedule {
    /** By message 16's code, from 1 (M.1371-5 annex 8, § 3.14). */
    private static final List<Integer> ASSIGNED_INCREMENTS = List.of(1125, 375, 225, 125, 75, 45);

    private final Transponder station;
    private final Channel channel;
    private final int interval;
    private final Bits application;
    private final int slots;
    private long assignedUntil;

    private AsmSchedule(Transponder station, Channel channel, int interval, Bits application) {
        this.station = station;
        this.channel = channel;
        this.interval = interval;
        this.application = application;
        this.slots = packet(0, 1).slotsByLength();
    }

    /**
     * @param interval 150 to 8,000 slots
     * @param application its identifier and data
     */
    public static void start(Transponder station, Channel channel, int interval, Bits application) {
        AsmSchedule schedule = new AsmSchedule(station, channel, interval, application);
        station.listen(schedule::hear);
        station.at(station.ready() + station.random().nextInt(interval), schedule::enter);
    }

    private void enter() {
        if (station.now() < assignedUntil) {
            station.at(assignedUntil, this::enter);
        } else {
            RandomAccess.send(station, channel, slots, this::announcing);
        }
    }

    private Body announcing() {
        long from = station.now() + interval - Candidates.SELECTION_INTERVAL / 2;
        long next = new Candidates(station, channel, slots).pick(from, from + Candidates.SELECTION_INTERVAL);
        if (next == 0) {
            station.at(from, this::enter);
        } else {
            station.book(channel, next, slots, Access.ITDMA, this::announced);
        }
        return packet(next, slots);
    }

    private @Nullable Body announced() {
        if (station.now() < assignedUntil) {
            enter();
            return null;
        }
        return announcing();
    }

    private void hear(Sending sending, AisMessage message) {
        if (!sending.channel().equals(channel) || station.now() < station.ready()) {
            return;
        }
        if (message instanceof Assignment && station.mmsi().equals(message.get(Assignment.MMSI_1))) {
            assign(
                    sending.slot() + requireNonNull(message.get(Assignment.OFFSET_1)),
                    ASSIGNED_INCREMENTS.get(requireNonNull(message.get(Assignment.INCREMENT_1)) - 1));
        } else if (message instanceof Interrogation && station.mmsi().equals(message.get(Interrogation.MMSI_1))) {
            Integer offset = message.get(Interrogation.OFFSET_1_1);
            if (offset == null) {
                RandomAccess.send(station, channel, slots, () -> packet(0, 1));
            } else {
                station.book(channel, sending.slot() + offset, slots, Access.ASSIGNED, () -> packet(0, 1));
            }
        }
    }

    /** An assignment runs out after four to eight minutes (M.1371-5 annex 2, § 3.3.6). */
    private void assign(long first, int increment) {
        long until = first + station.random().nextInt(4 * PER_MINUTE, 8 * PER_MINUTE);
        assignedUntil = until;
        for (long slot = first; slot < until; slot += increment) {
            long next = slot + increment < until ? slot + increment : 0;
            station.book(
                    channel, slot, slots, Access.ASSIGNED, () -> assignedUntil == until ? packet(next, slots) : null);
        }
    }

    private Asm packet(long nextSlot, int nextSlots) {
        return Asm.draft(
                Messages.scheduled(station, application, Messages.itdma(station, nextSlot, nextSlots, false))
                        .bits(),
                false);
    }
}

package org.rhinewatch.simulator.tdma;

import static org.rhinewatch.core.channel.Slots.PER_MINUTE;

import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.channel.Slots;

/** What one station has learnt of the others' plans on one channel. A claim holds a slot's number until it runs out. */
final class SlotMap {
    /** A slot that its owner leaves unused for so many frames is free again (ASM working draft, § 3.1.6). */
    private static final int UNUSED_FRAMES = 3;

    private final SlotState[] states = new SlotState[PER_MINUTE];
    private final long[] claimedUntil = new long[PER_MINUTE];
    private final long[] reservedUntil = new long[PER_MINUTE];

    SlotState state(long slot) {
        int number = Slots.number(slot);
        if (slot <= reservedUntil[number]) {
            return SlotState.UNAVAILABLE;
        }
        return slot <= claimedUntil[number] ? states[number] : SlotState.FREE;
    }

    /** For two frames, because SOTDMA chooses a little more than one frame ahead. */
    void garbled(long slot, int count) {
        for (long at = slot + 2 * PER_MINUTE; at < slot + 2 * PER_MINUTE + count; at++) {
            if (state(at) == SlotState.FREE) {
                claim(at, 1, SlotState.GARBLED);
            }
        }
    }

    void learn(Sending sending, AisMessage message, boolean distant) {
        if (message instanceof Reservations reservations) {
            reservations.blocks().forEach(block -> reserve(sending.slot(), block));
        }
        SlotState held = distant ? SlotState.AVAILABLE : SlotState.EXTERNAL;
        CommunicationState state = message.communicationState().orElse(null);
        if (state instanceof CommunicationState.Sotdma sotdma) {
            Integer offset = sotdma.slotOffset();
            if (offset == null) {
                claim(sending.slot() + (long) PER_MINUTE * Math.min(UNUSED_FRAMES, sotdma.slotTimeout()), 1, held);
            } else if (offset > 0) {
                // Its owner will keep the new slot, which must not look free until she first uses it and says so.
                claim(sending.slot() + offset + PER_MINUTE, 1, held);
            }
        } else if (state instanceof CommunicationState.Itdma itdma) {
            if (itdma.slotIncrement() > 0) {
                claim(sending.slot() + itdma.slotIncrement(), itdma.slots(), held);
            }
            if (itdma.keep()) {
                claim(sending.slot() + 2 * PER_MINUTE, sending.slots(), held);
            }
        }
    }

    private void claim(long first, int count, SlotState state) {
        for (long slot = first; slot < first + count; slot++) {
            int number = Slots.number(slot);
            states[number] = state;
            claimedUntil[number] = Math.max(claimedUntil[number], slot);
        }
    }

    private void reserve(long announced, Reservations.Block block) {
        int step = block.increment() == 0 ? PER_MINUTE : block.increment();
        for (int ahead = block.offset(); ahead < block.offset() + PER_MINUTE; ahead += step) {
            for (int i = 0; i < block.slots(); i++) {
                reservedUntil[Slots.number(announced + ahead + i)] = announced + (long) PER_MINUTE * block.timeoutMin();
            }
        }
    }
}

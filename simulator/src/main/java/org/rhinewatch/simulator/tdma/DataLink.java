package org.rhinewatch.simulator.tdma;

import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.site.Position;

/**
 * The air between the stations, slot by slot. A burst from within range is over the carrier-sense threshold, and is
 * read unless another from within range overlaps it.
 */
public final class DataLink {
    private final double rangeKm;
    private final List<Transponder> stations = new ArrayList<>();
    private final List<Sending> recent = new ArrayList<>();
    private long slot;

    public DataLink(long firstSlot, double rangeKm) {
        this.slot = firstSlot;
        this.rangeKm = rangeKm;
    }

    public Transponder add(Transponder station) {
        stations.add(station);
        return station;
    }

    /** Runs on, and gives the bursts that began before that slot, in order. */
    public List<Sending> runUntil(long end) {
        List<Sending> begun = new ArrayList<>();
        for (; slot < end; slot++) {
            List<Sending> wanted = new ArrayList<>();
            for (Transponder station : stations) {
                Sending sending = station.advanceTo(slot);
                if (sending != null) {
                    wanted.add(sending);
                }
            }
            recent.addAll(wanted);
            List<Sending> withheld = wanted.stream().filter(this::sensesCarrier).toList();
            recent.removeAll(withheld);
            wanted.removeAll(withheld);
            begun.addAll(wanted);
            recent.stream().filter(sending -> sending.end() == slot + 1).forEach(this::deliver);
            recent.removeIf(sending -> sending.end() <= slot - DraftPacket.MOST_SLOTS);
        }
        return begun;
    }

    /** Long-range packets begin after the window in which their senders listen (ASM working draft, § 4.3.2.1). */
    private boolean sensesCarrier(Sending sending) {
        return sending.access() == Access.CSTDMA
                && rivals(sending).stream()
                        .anyMatch(rival -> rival.access() != Access.CSTDMA && reaches(rival, sending.from()));
    }

    private void deliver(Sending sending) {
        if (!sending.channel().isTdma()) {
            return;
        }
        List<Sending> rivals = rivals(sending);
        AisMessage message = sending.message().orElse(null);
        for (Transponder station : stations) {
            Position here = station.fix().position();
            double km = here.distanceKm(sending.from());
            if (km > rangeKm || station.isDeafTo(sending)) {
                continue;
            }
            if (rivals.stream().anyMatch(rival -> reaches(rival, here))) {
                station.hearGarbled(sending);
            } else {
                station.hear(sending, message, km > rangeKm / 2);
            }
        }
    }

    private List<Sending> rivals(Sending sending) {
        return recent.stream()
                .filter(other -> other.channel().equals(sending.channel())
                        && other.overlaps(sending)
                        && !other.mmsi().equals(sending.mmsi()))
                .toList();
    }

    private boolean reaches(Sending sending, Position place) {
        return sending.from().distanceKm(place) <= rangeKm;
    }
}

package org.rhinewatch.streams.slots;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.identity.Mmsi;

/** The slots of one minute that stations announced or reserved in it or before it. */
final class Claims {
    /** A time-out is at most 7 minutes, and an ITDMA increment a little more. */
    static final int REACH_MINUTES = 8;

    /** A slot that was unused in so many minutes running is free again (M.1371-5 annex 2, §3.1.6). */
    private static final int UNUSED_MINUTES = 3;

    static final int BASE_STATION_REPORT = 4;

    final Map<Integer, Mmsi> announced = new TreeMap<>();
    final Map<Integer, Mmsi> reserved;

    private final List<HeardMinute> minutes;
    private final HeardMinute target;

    /** @param minutes one after the other, ending with the one in question */
    Claims(List<HeardMinute> minutes) {
        this.minutes = minutes;
        this.target = minutes.get(minutes.size() - 1);
        this.reserved = reservedIn(minutes, burst -> true);
        // A station's later word on a slot replaces its earlier one.
        Map<List<Integer>, Burst> lastInSlot = new LinkedHashMap<>();
        for (HeardMinute minute : minutes) {
            for (Burst burst : minute.bursts) {
                Long slot = burst.slot();
                if (slot != null && minute.statesBelievable && burst.state() != null) {
                    announceNext(burst, slot, burst.state());
                    lastInSlot.put(List.of(burst.mmsi(), Slots.number(slot)), burst);
                }
            }
        }
        lastInSlot.values().forEach(this::announceKept);
    }

    /** A reservation binds only together with its station's message 4. */
    static Map<Integer, Mmsi> reservedIn(List<HeardMinute> minutes, Predicate<Burst> counted) {
        List<Burst> bursts = minutes.stream()
                .flatMap(minute -> minute.bursts.stream())
                .filter(counted)
                .toList();
        Set<Integer> baseStations = bursts.stream()
                .filter(burst -> burst.messageType() == BASE_STATION_REPORT)
                .map(Burst::mmsi)
                .collect(toSet());
        Map<Integer, Mmsi> reserved = new TreeMap<>();
        for (Burst burst : bursts) {
            Long slot = burst.slot();
            if (slot != null && !burst.reservations().isEmpty() && baseStations.contains(burst.mmsi())) {
                Mmsi base = burst.sender();
                burst.reservations().stream()
                        .flatMapToInt(block -> slotsOf(block, slot, minutes.get(minutes.size() - 1)))
                        .forEach(number -> reserved.put(number, base));
            }
        }
        return reserved;
    }

    private void announceNext(Burst burst, long slot, CommunicationState state) {
        if (state instanceof CommunicationState.Itdma itdma && itdma.slotIncrement() > 0) {
            claim(announced, burst, slot + itdma.slotIncrement(), itdma.slots());
        } else if (state instanceof CommunicationState.Sotdma sotdma
                && sotdma.slotTimeout() == 0
                && sotdma.value() > 0) {
            claim(announced, burst, slot + sotdma.value(), 1);
        }
    }

    private void announceKept(Burst burst) {
        long slot = requireNonNull(burst.slot());
        int keptMinutes = burst.state() instanceof CommunicationState.Sotdma sotdma
                ? sotdma.slotTimeout()
                : burst.state() instanceof CommunicationState.Itdma itdma && itdma.keep() ? 1 : 0;
        int minutesAgo =
                (int) Duration.between(Slots.minute(slot), target.start).toMinutes();
        if (minutesAgo > 0 && minutesAgo <= keptMinutes && !isReleased(Slots.number(slot), minutesAgo)) {
            claim(announced, burst, slot + (long) minutesAgo * Slots.PER_MINUTE, burst.slots());
        }
    }

    /** A minute that was not observed says nothing of the slot. */
    private boolean isReleased(int slot, int minutesAgo) {
        int unused = 0;
        for (HeardMinute minute : minutes.subList(minutes.size() - minutesAgo, minutes.size() - 1)) {
            unused = switch (minute.state(slot)) {
                case FREE -> unused + 1;
                case UNOBSERVED -> unused;
                default -> 0;
            };
            if (unused == UNUSED_MINUTES) {
                return true;
            }
        }
        return false;
    }

    private static IntStream slotsOf(Reservations.Block block, long slot, HeardMinute target) {
        int increment = block.increment() == 0 ? Slots.PER_MINUTE : block.increment();
        return LongStream.range(0, Math.max(1, block.timeoutMin()))
                .map(minute -> slot + block.offset() + minute * Slots.PER_MINUTE)
                .filter(first -> Math.abs(first - target.firstIndex()) < Slots.PER_MINUTE + block.slots())
                .boxed()
                .flatMapToInt(
                        first -> IntStream.iterate(0, later -> later < Slots.PER_MINUTE, later -> later + increment)
                                .flatMap(later -> target.slotsIn(first + later, block.slots())));
    }

    private void claim(Map<Integer, Mmsi> claims, Burst burst, long index, int count) {
        target.slotsIn(index, count).forEach(slot -> claims.put(slot, burst.sender()));
    }
}

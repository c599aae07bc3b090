package org.rhinewatch.streams.slots;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.streams.load.Stretch;

/** What a site heard on one channel in one minute, before anything that was announced for it. */
final class HeardMinute {
    /** So many bursts with one and the same state come from a program that re-encoded them, not from the air. */
    private static final int LEAST_TO_DOUBT_STATES = 4;

    final Instant start;
    final List<Burst> bursts;
    final List<Watch> watches;
    final int observations;
    final int feedStations;
    final boolean statesBelievable;

    /** Some of it came as NMEA. */
    final boolean fed;

    private final boolean slotWatch;
    private final SlotMap.State[] states = new SlotMap.State[Slots.PER_MINUTE];

    /** @param nearby the reports of this minute and of both its neighbours, which may repeat them or run into it */
    HeardMinute(Instant start, List<Burst> own, List<Burst> nearby, List<Watch> watches) {
        List<Burst> distinct = Burst.distinct(nearby);
        this.start = start;
        this.bursts =
                distinct.stream().filter(burst -> burst.minute().equals(start)).toList();
        this.watches = watches;
        this.slotWatch = watches.stream().anyMatch(watch -> !watch.slots().isEmpty());
        this.fed = own.stream().anyMatch(burst -> !burst.measured());
        this.observations = own.size() + watches.size();
        this.feedStations = (int) own.stream()
                .mapToInt(Burst::feedStation)
                .filter(hash -> hash != 0)
                .distinct()
                .count();
        this.statesBelievable = !isOneConstantState(bursts);

        // Slots without a message can be called free only where nearly all messages have their number.
        long numbered = bursts.stream().filter(burst -> burst.slot() != null).count();
        boolean numberedFeed = fed && !hasSlotWatch() && numbered > 0.9 * bursts.size();
        Arrays.fill(states, numberedFeed ? SlotMap.State.FREE : SlotMap.State.UNOBSERVED);
        for (Watch watch : watches) {
            for (int i = 0; i < watch.slots().length(); i++) {
                raise(watch.firstSlot() + i, SlotMap.State.of(watch.slots().charAt(i)));
            }
        }
        for (Burst burst : distinct) {
            slotsOf(burst)
                    .filter(slot -> !hasSlotWatch() || states[slot] != SlotMap.State.UNOBSERVED)
                    .forEach(slot -> raise(slot, SlotMap.State.DECODED));
        }
    }

    record Load(double observedS, int used, @Nullable Double thresholdDb) {}

    /** Empty while a receiver of samples has not yet said what it observed. */
    Optional<Load> load(Series series) {
        if (!series.channel().isTdma() || (watches.isEmpty() && !fed)) {
            return Optional.empty();
        }
        LoadMinute watched = watches.isEmpty()
                ? null
                : Stretch.sum(
                        series.site(),
                        series.channel(),
                        start,
                        watches.stream().map(Watch::stretch).toList());
        Double thresholdDb = watched == null ? null : watched.thresholdDb();
        if (hasSlotWatch()) {
            return Optional.of(new Load(
                    (Slots.PER_MINUTE - count(SlotMap.State.UNOBSERVED)) / Slots.PER_SECOND,
                    count(SlotMap.State.DECODED) + count(SlotMap.State.GARBLED),
                    thresholdDb));
        }
        // A feed does not say when it listened. Only the whole minute as observed keeps its load a lower bound.
        double observedS = watched == null ? 60 : watched.observedS();
        int busy = watched == null ? 0 : (int) (watched.busyS() * Slots.PER_SECOND);
        return Optional.of(new Load(
                observedS,
                Math.min(Math.max(busy, bursts.stream().mapToInt(Burst::slots).sum()), (int)
                        (observedS * Slots.PER_SECOND)),
                thresholdDb));
    }

    private int count(SlotMap.State state) {
        int count = 0;
        for (SlotMap.State each : states) {
            count += each == state ? 1 : 0;
        }
        return count;
    }

    long firstIndex() {
        return Slots.indexAt(start);
    }

    SlotMap.State state(int slot) {
        return states[slot];
    }

    boolean hasSlotWatch() {
        return slotWatch;
    }

    /** The numbers of those of a burst's slots that lie in this minute. */
    IntStream slotsOf(Burst burst) {
        Long slot = burst.slot();
        return slot == null ? IntStream.empty() : slotsIn(slot, burst.slots());
    }

    IntStream slotsIn(long index, int count) {
        long first = index - firstIndex();
        return IntStream.range((int) Math.max(0, first), (int) Math.min(Slots.PER_MINUTE, first + count));
    }

    /** Of two receivers, the one that heard more is right. */
    private void raise(int slot, SlotMap.State state) {
        if (state.compareTo(states[slot]) < 0) {
            states[slot] = state;
        }
    }

    private static boolean isOneConstantState(List<Burst> bursts) {
        List<Integer> states = bursts.stream()
                .map(Burst::state)
                .filter(Objects::nonNull)
                .map(CommunicationState::raw)
                .toList();
        long commonest = states.stream().collect(groupingBy(state -> state, counting())).values().stream()
                .max(Long::compare)
                .orElse(0L);
        return commonest >= LEAST_TO_DOUBT_STATES && commonest > 0.75 * states.size();
    }
}

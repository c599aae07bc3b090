package org.rhinewatch.streams.slots;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.result.SlotMinute;

/** A minute's map and load, from what was heard in it and claimed for it. */
final class MinuteResults {
    /** Messages that carry binary data or acknowledge it. */
    private static final Set<Integer> BINARY_TYPES = Set.of(6, 7, 8, 25, 26);

    private final Series series;
    private final HeardMinute minute;
    private final Claims claims;
    private final String states;

    private record Sender(@Nullable Mmsi mmsi, int messageType) {}

    /** @param minutes one after the other, ending with the one in question */
    MinuteResults(Series series, List<HeardMinute> minutes) {
        this.series = series;
        this.minute = minutes.get(minutes.size() - 1);
        this.claims = new Claims(minutes);
        StringBuilder letters = new StringBuilder();
        IntStream.range(0, Slots.PER_MINUTE)
                .forEach(slot -> letters.append(state(slot).letter()));
        this.states = letters.toString();
    }

    SlotMinute slots() {
        Map<Sender, List<Burst>> bySender = minute.bursts.stream()
                .collect(groupingBy(
                        burst -> new Sender(burst.repeated() ? null : burst.sender(), burst.messageType()),
                        LinkedHashMap::new,
                        toList()));
        List<SlotMinute.User> users = bySender.entrySet().stream()
                .map(sent -> new SlotMinute.User(
                        sent.getKey().mmsi,
                        sent.getKey().messageType,
                        sent.getValue().size(),
                        lengths(sent.getValue().stream())))
                .toList();
        return new SlotMinute(
                series.site(),
                series.channel(),
                minute.start,
                series.timeGuessed(),
                minute.observations,
                users,
                new SlotMap(states, owners()));
    }

    Optional<LoadMinute> load() {
        HeardMinute.Load load = minute.load(series).orElse(null);
        if (load == null) {
            return Optional.empty();
        }
        int used = load.used();
        int binary = series.channel().name().startsWith("AIS")
                ? lengths(minute.bursts.stream().filter(burst -> BINARY_TYPES.contains(burst.messageType())))
                : 0;
        LoadMinute.SlotCounts counts = new LoadMinute.SlotCounts(
                used,
                count(SlotMap.State.GARBLED),
                count(SlotMap.State.ANNOUNCED),
                count(SlotMap.State.RESERVED),
                Math.min(binary, used),
                !minute.hasSlotWatch(),
                minute.feedStations);
        return Optional.of(new LoadMinute(
                series.site(),
                series.channel(),
                minute.start,
                series.timeGuessed(),
                load.observedS(),
                used / Slots.PER_SECOND,
                load.thresholdDb(),
                minute.observations,
                counts));
    }

    private SlotMap.State state(int slot) {
        SlotMap.State heard = minute.state(slot);
        if (heard != SlotMap.State.FREE) {
            return heard;
        }
        if (claims.reserved.containsKey(slot)) {
            return SlotMap.State.RESERVED;
        }
        return claims.announced.containsKey(slot) ? SlotMap.State.ANNOUNCED : heard;
    }

    private List<SlotMap.Owner> owners() {
        Map<Mmsi, SortedSet<Integer>> owned = new TreeMap<>();
        BiConsumer<Integer, Mmsi> own = (slot, mmsi) ->
                owned.computeIfAbsent(mmsi, any -> new TreeSet<>()).add(slot);
        for (Burst burst : minute.bursts) {
            minute.slotsOf(burst).filter(slot -> !burst.repeated()).forEach(slot -> own.accept(slot, burst.sender()));
        }
        Map.of(SlotMap.State.RESERVED, claims.reserved, SlotMap.State.ANNOUNCED, claims.announced)
                .forEach((state, claimed) -> claimed.forEach((slot, mmsi) -> {
                    if (states.charAt(slot) == state.letter()) {
                        own.accept(slot, mmsi);
                    }
                }));
        return owned.entrySet().stream()
                .map(owner -> new SlotMap.Owner(owner.getKey(), List.copyOf(owner.getValue())))
                .toList();
    }

    private int count(SlotMap.State state) {
        return (int) states.chars().filter(letter -> letter == state.letter()).count();
    }

    private static int lengths(Stream<Burst> bursts) {
        return bursts.mapToInt(Burst::slots).sum();
    }
}

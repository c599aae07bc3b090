package org.rhinewatch.streams.slots;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Setting;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.vessel.Doubt;

/**
 * The rules about the use of slots, for one minute.
 *
 * @param minutes one after the other, ending with the one in question; "keeps" is counted over them
 */
record SlotRules(Series series, List<HeardMinute> minutes, Docket docket) {
    private static final int MOST_ASM_SLOTS = 5;
    private static final int TWO_SECONDS = 75;
    /** ±500 Hz, and the error of a calibrated receiver. */
    private static final double MOST_OFFSET_HZ = 550;

    private static final double LEAST_OBSERVED_S = 30;
    private static final long SAME_BURST_MS = 5_000;

    /** One station's bursts that keep showing a fault. */
    private record Habit(List<Burst> faults, Draft draft) {
        Mmsi sender() {
            return faults.get(0).sender();
        }

        /** @param deed the key of a message about its sender */
        void accuse(String detail, String deed) {
            Doubt.raise(draft, faults.size() > 1 ? null : Doubt.ONE_MESSAGE, detail, Message.of(deed, sender()));
        }
    }

    void judge() {
        if (series.timeGuessed() || !series.channel().isTdma()) {
            return;
        }
        overload();
        reserved();
        timing();
        if (isAsm()) {
            length();
            dutyCycle();
            Terms terms = terms(Rule.ASM_SIGNAL);
            if (terms.get(Settings.CALIBRATED)) {
                habits(
                                terms,
                                burst -> burst.offsetHz() != null,
                                burst -> Math.abs(Objects.requireNonNull(burst.offsetHz())) > MOST_OFFSET_HZ)
                        .forEach(habit -> habit.accuse("offset", "keeps-sending-asm-more-than-500"));
            }
        }
    }

    private void overload() {
        Terms terms = terms(Rule.CHANNEL_OVERLOAD);
        int needed = (int) Math.ceil(terms.get(Settings.LASTING_MIN));
        double percent = terms.get(Settings.LOAD_PERCENT);
        Predicate<HeardMinute> over = minute -> minute.load(series)
                .filter(load -> load.observedS() >= LEAST_OBSERVED_S
                        && load.used() > percent / 100 * load.observedS() * Slots.PER_SECOND)
                .isPresent();
        if (minutes.subList(minutes.size() - needed, minutes.size()).stream().allMatch(over)) {
            docket.draft(terms, seriesDay(), List.of(trace(target().start)))
                    .lasting(
                            target().start.minus(needed - 1, ChronoUnit.MINUTES),
                            target().start.plus(1, ChronoUnit.MINUTES))
                    .alert(
                            "overload",
                            Message.of(
                                    "over-of-slots-of-were-in-use",
                                    Setting.plain(percent),
                                    series.channel(),
                                    series.site(),
                                    needed));
        }
    }

    private void reserved() {
        List<Burst> reservations = minutes.stream()
                .flatMap(minute -> minute.bursts.stream())
                .filter(burst -> !burst.reservations().isEmpty() && burst.slot() != null)
                .toList();
        if (reservations.isEmpty()) {
            return;
        }
        String deed = "keeps-choosing-slots-that-base-station-has-reserved";
        List<Burst> repeated = reservations.stream()
                .filter(burst -> reservations.stream().anyMatch(other -> areTwoAlike(burst, other)))
                .toList();
        if (isAsm()) {
            takingOf(reservations)
                    .forEach(habit ->
                            habit.draft.raise(Finding.Kind.REMARK, "reserved", Message.of(deed, habit.sender())));
        } else {
            takingOf(repeated).forEach(habit -> habit.accuse("reserved", deed));
            if (repeated.size() < reservations.size()) {
                takingOf(reservations)
                        .forEach(habit -> Doubt.raise(
                                habit.draft, Doubt.ONE_MESSAGE, "reserved", Message.of(deed, habit.sender())));
            }
        }
    }

    /** Those who keep taking the slots that these messages reserve. A base station far off, as in a mixed feed, binds nobody. */
    private List<Habit> takingOf(List<Burst> reservations) {
        Terms terms = terms(Rule.SLOT_RESERVED);
        Predicate<Burst> binding = burst -> burst.messageType() == Claims.BASE_STATION_REPORT
                ? terms.sites().stream().anyMatch(site -> burst.isWithin(2 * site.rangeKm(), site))
                : !burst.reservations().isEmpty() && reservations.contains(burst);
        Map<Instant, Set<Integer>> reserved = new HashMap<>();
        IntStream.range(0, minutes.size())
                .forEach(i -> reserved.put(
                        minutes.get(i).start,
                        Claims.reservedIn(minutes.subList(Math.max(0, i - Claims.REACH_MINUTES), i + 1), binding)
                                .keySet()));
        Function<Burst, Set<Integer>> inForce = burst -> reserved.getOrDefault(burst.minute(), Set.of());
        return habits(
                terms,
                burst -> burst.slot() != null
                        && (isAsm() || burst.ownChoice())
                        && !inForce.apply(burst).isEmpty()
                        && isMobile(burst.sender()),
                burst -> inForce.apply(burst).contains(Slots.number(Objects.requireNonNull(burst.slot()))));
    }

    /** Whether they are two messages of one station that reserve the same slots. */
    private static boolean areTwoAlike(Burst one, Burst other) {
        return one.mmsi() == other.mmsi()
                && Math.abs(one.timeMs() - other.timeMs()) > SAME_BURST_MS
                && blocksOf(one).equals(blocksOf(other));
    }

    /** From the start of the minute, and without their time-outs, which stations vary. */
    private static List<Reservations.Block> blocksOf(Burst burst) {
        return burst.reservations().stream()
                .map(block -> new Reservations.Block(
                        Slots.number(Objects.requireNonNull(burst.slot()) + block.offset())
                                % (block.increment() == 0 ? Slots.PER_MINUTE : block.increment()),
                        block.slots(),
                        0,
                        block.increment()))
                .toList();
    }

    private void timing() {
        Terms terms = terms(Rule.SLOT_TIMING);
        double earlyMs = terms.get(Settings.EARLY_MS);
        double lateMs = terms.get(Settings.LATE_MS);
        Predicate<Burst> timed = burst -> burst.lateMs() != null;
        Predicate<Burst> off =
                burst -> burst.lateMs() != null && (burst.lateMs() < -earlyMs || burst.lateMs() > lateMs);
        if (target().bursts.stream().noneMatch(off)) {
            return;
        }
        Collection<List<Burst>> stations = bySender(timed).values();
        long untimely = stations.stream()
                .filter(bursts -> 2 * bursts.stream().filter(off).count() > bursts.size())
                .count();
        if (untimely > 1 && 2 * untimely > stations.size()) {
            docket.silent(Rule.SLOT_TIMING, "most-stations-seemed-out-of-time");
        } else {
            habits(terms, timed, off)
                    .forEach(habit -> habit.accuse("timing", "keeps-starting-outside-its-slot-allowance"));
        }
    }

    private void length() {
        Terms terms = terms(Rule.ASM_LENGTH);
        Map<Integer, Long> runStarts = new HashMap<>();
        Map<Integer, Long> runEnds = new HashMap<>();
        for (Burst burst : minutes.subList(minutes.size() - 2, minutes.size()).stream()
                .flatMap(minute -> minute.bursts.stream())
                .filter(Burst::measured)
                .sorted(Comparator.comparingLong(Burst::timeMs))
                .toList()) {
            long slot =
                    Objects.requireNonNullElse(burst.slot(), Slots.indexAt(Instant.ofEpochMilli(burst.timeMs() + 13)));
            if (!Objects.equals(runEnds.put(burst.mmsi(), slot + burst.slots()), slot)) {
                runStarts.put(burst.mmsi(), slot);
            }
            long running = slot + burst.slots() - runStarts.getOrDefault(burst.mmsi(), slot);
            if (burst.mmsi() != 0
                    && burst.minute().equals(target().start)
                    && (burst.slots() > MOST_ASM_SLOTS || running > TWO_SECONDS)) {
                draft(terms, List.of(burst))
                        .violation(
                                burst.slots() > MOST_ASM_SLOTS ? "burst" : "keyed",
                                burst.slots() > MOST_ASM_SLOTS
                                        ? Message.of("sent-asm-burst-of-slots-where-5", burst.sender(), burst.slots())
                                        : Message.of("kept-its-asm-transmitter-on-for-over", burst.sender()));
            }
        }
        int garbled = 0;
        for (int slot = 0; slot < Slots.PER_MINUTE; slot++) {
            garbled = target().state(slot) == SlotMap.State.GARBLED ? garbled + 1 : 0;
            if (garbled == TWO_SECONDS + 1) {
                docket.draft(
                                terms,
                                seriesDay(),
                                List.of(trace(Slots.start(target().firstIndex() + slot - TWO_SECONDS))))
                        .raise(
                                Finding.Kind.POSSIBLE,
                                "unread",
                                Message.of("unreadable-signal-held-for-over-2", series.channel()));
            }
        }
    }

    private void dutyCycle() {
        Terms terms = terms(Rule.ASM_DUTY_CYCLE);
        target().bursts.stream()
                .filter(burst -> !burst.repeated() && isMobile(burst.sender()))
                .collect(Collectors.groupingBy(Burst::mmsi))
                .values()
                .forEach(bursts -> {
                    int slots = bursts.stream().mapToInt(Burst::slots).sum();
                    if (slots > terms.get(Settings.MAX_SLOTS)) {
                        draft(terms, bursts)
                                .raise(
                                        Finding.Kind.POSSIBLE,
                                        "share",
                                        Message.of(
                                                "took-slots-of-in-one-minute",
                                                bursts.get(0).sender(),
                                                slots,
                                                series.channel()));
                    }
                });
    }

    /** Only bursts from within the site's range count; of a station that sends positions, only those. */
    private List<Habit> habits(Terms terms, Predicate<Burst> judged, Predicate<Burst> faulty) {
        Predicate<Burst> near = burst -> terms.sites().stream().anyMatch(site -> burst.isWithin(site.rangeKm(), site));
        List<Habit> habits = new ArrayList<>();
        Set<Integer> suspects = target().bursts.stream()
                .filter(judged.and(faulty))
                .map(Burst::mmsi)
                .collect(Collectors.toSet());
        for (List<Burst> all :
                bySender(judged.and(burst -> suspects.contains(burst.mmsi()))).values()) {
            boolean placed = all.stream().anyMatch(burst -> burst.position() != null);
            List<Burst> bursts = all.stream()
                    .filter(burst -> near.test(burst) && (!placed || burst.position() != null))
                    .toList();
            List<Burst> faults = bursts.stream().filter(faulty).toList();
            long now = faults.stream()
                    .filter(burst -> burst.minute().equals(target().start))
                    .count();
            if (now > 0 && terms.keeps(faults.size(), bursts.size())) {
                habits.add(new Habit(faults, draft(terms, faults).times((int) now)));
            }
        }
        return habits;
    }

    private Map<Integer, List<Burst>> bySender(Predicate<Burst> judged) {
        return minutes.stream()
                .skip(minutes.size() - 1L - Claims.REACH_MINUTES)
                .flatMap(minute -> minute.bursts.stream())
                .filter(burst -> burst.mmsi() != 0 && !burst.repeated())
                .filter(judged)
                .collect(Collectors.groupingBy(Burst::mmsi));
    }

    private Draft draft(Terms terms, List<Burst> bursts) {
        Mmsi sender = bursts.get(0).sender();
        return docket.draft(
                        terms,
                        sender,
                        bursts.stream()
                                .map(burst -> trace(Instant.ofEpochMilli(burst.timeMs())))
                                .toList())
                .by(sender);
    }

    private static boolean isMobile(Mmsi station) {
        return station.isShip() || station.kind() == StationKind.CRAFT_OF_A_SHIP;
    }

    private boolean isAsm() {
        return series.channel().name().startsWith("ASM");
    }

    private HeardMinute target() {
        return minutes.get(minutes.size() - 1);
    }

    private String seriesDay() {
        return series.channel() + "/"
                + Period.of(series.site(), target().start, Period.DAY).name();
    }

    private Terms terms(Rule rule) {
        return docket.terms(rule, List.of(trace(target().start)));
    }

    private Trace trace(Instant time) {
        return Trace.at(series.site(), time, 0, false, series.channel());
    }
}

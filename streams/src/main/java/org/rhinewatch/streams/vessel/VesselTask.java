package org.rhinewatch.streams.vessel;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.streams.call.CallRules;
import org.rhinewatch.streams.call.SentCall;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.state.Ledgers;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Keeps each MMSI's hours, and puts each to the rules about vessels. */
@SuppressWarnings("NullAway.Init")
public final class VesselTask extends JudgingTask<VesselEvent> {
    private static final Ledgers.Declaration SEEN = new Ledgers.Declaration("vessel-reports");
    private static final Observations.Declaration<VesselEvent> EVENTS =
            Observations.Declaration.byGroup("vessel-events", VesselEvent.class);
    private static final Observations.Declaration<RegisterRow> LISTED =
            new Observations.Declaration<>("vessel-register", RegisterRow.class, Observations.Expiry.NEVER);
    /** An hour is judged with so much of its neighbours' reports. */
    private static final Duration MARGIN = Duration.ofMinutes(15);

    private Ledgers seen;
    private Observations<VesselEvent> events;
    private Observations<RegisterRow> listed;

    public VesselTask() {
        super("vessels", Duration.ofSeconds(1), Duration.ofMinutes(15));
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(SEEN, EVENTS, LISTED);
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        seen = SEEN.open(context);
        events = EVENTS.open(context);
        listed = LISTED.open(context);
    }

    @Override
    public void process(Record<String, VesselEvent> record) {
        VesselEvent event = record.value();
        String key = record.key();
        if (event instanceof Seen report) {
            String hour = hourOf(key, report.time()).name();
            seen.add(ledgerOf(key, report.time()), report.pack());
            changed(hour);
            Stream.of(report.time().minus(MARGIN), report.time().plus(MARGIN))
                    .map(time -> hourOf(key, time).name())
                    .filter(other -> !other.equals(hour))
                    .forEach(this::affected);
        } else if (event instanceof VesselEvent.Described described) {
            describe(hourOf(key, described.trace().time()), described);
        } else if (event instanceof VesselEvent.Named named) {
            identify(key, named);
        } else if (event instanceof VesselEvent.Called called) {
            Trace trace = called.call().trace();
            add(hourOf(key, trace.time()), trace.frame().toString(), event);
        } else if (event instanceof VesselEvent.CodeUses uses) {
            add(hourOf(key, uses.hour()), uses.id(), event);
        } else if (event instanceof VesselEvent.Listed entry) {
            RegisterRow row = entry.update().row();
            if (entry.update().removed()) {
                listed.remove(key, row.id());
            } else {
                listed.put(key, row.id(), row);
            }
            affectedAllOf(key);
        }
    }

    /** Only its own hour is judged with the last message, so that a ship's every repeat does not stir three. */
    private void describe(Period hour, VesselEvent.Described described) {
        FrameRef frame = described.trace().frame();
        if (events.get(hour.name(), described.id())
                .filter(first -> ((VesselEvent.Described) first).trace().frame().compareTo(frame) < 0)
                .isEmpty()) {
            add(hour, described.id(), described);
        }
        if (events.get(lastOf(hour), described.id())
                .filter(last -> ((VesselEvent.Described) last).trace().frame().compareTo(frame) > 0)
                .isEmpty()) {
            events.put(lastOf(hour), described.id(), described);
            changed(hour.name());
        }
    }

    private void identify(String key, VesselEvent.Named heard) {
        Optional<VesselEvent.Named> before = events.get(key, heard.id()).map(VesselEvent.Named.class::cast);
        VesselEvent.Named now = before.map(heard::including).orElse(heard);
        events.put(key, now.id(), now);
        boolean wasRepeated = before.filter(known -> known.span().isRepeated()).isPresent();
        if (before.filter(now::isAlike).isEmpty()
                && (!wasRepeated || identifiersOf(key).mayShowSeveralShips())) {
            affectedAllOf(key);
        }
    }

    private SentIdentifiers identifiersOf(String key) {
        return new SentIdentifiers(stored(key, VesselEvent.Named.class));
    }

    private <T> List<T> stored(String group, Class<T> type) {
        return events.group(group).stream().map(type::cast).toList();
    }

    private static String lastOf(Period hour) {
        return hour.name() + "/last";
    }

    private void add(Period hour, String id, VesselEvent event) {
        events.put(hour.name(), id, event);
        changed(hour.name());
        hour.withNeighbours().forEach(this::affected);
    }

    @Override
    protected void judge(String scope, Docket docket) {
        Period hour = Period.named(scope, Period.HOUR);
        // From the start of the sampler's ten minutes, which must be seen whole.
        Instant from = hour.start().minus(Duration.ofMinutes(20));
        Instant to = hour.plus(1).start().plus(MARGIN);
        SortedSet<String> ledgers = Stream.iterate(from, to::isAfter, step -> step.plusMillis(Sampler.STEP_MS))
                .map(step -> ledgerOf(hour.key(), step))
                .collect(Collectors.toCollection(TreeSet::new));
        events.readTogether(
                Stream.concat(hour.withNeighbours(), Stream.of(lastOf(hour))).toList());
        List<Seen> reports = seen.entries(ledgers, Seen::unpack).stream()
                .filter(report -> report.time().isBefore(to))
                .sorted(Comparator.comparing(Seen::time)
                        .thenComparing(Seen::site)
                        .thenComparing(Seen::pack, Arrays::compare))
                .filter(new Sampler()::admits)
                .filter(report -> !report.time().isBefore(hour.start().minus(MARGIN)))
                .toList();
        VesselHour vessel = new VesselHour(
                new Mmsi(hour.key()),
                hour,
                reports,
                hour.withNeighbours()
                        .flatMap(name -> events.group(name).stream())
                        .toList(),
                identifiersOf(hour.key()),
                () -> listed.group(hour.key()),
                docket);
        boolean twoTracks = MmsiDuplicate.judge(vessel);
        Doubt shared = twoTracks || vessel.identifiers().showSeveralShipsAt(hour.start()) ? Doubt.SHARED_MMSI : null;
        new AisStatic(vessel, stored(lastOf(hour), VesselEvent.Described.class), shared).judge();
        LongRangeFormat.judge(vessel, shared);
        AtisPosition.judge(vessel, shared);
        AtisUnregistered.judge(vessel);
        for (SentCall call : SentCall.join(vessel.all(VesselEvent.Called.class)
                .map(VesselEvent.Called::call)
                .toList())) {
            if (hour.contains(call.time())) {
                CallRules.judge(
                        call,
                        fresh -> call.first().isTimeGuessed() ? List.of() : vessel.fixesNear(call.time(), fresh),
                        vessel.mmsi().isPlaceholder() ? null : shared,
                        docket);
            }
        }
    }

    /** An hour has one for each of the sampler's steps, so that a neighbour's margin can be read alone. */
    private static String ledgerOf(String key, Instant time) {
        return hourOf(key, time).name() + " " + Math.floorDiv(time.toEpochMilli(), Sampler.STEP_MS);
    }

    private static Period hourOf(String key, Instant time) {
        return Period.of(key, time, Period.HOUR);
    }
}

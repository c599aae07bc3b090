package org.rhinewatch.streams.slots;

import static java.time.temporal.ChronoUnit.MINUTES;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.streams.state.Agenda;
import org.rhinewatch.streams.state.Ledgers;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Keeps each minute's bursts and measurements, and every two seconds works out the minutes that they touch. */
@SuppressWarnings("NullAway.Init")
public final class SlotTask extends ContextualProcessor<String, Frame, String, Result> {
    private static final Ledgers.Declaration BURSTS = new Ledgers.Declaration("slot-bursts");
    private static final Observations.Declaration<Watch> WATCHES =
            new Observations.Declaration<>("slot-watches", Watch.class, Observations.Expiry.BY_GROUP);
    private static final Agenda.Declaration CHANGED = new Agenda.Declaration("slot-changes", Duration.ofSeconds(2));
    public static final List<StoreDeclaration> STORES = List.of(BURSTS, WATCHES, CHANGED);

    /** Only a burst so near to a minute's edge can be repeated across it or run over it. */
    private static final long EDGE_MS = 3_000;

    private Ledgers bursts;
    private Observations<Watch> watches;
    private Agenda changed;

    @Override
    public void init(ProcessorContext<String, Result> context) {
        super.init(context);
        bursts = BURSTS.open(context);
        watches = WATCHES.open(context);
        changed = CHANGED.open(
                context,
                keys -> keys.stream()
                        .collect(groupingBy(Series::ofKey, Collectors.mapping(Series::minuteOfKey, toList())))
                        .forEach(this::report));
    }

    @Override
    public void process(Record<String, Frame> record) {
        Frame frame = record.value();
        Channel channel = frame.reception().channel();
        if (channel == null) {
            return;
        }
        Series series = new Series(frame.site(), channel, frame.reception().timeGuessed());
        if (frame.body() instanceof Occupancy occupancy && channel.isTdma()) {
            Watch.of(frame, occupancy).forEach((minute, watch) -> {
                watches.put(series.key(minute), frame.id(), watch);
                changed.soon(series.key(minute));
            });
        }
        // The lines of a log without times are spaced by guesswork, which says nothing of the load.
        Burst.of(frame)
                .filter(burst -> burst.measured() || !series.timeGuessed())
                .ifPresent(burst -> {
                    Instant minute = burst.minute();
                    bursts.add(series.key(minute), burst.pack());
                    changed.soon(series.key(minute));
                    if (burst.timeMs() < minute.toEpochMilli() + EDGE_MS) {
                        changed.soon(series.key(minute.minus(1, MINUTES)));
                    }
                });
    }

    private void report(Series series, List<Instant> changedMinutes) {
        SortedSet<Instant> touched = new TreeSet<>();
        changedMinutes.forEach(minute -> touched.addAll(following(minute)));
        Map<Instant, HeardMinute> heard = new HashMap<>();
        for (Instant minute : touched) {
            Instant earliest = minute.minus(Claims.REACH_MINUTES, MINUTES);
            heard.keySet().removeIf(earliest::isAfter);
            if (heard.computeIfAbsent(minute, any -> read(series, minute)).observations > 0) {
                MinuteResults results = new MinuteResults(
                        series,
                        following(earliest).stream()
                                .map(each -> heard.computeIfAbsent(each, any -> read(series, each)))
                                .toList());
                send(results.slots());
                results.load().ifPresent(this::send);
            }
        }
    }

    /** The minute and those for which it can hold claims. */
    private static List<Instant> following(Instant minute) {
        return IntStream.rangeClosed(0, Claims.REACH_MINUTES)
                .mapToObj(later -> minute.plus(later, MINUTES))
                .toList();
    }

    private HeardMinute read(Series series, Instant minute) {
        List<Burst> own = bursts.entries(series.key(minute), Burst::unpack);
        List<Burst> nearby = new ArrayList<>(own);
        for (int side : new int[] {-1, 1}) {
            long edgeMs = minute.toEpochMilli() + (side < 0 ? 0 : 60_000);
            bursts.entries(series.key(minute.plus(side, MINUTES)), Burst::unpack).stream()
                    .filter(burst -> Math.abs(burst.timeMs() - edgeMs) < EDGE_MS)
                    .forEach(nearby::add);
        }
        return new HeardMinute(minute, own, nearby, watches.group(series.key(minute)));
    }

    private void send(Result result) {
        context().forward(new Record<>(result.key(), result, context().currentSystemTimeMs()));
    }
}

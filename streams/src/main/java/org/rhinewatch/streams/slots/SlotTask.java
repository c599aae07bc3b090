package org.rhinewatch.streams.slots;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.JudgingTask;
import org.rhinewatch.streams.state.Ledgers;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Recent;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Keeps each minute's bursts and measurements, and works out and judges the minutes that they touch. */
@SuppressWarnings("NullAway.Init")
public final class SlotTask extends JudgingTask<Admission> {
    private static final Ledgers.Declaration BURSTS = new Ledgers.Declaration("slot-bursts");
    private static final Observations.Declaration<Watch> WATCHES =
            Observations.Declaration.byGroup("slot-watches", Watch.class);

    /** Only a burst so near to a minute's edge can be repeated across it or run over it. */
    private static final long EDGE_MS = 3_000;

    private record SeriesMinute(Series series, Instant minute) {}

    /** Neighbouring minutes are judged one after the other, and each needs those before it. */
    private final Recent<String, HeardMinute> read = new Recent<>(16);

    private final Recent<String, List<Burst>> unpacked = new Recent<>(16);

    private Ledgers bursts;
    private Observations<Watch> watches;

    public SlotTask() {
        super("slots", Duration.ofSeconds(1), Duration.ofMinutes(3));
    }

    @Override
    protected List<StoreDeclaration> stores() {
        return List.of(BURSTS, WATCHES);
    }

    @Override
    protected Optional<SiteId> onlySiteOf(String key) {
        return Optional.of(Series.ofKey(key).site());
    }

    @Override
    public void init(ProcessorContext<String, Route.Routed<?>> context) {
        super.init(context);
        bursts = BURSTS.open(context);
        watches = WATCHES.open(context);
    }

    @Override
    public void process(Record<String, Admission> record) {
        Map<SeriesMinute, List<Burst>> heard = new HashMap<>();
        for (ReceivedFrame received : record.value().accepted()) {
            Frame frame = received.frame();
            Channel channel = frame.reception().channel();
            if (channel == null) {
                continue;
            }
            Series series = new Series(frame.site(), channel, frame.reception().timeGuessed());
            if (frame.body() instanceof Occupancy occupancy && channel.isTdma()) {
                Watch.of(frame, occupancy).forEach((minute, watch) -> {
                    watches.put(series.key(minute), frame.id(), watch);
                    touch(series, minute);
                });
            }
            // The lines of a log without times are spaced by guesswork, which says nothing of the load.
            Burst.of(frame)
                    .filter(burst -> burst.measured() || !series.timeGuessed())
                    .ifPresent(burst -> heard.computeIfAbsent(
                                    new SeriesMinute(series, burst.minute()), any -> new ArrayList<>())
                            .add(burst));
        }
        heard.forEach((where, more) -> add(where.series, where.minute, more));
    }

    private void add(Series series, Instant minute, List<Burst> more) {
        bursts.add(series.key(minute), more.stream().map(Burst::pack).toList());
        touch(series, minute);
        for (int side : new int[] {-1, 1}) {
            if (more.stream().anyMatch(burst -> isNearEdge(burst, minute, side))) {
                String neighbour = series.key(minute.plus(side, ChronoUnit.MINUTES));
                read.forget(neighbour);
                affected(neighbour);
            }
        }
    }

    private void touch(Series series, Instant minute) {
        String key = series.key(minute);
        unpacked.forget(key);
        read.forget(key);
        changed(key);
    }

    @Override
    protected void judgeChanged(SortedSet<String> due) {
        SortedSet<String> touched = new TreeSet<>();
        for (String key : due) {
            Series series = Series.ofKey(key);
            Instant minute = Series.minuteOfKey(key);
            IntStream.range(0, span(series))
                    .forEach(later -> touched.add(series.key(minute.plus(later, ChronoUnit.MINUTES))));
        }
        for (String key : touched) {
            if (minute(key).observations > 0) {
                MinuteResults results = new MinuteResults(Series.ofKey(key), upTo(key, Claims.REACH_MINUTES + 1));
                send(Route.RESULTS, results.slots());
                results.load().ifPresent(load -> send(Route.RESULTS, load));
                judgeNow(key);
            }
        }
    }

    @Override
    protected void judge(String key, Docket docket) {
        Series series = Series.ofKey(key);
        new SlotRules(series, upTo(key, span(series)), docket).judge();
    }

    /** How many minutes bear on one, itself included. */
    private int span(Series series) {
        return Math.max(Claims.REACH_MINUTES + 1, (int)
                Math.ceil(regime().terms(Rule.CHANNEL_OVERLOAD, series.site()).get(Settings.LASTING_MIN)));
    }

    private List<HeardMinute> upTo(String key, int count) {
        Series series = Series.ofKey(key);
        Instant last = Series.minuteOfKey(key);
        return IntStream.range(0, count)
                .mapToObj(i -> minute(series.key(last.plus(i + 1L - count, ChronoUnit.MINUTES))))
                .toList();
    }

    private HeardMinute minute(String key) {
        return read.computeIfAbsent(key, any -> {
            Instant minute = Series.minuteOfKey(key);
            List<Burst> own = burstsOf(key);
            List<Burst> nearby = new ArrayList<>(own);
            for (int side : new int[] {-1, 1}) {
                burstsOf(Series.ofKey(key).key(minute.plus(side, ChronoUnit.MINUTES))).stream()
                        .filter(burst -> isNearEdge(burst, minute, side))
                        .forEach(nearby::add);
            }
            return new HeardMinute(minute, own, nearby, watches.group(key));
        });
    }

    private List<Burst> burstsOf(String key) {
        return unpacked.computeIfAbsent(key, any -> bursts.entries(key, Burst::unpack));
    }

    private static boolean isNearEdge(Burst burst, Instant minute, int side) {
        return Math.abs(burst.timeMs() - minute.toEpochMilli() - (side < 0 ? 0 : 60_000)) < EDGE_MS;
    }
}

package org.rhinewatch.benchmarks.database;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.river.Flood;
import org.rhinewatch.simulator.river.Station;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Services;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.result.Results;
import org.rhinewatch.store.upkeep.BlockMerger;

/** Writes made-up traffic straight to the store, with the load and slot results that the stream tasks would make of it. */
record History(Services store, Flood flood) {
    /** One of the flood's vessels that are under way. */
    static final Mmsi SHIP = Mmsi.of(211_100_150);

    /** A batch of frames for each second, as they come live. */
    record Minute(List<List<ReceivedFrame>> seconds, List<Result> results) {
        int frames() {
            return seconds.stream().mapToInt(List::size).sum();
        }
    }

    private record Series(SiteId site, Channel channel) {}

    void declareSites() {
        flood.stations()
                .forEach(station -> store.get(Database.class)
                        .execute(
                                "INSERT INTO site VALUES (?, ?, ?, ?, 'inland', 20, true, true)",
                                station.id(),
                                station.name(),
                                station.position().lat(),
                                station.position().lon()));
    }

    Minute make(Instant start) {
        List<List<Frame>> seconds = LongStream.range(0, 60)
                .mapToObj(second -> flood.at(start.getEpochSecond() + second))
                .toList();
        List<Result> results = new ArrayList<>();
        Map<Series, List<Ais>> heard = new HashMap<>();
        seconds.forEach(second -> second.forEach(frame -> {
            Channel channel = frame.reception().channel();
            if (channel != null && frame.body() instanceof Ais ais) {
                heard.computeIfAbsent(new Series(frame.site(), channel), any -> new ArrayList<>())
                        .add(ais);
            } else if (channel != null && frame.body() instanceof Occupancy load) {
                results.add(new LoadMinute(
                        frame.site(),
                        channel,
                        frame.time(),
                        false,
                        load.observedS(),
                        load.busyS(),
                        load.thresholdDb(),
                        1,
                        null));
            }
        }));
        heard.forEach((series, bursts) -> results.add(slots(series, start, bursts)));
        return new Minute(
                seconds.stream()
                        .map(second -> second.stream().map(ReceivedFrame::of).toList())
                        .toList(),
                results);
    }

    void write(Minute minute) {
        minute.seconds.forEach(store.get(Frames.class)::add);
        store.get(Results.class).write(minute.results);
        merge();
    }

    /** One report of {@link #SHIP} in each minute of that day, at one site. */
    void writeVoyage(Instant day) {
        Station site = flood.stations().get(1);
        store.get(Frames.class)
                .add(IntStream.range(0, 1_440)
                        .mapToObj(minute -> {
                            AisMessage report = new MessageBuilder(1, PositionReport.LAYOUT, SHIP)
                                    .put(
                                            PositionReport.MOTION.fix().lat(),
                                            site.position().lat() + minute / 1e5)
                                    .put(
                                            PositionReport.MOTION.fix().lon(),
                                            site.position().lon())
                                    .build();
                            return ReceivedFrame.of(Frame.of(
                                    site.id(),
                                    null,
                                    Reception.at(day.plusSeconds(60L * minute), false, 0, Channel.AIS1),
                                    Ais.of(report, Channel.AIS1),
                                    0));
                        })
                        .toList());
        merge();
    }

    private void merge() {
        store.get(BlockMerger.class).merge(Duration.ZERO);
    }

    private static SlotMinute slots(Series series, Instant minute, List<Ais> bursts) {
        List<SlotMinute.User> users = new ArrayList<>();
        List<SlotMap.Owner> owners = new ArrayList<>();
        char[] states = ".".repeat(2_250).toCharArray();
        bursts.stream()
                .collect(Collectors.groupingBy(Ais::mmsi, TreeMap::new, Collectors.toList()))
                .forEach((mmsi, hers) -> {
                    hers.stream()
                            .collect(Collectors.groupingBy(Ais::messageType, Collectors.counting()))
                            .forEach((type, count) ->
                                    users.add(new SlotMinute.User(mmsi, type, count.intValue(), count.intValue())));
                    List<Integer> slots = hers.stream()
                            .map(ais -> Objects.requireNonNull(ais.slot()))
                            .sorted()
                            .toList();
                    slots.forEach(slot -> states[slot] = 'd');
                    owners.add(new SlotMap.Owner(mmsi, slots));
                });
        return new SlotMinute(
                series.site,
                series.channel,
                minute,
                false,
                bursts.size(),
                users,
                new SlotMap(new String(states), owners));
    }
}

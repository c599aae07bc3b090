package org.rhinewatch.store.statistics;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.longrange.ReportTables;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.load.LoadStep;
import org.rhinewatch.store.load.Loads;
import org.rhinewatch.store.load.SlotUsers;
import org.rhinewatch.store.page.Selection;

/** What the sites measured of message 27 and of channels 75 and 76. */
@Singleton
public class LongRangeUse {
    private static final Duration LONGEST_STEP = Duration.ofDays(366);

    private final Loads loads;
    private final SlotUsers users;

    LongRangeUse(Loads loads, SlotUsers users) {
        this.loads = loads;
        this.users = users;
    }

    /**
     * @param load of every signal on the channel, speech too
     * @param dutyCycle of message 27 alone; null, like the load, where no time was observed
     */
    public record Measured(
            SiteId site,
            Channel channel,
            double observedS,
            @Nullable Double load,
            int stations,
            long bursts,
            @Nullable Double dutyCycle) {}

    private record Place(SiteId site, Channel channel) {}

    private record Time(double observedS, double busyS) {
        static final Time NONE = new Time(0, 0);

        Time plus(Time other) {
            return new Time(observedS + other.observedS, busyS + other.busyS);
        }
    }

    public List<Measured> of(Selection period) {
        Selection selection = period.page(10_000, null);
        Map<Place, Time> times = observed(selection);
        List<Measured> measured = new ArrayList<>();
        for (SlotUsers.Total total : users.totals(selection, 27)) {
            Place place = new Place(total.site(), total.channel());
            measured.add(
                    use(place, requireNonNullElse(times.remove(place), Time.NONE), total.stations(), total.bursts()));
        }
        times.forEach((place, time) -> measured.add(use(place, time, 0, 0)));
        measured.sort(Comparator.comparing(Measured::site).thenComparing(Measured::channel));
        return measured;
    }

    private Map<Place, Time> observed(Selection selection) {
        Map<Place, Time> times = new HashMap<>();
        for (Channel channel : Channel.LONG_RANGE) {
            for (LoadStep step : loads.list(selection, channel, LONGEST_STEP).items()) {
                Time time = new Time(step.observedS(), requireNonNullElse(step.busyS(), 0.0));
                times.merge(new Place(step.site(), channel), time, Time::plus);
            }
        }
        return times;
    }

    private static Measured use(Place place, Time time, int stations, long bursts) {
        boolean observed = time.observedS > 0;
        return new Measured(
                place.site,
                place.channel,
                time.observedS,
                observed ? time.busyS / time.observedS : null,
                stations,
                bursts,
                observed ? ReportTables.dutyCycleOf(bursts, time.observedS) : null);
    }
}

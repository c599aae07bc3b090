package org.rhinewatch.simulator.demo;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.day.Day;
import org.rhinewatch.simulator.river.Station;

/**
 * The week before the demo, so that every page has something to show. To be stored within a minute, it has full
 * traffic for only two hours of each day, and a made-up load for the whole week.
 */
record History(String register, List<Frame> frames) {
    private static final int DAYS = 7;
    /** So that the days' traffic falls in different hours. */
    private static final Duration FROM_SPELL_TO_SPELL = Duration.ofHours(26);

    private static final int LAWFUL_SHIPS = 40;
    private static final SiteId METERED = Station.ON_THE_RIVER.get(0).id();
    private static final Set<Integer> OF_BASES_AND_SATELLITES = Set.of(4, 20, 23, 27);
    /** The hours, counted back, in which the site had no power. They show how a gap looks. */
    private static final Set<Integer> HOURS_OF_THE_POWER_CUT = Set.of(64, 65, 66, 67);

    private record Meter(Channel channel, double peakLoad, int everyMin) {}

    private static final List<Meter> METERS = List.of(
            new Meter(Channel.of("10"), 0.3, 1),
            new Meter(Channel.of("13"), 0.12, 10),
            new Meter(Channel.AIS1, 0.35, 20));

    static History before(Instant until, Collection<Station> stations, long seed) {
        List<Frame> frames = new ArrayList<>();
        String register = "";
        for (int back = 0; back < DAYS; back++) {
            Day spell = new Day(
                    until.minus(FROM_SPELL_TO_SPELL.multipliedBy(back)).minus(Day.SHORTEST),
                    Day.SHORTEST,
                    LAWFUL_SHIPS,
                    seed);
            boolean latest = back == 0;
            spell.framesAt(stations).stream()
                    .filter(frame -> isWanted(frame, latest))
                    .forEach(frames::add);
            register = spell.register();
        }
        stations.forEach(station -> measureLongRange(station.id(), until.truncatedTo(ChronoUnit.MINUTES), frames));
        SplittableRandom random = new SplittableRandom(seed);
        METERS.forEach(meter -> measure(meter, until.truncatedTo(ChronoUnit.MINUTES), random, frames));
        frames.sort(Comparator.comparing(Frame::time).reversed());
        return new History(register, frames);
    }

    void send(ServerApi api) throws InterruptedException {
        api.register(register);
        api.post(frames);
    }

    private static boolean isWanted(Frame frame, boolean ofTheLatestSpell) {
        Body body = frame.body();
        if (body instanceof Dsc dsc) {
            // A recent alert would sound the alarm.
            return !(dsc.isDistress() && ofTheLatestSpell);
        }
        if (body instanceof Ais ais) {
            return ofTheLatestSpell || !OF_BASES_AND_SATELLITES.contains(ais.messageType());
        }
        return !(body instanceof Heartbeat || body instanceof Occupancy);
    }

    private static void measure(Meter meter, Instant until, SplittableRandom random, List<Frame> frames) {
        for (int backMin = 1; backMin <= DAYS * 24 * 60; backMin += meter.everyMin) {
            Instant minute = until.minus(backMin, ChronoUnit.MINUTES);
            double scatter = meter.channel.isTdma() ? random.nextDouble(0.9, 1.1) : random.nextDouble(0.2, 1.8);
            double busyS = Math.round(600 * meter.peakLoad * bustleAt(minute) * scatter) / 10.0;
            if (!HOURS_OF_THE_POWER_CUT.contains(backMin / 60)) {
                frames.add(occupancy(METERED, meter.channel, minute, busyS));
            }
        }
    }

    /** Without the time in which the latest spell's message 27 was heard, its duty cycle would come out too high. */
    private static void measureLongRange(SiteId site, Instant until, List<Frame> frames) {
        for (int backMin = 1; backMin <= Day.SHORTEST.toMinutes(); backMin++) {
            for (Channel channel : Channel.LONG_RANGE) {
                frames.add(occupancy(site, channel, until.minus(backMin, ChronoUnit.MINUTES), 0));
            }
        }
    }

    private static Frame occupancy(SiteId site, Channel channel, Instant minute, double busyS) {
        return Frame.of(site, null, Reception.at(minute, false, 0, channel), new Occupancy(60, busyS, -65.0, 6.0), 0);
    }

    /** 1 at noon on a working day, and less by night and at the weekend. */
    private static double bustleAt(Instant time) {
        OffsetDateTime utc = time.atOffset(ZoneOffset.UTC);
        double daylight = 0.6 - 0.4 * Math.cos(2 * Math.PI * (utc.getHour() + 1 + utc.getMinute() / 60.0) / 24);
        return utc.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? 0.6 * daylight : daylight;
    }
}

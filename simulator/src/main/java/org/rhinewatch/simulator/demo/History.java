package org.rhinewatch.simulator.demo;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.day.Day;
import org.rhinewatch.simulator.river.Station;

/** The week before the demo, so that every page has something to show. It is sent as a backlog, newest first. */
final class History {
    private static final Duration WEEK = Duration.ofDays(7);
    private static final int LAWFUL_SHIPS = 24;
    private static final List<Channel> METERED = List.of(Channel.of("10"), Channel.of("13"));
    private static final SiteId METERED_SITE = Station.ON_THE_RIVER.get(0).id();

    private History() {}

    static void send(ServerApi api, Collection<Station> stations, Instant until, long seed)
            throws InterruptedException {
        Day week = new Day(until.minus(WEEK), WEEK, LAWFUL_SHIPS, seed);
        List<Frame> heard = week.framesAt(stations).stream()
                // A recent alert would sound the alarm.
                .filter(frame -> !(frame.body() instanceof Dsc dsc
                        && dsc.isDistress()
                        && frame.time().isAfter(until.minus(Duration.ofHours(2)))))
                .filter(frame -> !(frame.body() instanceof Heartbeat)
                        && !(frame.body() instanceof Ais ais && ais.messageType() == 27))
                .toList();
        api.register(week);
        api.post(Stream.concat(heard.stream(), occupancy(heard))
                .sorted(Comparator.comparing(Frame::time).reversed())
                .toList());
    }

    /** For the minutes in which the site measured AIS 1, so that its power cut is a gap in every channel. */
    private static Stream<Frame> occupancy(List<Frame> heard) {
        List<Frame> atTheSite = heard.stream()
                .filter(frame -> frame.site().equals(METERED_SITE))
                .toList();
        return METERED.stream().flatMap(channel -> {
            Map<Instant, Double> busyS = new HashMap<>();
            atTheSite.stream()
                    .filter(frame -> frame.body() instanceof Transmission
                            && channel.equals(frame.reception().channel()))
                    .forEach(frame -> {
                        for (Instant from = frame.time(); from.isBefore(frame.latestTime()); ) {
                            Instant minute = from.truncatedTo(ChronoUnit.MINUTES);
                            Instant to = Collections.min(List.of(minute.plusSeconds(60), frame.latestTime()));
                            busyS.merge(minute, Duration.between(from, to).toMillis() / 1000.0, Double::sum);
                            from = to;
                        }
                    });
            return atTheSite.stream()
                    .filter(frame -> frame.body() instanceof Occupancy)
                    .map(frame -> Frame.of(
                            METERED_SITE,
                            null,
                            Reception.at(frame.time(), false, 0, channel),
                            new Occupancy(
                                    60,
                                    Math.min(60, busyS.getOrDefault(frame.time(), 0.0)),
                                    ((Occupancy) frame.body()).noiseDbfs(),
                                    6.0),
                            0));
        });
    }
}

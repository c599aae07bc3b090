package org.rhinewatch.simulator.tdma;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** Stations along one meridian, with a range of 50 km, all switched on at the same time. */
final class Harbour {
    static final long START = Slots.indexAt(Instant.parse("2026-05-01T08:00:00Z"));

    private final DataLink link = new DataLink(START, 50);
    private final SplittableRandom random = new SplittableRandom(1);
    private int serial;

    Transponder ship(double speedKn, double northKm) {
        return station(Mmsi.of(244_990_000 + serial++), speedKn, northKm);
    }

    BaseStation base() {
        return new BaseStation(station(Mmsi.of(2_449_900), 0, 0), 20);
    }

    List<Sending> runUntilMinute(int minute) {
        return link.runUntil(minute(minute));
    }

    static long minute(int minute) {
        return START + (long) minute * Slots.PER_MINUTE;
    }

    static List<Sending> from(Transponder station, List<Sending> all) {
        return all.stream()
                .filter(sending -> sending.mmsi().equals(station.mmsi()))
                .toList();
    }

    /** The share of the bursts that another overlaps on their channel. */
    static double collided(List<Sending> all) {
        int collided = 0;
        for (int i = 0; i < all.size(); i++) {
            Sending one = all.get(i);
            boolean hit = all.subList(Math.max(0, i - 20), Math.min(all.size(), i + 20)).stream()
                    .anyMatch(other ->
                            !other.equals(one) && other.channel().equals(one.channel()) && other.overlaps(one));
            collided += hit ? 1 : 0;
        }
        return (double) collided / all.size();
    }

    private Transponder station(Mmsi mmsi, double speedKn, double northKm) {
        AisPosition fix = new AisPosition(new Position(52 + northKm / 111.2, 4), speedKn, 90.0, 90);
        return link.add(new Transponder(mmsi, time -> fix, START, random.split()));
    }
}

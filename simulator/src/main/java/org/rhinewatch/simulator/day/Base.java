package org.rhinewatch.simulator.day;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.tdma.BaseStation;
import org.rhinewatch.simulator.tdma.DataLink;
import org.rhinewatch.simulator.tdma.Sending;
import org.rhinewatch.simulator.tdma.Transponder;

/** The base station below Duisburg. It reserves slots, and switches message 27 off around itself. */
final class Base {
    private static final Position PLACE = new Position(51.55, 6.69);
    private static final BaseStation.Coverage AREA =
            new BaseStation.Coverage(new Position(51.4, 6.45), new Position(51.7, 6.9));

    private static final Aerial AERIAL = new Aerial(30, 39, 0, 1);
    private static final int FIRST_SLOT = 10;

    /** Ships farther off do not hear its reservations. */
    private static final double RANGE_KM = 40;

    private Base() {}

    static boolean covers(Position place) {
        return place.lat() >= AREA.southWest().lat()
                && place.lat() <= AREA.northEast().lat()
                && place.lon() >= AREA.southWest().lon()
                && place.lon() <= AREA.northEast().lon();
    }

    static boolean reaches(Position place) {
        return PLACE.distanceKm(place) < RANGE_KM;
    }

    static BaseStation.Blocks blocks() {
        return new BaseStation.Blocks(FIRST_SLOT);
    }

    /** Outside the busy stretch, thinned to one message 4 a minute and the others every six minutes. */
    static List<Packet> packets(Spell period, Spell busy) {
        long first = Slots.indexAt(Spell.instant(period.fromS())) - Slots.PER_MINUTE;
        DataLink link = new DataLink(first, 0);
        AisPosition fix = new AisPosition(PLACE, null, null, null);
        new BaseStation(
                        link.add(new Transponder(Mmsi.of(2_119_901), time -> fix, first, new SplittableRandom(1))),
                        FIRST_SLOT)
                .serveAis(AREA);
        List<Packet> packets = new ArrayList<>();
        for (Sending sending : link.runUntil(Slots.indexAt(Spell.instant(period.untilS())))) {
            Packet packet = new Packet(sending, AERIAL, 0, null);
            boolean kept = sending.message().orElseThrow().type() == 4
                    ? Slots.number(sending.slot()) == FIRST_SLOT
                    : sending.slot() / Slots.PER_MINUTE % 6 == 0;
            if (kept || busy.contains(packet.sentS())) {
                packets.add(packet);
            }
        }
        return packets;
    }
}

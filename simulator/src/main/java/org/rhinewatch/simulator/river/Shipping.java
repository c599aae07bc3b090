package org.rhinewatch.simulator.river;

import static org.rhinewatch.core.channel.Slots.PER_MINUTE;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.asm.PublishedMessage;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.tdma.AsmSchedule;
import org.rhinewatch.simulator.tdma.BaseStation;
import org.rhinewatch.simulator.tdma.Broadcasts;
import org.rhinewatch.simulator.tdma.DataLink;
import org.rhinewatch.simulator.tdma.LongRangeReports;
import org.rhinewatch.simulator.tdma.LongRangeReports.Suppression;
import org.rhinewatch.simulator.tdma.PositionReports;
import org.rhinewatch.simulator.tdma.Sending;
import org.rhinewatch.simulator.tdma.Transponder;

/** The river's AIS and ASM from the scenario's start on: its ships and two base stations, which all hear each other. */
public final class Shipping {
    private static final double RANGE_KM = 220;

    /** So long before the scenario the first stations are switched on, so that it begins with a settled link. */
    private static final int HEAD_START = 5 * PER_MINUTE;

    private static final int STATIC_INTERVAL = 6 * PER_MINUTE;

    /** From above Duisburg to below Wesel. */
    private static final BaseStation.Coverage COVERAGE =
            new BaseStation.Coverage(new Position(51.3, 6.45), new Position(51.7, 6.9));

    /** The inland application 200/24 for the Netherlands, with no gauge filled in. */
    private static final Bits WATER_LEVELS = new Bits.Builder(128)
            .put(0, 10, 200)
            .put(10, 6, 24)
            .put(16, 12, 14 << 6 | 12)
            .build();

    private final long start;
    private final DataLink link;
    private final SplittableRandom random;

    public Shipping(River river) {
        start = Slots.indexAt(river.start()) + 1;
        link = new DataLink(start - HEAD_START, RANGE_KM);
        random = new SplittableRandom(river.seed());
        BaseStation upper = base(2_119_901, new Position(51.55, 6.69), 10);
        BaseStation lower = base(2_449_901, new Position(51.87, 5.99), 30);
        upper.serveAis(COVERAGE);
        lower.serveAis(null);
        upper.serveAsm(Channel.ASM1, published(AsmLink.LINK_5, upper.station().mmsi(), WATER_LEVELS));
        lower.serveAsm(Channel.ASM2, published(AsmLink.LINK_6, lower.station().mmsi(), WATER_LEVELS));
        List<Ship> ships = river.ships();
        for (int i = 0; i < ships.size(); i++) {
            equip(ships.get(i), i);
        }
        upper.assign(Channel.ASM1, ships.get(0).mmsi(), start);
        lower.poll(Channel.ASM2, ships.get(1).mmsi(), true);
        link.runUntil(start);
    }

    /** The bursts whose slots begin from the last call's time on, and before this one. */
    public List<Sending> until(Instant time) {
        return link.runUntil(Slots.indexAt(time.minusNanos(1)) + 1);
    }

    private BaseStation base(int mmsi, Position place, int firstSlot) {
        AisPosition fix = new AisPosition(place, null, null, null);
        return new BaseStation(
                link.add(new Transponder(Mmsi.of(mmsi), time -> fix, start - HEAD_START, random.split())), firstSlot);
    }

    /** Every ship says who she is in the scenario's first seconds. Half of them also carry ASM. */
    private void equip(Ship ship, int number) {
        long poweredOn = start - HEAD_START + PER_MINUTE + random.nextInt(PER_MINUTE);
        Transponder station = link.add(new Transponder(ship.mmsi(), ship.voyage()::at, poweredOn, random.split()));
        PositionReports.start(station);
        LongRangeReports.start(station, Suppression.IN_COVERAGE_AREA);
        new Broadcasts(station, start + 14L * number, STATIC_INTERVAL).ais(ship.voyageData());
        new Broadcasts(station, start + 14L * number + 7, STATIC_INTERVAL).ais(ship.inlandData());
        Bits application = ship.application();
        Broadcasts twiceAMinute = new Broadcasts(station, start + random.nextInt(PER_MINUTE / 2), PER_MINUTE / 2);
        switch (number % 8) {
            case 0 -> AsmSchedule.start(station, Channel.ASM1, PER_MINUTE / 3, application);
            case 1 -> AsmSchedule.start(station, Channel.ASM2, PER_MINUTE / 3, application);
            case 2 -> twiceAMinute.asm(ship.asm(AsmLink.LINK_5));
            case 3 -> twiceAMinute.longRangeAsm(application);
            default -> {}
        }
    }

    static Asm published(AsmLink link, Mmsi sender, Bits application) {
        return Asm.published(
                link,
                PublishedMessage.of(PublishedMessage.BROADCAST, 0, Long.parseLong(sender.digits()), 0, application)
                        .bits());
    }
}

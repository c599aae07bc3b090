package org.rhinewatch.simulator.day;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.tdma.Access;
import org.rhinewatch.simulator.tdma.Reports;
import org.rhinewatch.simulator.tdma.Sending;

/**
 * One ship's AIS and ASM. She keeps no slot map, but avoids the reserved slots where she hears of them. Only the busy
 * stretch has all her bursts, and so the defects that concern slots.
 */
final class Reporter {
    private static final double CLASS_A_S = 10;

    private static final double MOORED_S = 180;
    private static final double CLASS_B_S = 30;
    private static final double STATIC_S = 360;
    private static final double THINNED_STATIC_S = 6 * 3_600;
    private static final double LONG_RANGE_S = 180;
    private static final double THINNED_ASM_S = 4 * 3_600;
    private static final double CARRIER_SENSE_S = 0.0021;
    private static final int ONE_STRAY_POSITION_IN = 1_000;
    private static final List<Channel> AIS = List.of(Channel.AIS1, Channel.AIS2);
    private static final List<Channel> ASM = List.of(Channel.ASM1, Channel.ASM2);

    private final Vessel vessel;
    private final Mmsi mmsi;
    private final Spell period;
    private final Spell busy;
    private final Thinning thinning;
    private final SplittableRandom random;
    private final List<Packet> packets = new ArrayList<>();
    private int turn;

    private Reporter(Vessel vessel, Spell period, Spell busy, Thinning thinning, SplittableRandom random) {
        this.vessel = vessel;
        this.mmsi = vessel.claimed().mmsi();
        this.period = period;
        this.busy = busy;
        this.thinning = thinning;
        this.random = random;
    }

    static List<Packet> packets(Vessel vessel, Spell period, Spell busy, Thinning thinning, SplittableRandom random) {
        Reporter reporter = new Reporter(vessel, period, busy, thinning, random);
        reporter.send();
        return reporter.packets;
    }

    /** Between two of her position reports on the air. */
    static double intervalS(Vessel vessel) {
        return vessel.ship().voyage().isMoored()
                ? MOORED_S
                : vessel.kind() == Vessel.Kind.YACHT ? CLASS_B_S : CLASS_A_S;
    }

    private void send() {
        thinned(Thinning.INTERVAL_S, intervalS(vessel), atS -> {
            if (busy.contains(atS) || thinning.keeps(vessel, atS, turn)) {
                position(atS);
            }
        });
        if (vessel.kind() != Vessel.Kind.YACHT) {
            every(period, Math.min(THINNED_STATIC_S, period.lengthS() / 3), atS -> {
                // Two in a row, with a position, are the least that shows a fault.
                for (double sentS = atS; sentS <= atS + STATIC_S && sentS < period.untilS() - 5; sentS += STATIC_S) {
                    particulars(sentS);
                }
                if (!busy.widened(2).contains(atS - 5)) {
                    position(atS - 5, 0);
                }
            });
        }
        if (vessel.kind() == Vessel.Kind.COASTER) {
            Spell hasty = has(Defect.HASTY_LONG_RANGE) ? period.part(0.2, 3_600) : new Spell(0, 0);
            every(period, LONG_RANGE_S, atS -> {
                if (!hasty.contains(atS)) {
                    longRange(atS, !has(Defect.HASTY_LONG_RANGE));
                }
            });
            every(hasty, 40, atS -> longRange(atS, true));
        }
        if (vessel.kind() == Vessel.Kind.MODERN_BARGE) {
            thinned(THINNED_ASM_S, has(Defect.ASM_GREEDY) ? 1.2 : 12, this::application);
        }
        if (has(Defect.ASM_STAYS_KEYED)) {
            long first = Slots.indexAt(Spell.instant(busy.fromS() + random.nextDouble(5, 50)));
            for (int burst = 0; burst < 30; burst++) {
                add(first + 3L * burst, Channel.ASM2, vessel.claimed().asm(AsmLink.LINK_7), true);
            }
        }
    }

    private void thinned(double usualS, double busyS, DoubleConsumer send) {
        every(period, usualS, atS -> {
            if (!busy.widened(2).contains(atS)) {
                send.accept(atS);
            }
        });
        every(busy.widened(-1), busyS, send);
    }

    private void every(Spell spell, double intervalS, DoubleConsumer send) {
        for (double atS = spell.fromS() + random.nextDouble(intervalS); atS < spell.untilS() - 1; atS += intervalS) {
            turn++;
            send.accept(atS);
        }
    }

    /** A stray position comes between true ones, of which the thinning must leave one. */
    private void position(double atS) {
        position(atS, 0);
        if (random.nextInt(ONE_STRAY_POSITION_IN) == 0) {
            position(atS + CLASS_A_S, random.nextDouble(-2, 2));
        }
    }

    private void position(double atS, double strayDeg) {
        Channel channel = AIS.get(turn % 2);
        boolean squats = has(Defect.TAKES_RESERVED_SLOTS) && busy.contains(atS);
        long slot = squats ? Base.blocks().lastOfNext(channel, Slots.indexAt(Spell.instant(atS))) : slot(channel, atS);
        Instant time = Slots.start(slot);
        AisPosition real = vessel.ship().voyage().at(time);
        AisPosition fix = new AisPosition(
                new Position(real.position().lat() + strayDeg, real.position().lon()),
                real.speedKn(),
                real.courseDeg(),
                real.headingDeg());
        AisMessage report = vessel.kind() == Vessel.Kind.YACHT
                ? Reports.carrierSense(mmsi, fix, time)
                : Reports.classA(
                        mmsi,
                        fix,
                        time,
                        has(Defect.ALWAYS_MOORED) || vessel.ship().voyage().isMoored(),
                        new CommunicationState.Sotdma(0, 0, 0));
        boolean late = has(Defect.LATE_IN_SLOT) && busy.contains(atS);
        add(
                slot,
                channel,
                Ais.of(report, channel),
                squats || late || has(Defect.ALWAYS_MOORED) || has(Defect.SECOND_HAND_TRANSPONDER));
    }

    private void particulars(double atS) {
        Channel channel = AIS.get(turn % 2);
        boolean wrongVoyageData =
                has(Defect.NO_NAME) || has(Defect.OLD_CALL_SIGN) || has(Defect.SECOND_HAND_TRANSPONDER);
        add(slot(channel, atS), channel, Ais.of(vessel.claimed().voyageData(), channel), wrongVoyageData);
        add(slot(channel, atS + 2), channel, Ais.of(vessel.claimed().inlandData(), channel), has(Defect.MISTYPED_ENI));
    }

    private void longRange(double atS, boolean shows) {
        AisPosition fix = vessel.ship().voyage().at(Spell.instant(atS));
        boolean switchedOff = Base.covers(fix.position());
        if (!switchedOff || has(Defect.IGNORES_COVERAGE_AREA)) {
            Channel channel = (has(Defect.LONG_RANGE_ON_AIS) ? AIS : Channel.LONG_RANGE).get(turn % 2);
            AisMessage report =
                    Reports.longRange(mmsi, fix, has(Defect.LONG_RANGE_REPEATABLE) ? 0 : Reports.NO_MORE_REPEATS);
            add(slot(channel, atS), channel, Ais.of(report, channel), shows && vessel.defect() != Defect.NONE);
        }
    }

    private void application(double atS) {
        Channel channel = ASM.get(has(Defect.ASM_GREEDY) ? 0 : turn % 2);
        boolean shows = busy.contains(atS) && (has(Defect.ASM_GREEDY) || has(Defect.ASM_OFF_CHANNEL));
        add(
                slot(channel, atS),
                channel,
                vessel.claimed().asm(has(Defect.ASM_GREEDY) ? AsmLink.LINK_6 : AsmLink.LINK_5),
                shows);
    }

    private long slot(Channel channel, double atS) {
        long slot = Slots.indexAt(Spell.instant(atS)) + random.nextInt(30);
        while (AIS.contains(channel) && Base.blocks().holds(channel, slot) && Base.reaches(placeAt(slot))) {
            slot++;
        }
        return slot;
    }

    private void add(long slot, Channel channel, Body body, boolean showsDefect) {
        int slots = body instanceof Ais ais ? ais.message().slots() : ((Asm) body).slotsByLength();
        Aerial own = vessel.transponder();
        Aerial aerial = showsDefect && has(Defect.ASM_OFF_CHANNEL)
                ? new Aerial(own.heightM(), own.powerDbm(), 750, own.seed())
                : own;
        double lateS = vessel.kind() == Vessel.Kind.YACHT
                ? CARRIER_SENSE_S
                : (showsDefect && has(Defect.LATE_IN_SLOT) ? 0.003 : 0) + random.nextDouble(-1e-4, 1e-4);
        packets.add(new Packet(
                new Sending(slot, slots, channel, Access.RATDMA, mmsi, placeAt(slot), body),
                aerial,
                lateS,
                showsDefect ? vessel : null));
    }

    private Position placeAt(long slot) {
        return vessel.ship().voyage().at(Slots.start(slot)).position();
    }

    private boolean has(Defect defect) {
        return vessel.defect() == defect;
    }
}

package org.rhinewatch.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.rhinewatch.benchmarks.AsmSensitivity.RATE_HZ;
import static org.rhinewatch.benchmarks.AsmSensitivity.TUNING;
import static org.rhinewatch.core.channel.Slots.PER_MINUTE;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.tdma.AsmSchedule;
import org.rhinewatch.simulator.tdma.Broadcasts;
import org.rhinewatch.simulator.tdma.DataLink;
import org.rhinewatch.simulator.tdma.PositionReports;
import org.rhinewatch.simulator.tdma.Sending;
import org.rhinewatch.simulator.tdma.Transponder;

/** The slots that the receiver counts as used, against those that simulated stations really took. */
final class SlotLoad {
    private static final int[] FLEETS = {7, 31, 65, 103, 150, 300};
    private static final List<AsmForm> PUBLISHED = List.copyOf(EnumSet.range(AsmForm.LINK_5, AsmForm.LINK_3));
    private static final Position SITE = new Position(52, 4);
    private static final Instant START = Instant.parse("2026-05-01T08:00:00Z");
    private static final int SETTLING_MINUTES = 4;

    /** Ships at opposite edges of the site's 45 km do not hear each other, so their bursts collide. */
    private static final double SHIP_RANGE_KM = 70;

    private SlotLoad() {}

    /** All are shares of the observed slots; {@code misjudged} counts errors both ways. */
    record Load(Channel channel, double truth, double measured, double garbled, double misjudged) {}

    static void print(PrintWriter out, SplittableRandom random) {
        out.printf("Slots used in a minute, in per cent%n%nShips  Channel   Truth  Measured  Garbled  Misjudged%n");
        for (int ships : FLEETS) {
            for (Load load : measure(ships, PER_MINUTE, random)) {
                out.printf(
                                Locale.ROOT,
                                "%5d  %-7s %7.2f %9.2f %8.2f %10.2f%n",
                                ships,
                                load.channel,
                                100 * load.truth,
                                100 * load.measured,
                                100 * load.garbled,
                                100 * load.misjudged)
                        .flush();
            }
        }
    }

    /** Over a minute or less. */
    static List<Load> measure(int ships, int slots, SplittableRandom random) {
        long first = Slots.indexAt(START);
        DataLink link = new DataLink(first - SETTLING_MINUTES * PER_MINUTE, SHIP_RANGE_KM);
        for (int ship = 0; ship < ships; ship++) {
            launch(link, ship, first - SETTLING_MINUTES * PER_MINUTE, random);
        }
        link.runUntil(first);
        List<Sending> sent = link.runUntil(first + slots);
        Airwaves air = new Airwaves(TUNING.centerHz(), RATE_HZ, Capture.NOISE_DBFS, random.nextLong());
        Capture capture = new Capture(TUNING, RATE_HZ);
        for (Sending sending : sent) {
            capture.hear(air, (sending.slot() - first - 1) / Slots.PER_SECOND);
            air.add(sending.arrivingAt(SITE, START, 45 - 20 * Math.log10(SITE.distanceKm(sending.from()))));
        }
        capture.hear(air, slots / Slots.PER_SECOND).finish();
        return Stream.of(Channel.AIS1, Channel.AIS2, Channel.ASM1, Channel.ASM2)
                .map(channel -> compare(channel, sent, capture, slots))
                .toList();
    }

    /** Fast ships, so that few fill the link. Each also sends ASM by ITDMA, RATDMA and carrier sense. */
    private static void launch(DataLink link, int number, long from, SplittableRandom random) {
        double km = random.nextDouble(1, 45);
        double bearing = random.nextDouble(2 * Math.PI);
        Position place =
                new Position(SITE.lat() + km * Math.cos(bearing) / 111.2, SITE.lon() + km * Math.sin(bearing) / 68.5);
        AisPosition fix = new AisPosition(place, 25.0, 90.0, 90);
        long on = from + random.nextInt(PER_MINUTE);
        Transponder ship = link.add(new Transponder(Mmsi.of(244_990_000 + number), time -> fix, on, random.split()));
        PositionReports.start(ship);
        for (Channel channel : List.of(Channel.ASM1, Channel.ASM2)) {
            AsmSchedule.start(ship, channel, 400, AsmForm.noise(number % 40 == 5 ? 2200 : 200, random));
        }
        new Broadcasts(ship, on + PER_MINUTE + random.nextInt(PER_MINUTE), PER_MINUTE)
                .asm(PUBLISHED.get(number % PUBLISHED.size()).packet(random));
        new Broadcasts(ship, on + PER_MINUTE + random.nextInt(150), 150).longRangeAsm(AsmForm.noise(136, random));
    }

    private static Load compare(Channel channel, List<Sending> sent, Capture capture, int slots) {
        BitSet truth = new BitSet();
        sent.stream()
                .filter(sending -> sending.channel().equals(channel))
                .forEach(sending -> truth.set(
                        Slots.number(sending.slot()), Math.min(slots, Slots.number(sending.slot()) + sending.slots())));
        BitSet used = new BitSet();
        int garbled = 0;
        for (Capture.Heard frame : capture.frames(Occupancy.class)) {
            if (channel.equals(frame.reception().channel()) && frame.startS() < slots / Slots.PER_SECOND) {
                Occupancy stretch = (Occupancy) frame.body();
                String letters = requireNonNull(stretch.slots());
                for (int i = 0, slot = requireNonNull(stretch.firstSlot());
                        i < letters.length() && slot < slots;
                        i++, slot++) {
                    used.set(slot, letters.charAt(i) != Occupancy.SILENT);
                    garbled += letters.charAt(i) == Occupancy.GARBLED ? 1 : 0;
                }
            }
        }
        double measured = used.cardinality();
        used.xor(truth);
        double all = slots;
        return new Load(channel, truth.cardinality() / all, measured / all, garbled / all, used.cardinality() / all);
    }
}

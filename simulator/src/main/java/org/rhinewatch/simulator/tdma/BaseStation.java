package org.rhinewatch.simulator.tdma;

import static org.rhinewatch.core.channel.Slots.PER_MINUTE;

import java.time.OffsetDateTime;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Assignment;
import org.rhinewatch.core.ais.BaseStationReport;
import org.rhinewatch.core.ais.GroupAssignment;
import org.rhinewatch.core.ais.Interrogation;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/**
 * A shore station in its fixed slots (FATDMA). It reserves blocks of them with message 20.
 * The ASM working draft leaves its control messages open, so those of M.1371 serve there too.
 *
 * @param firstSlot the number of its first slot on AIS 1, under 100; stations in range of each other differ by 10
 */
public record BaseStation(Transponder station, int firstSlot) {
    private static final int BLOCK_INTERVAL = PER_MINUTE / 3;
    private static final int TIMEOUT_MIN = 7;
    private static final int AIS_BLOCK_SLOTS = 3;

    /** The reservation, a command, an assigned mobile's slot, an answer, and up to three slots of its own data. */
    private static final int ASM_BLOCK_SLOTS = 7;

    private static final int COMMAND = 1;
    private static final int ASSIGNED = 2;
    private static final int ANSWER = 3;
    private static final int DATA = 4;

    /** Message 16's code for a slot in every 375. */
    private static final int EVERY_375 = 2;

    /** A rectangle in which message 27 is switched off. */
    public record Coverage(Position southWest, Position northEast) {}

    /** The slots that a station with this first slot reserves on AIS 1 and 2. */
    public record Blocks(int firstSlot) {
        public boolean holds(Channel channel, long slot) {
            return Math.floorMod(slot - firstSlot - shift(channel), BLOCK_INTERVAL) < AIS_BLOCK_SLOTS;
        }

        /** The last slot of the next block, which the station itself seldom uses. */
        public long lastOfNext(Channel channel, long slot) {
            return slot + Math.floorMod(firstSlot + shift(channel) + AIS_BLOCK_SLOTS - 1 - slot, BLOCK_INTERVAL);
        }
    }

    /** Message 4 every 10 s, and messages 20 and 23 once a minute on each channel. */
    public void serveAis(@Nullable Coverage coverage) {
        for (Channel channel : new Channel[] {Channel.AIS1, Channel.AIS2}) {
            fixed(channel, 0, BLOCK_INTERVAL, 1, () -> Messages.on(channel, report(coverage == null)));
            reserve(channel, 1, AIS_BLOCK_SLOTS, BLOCK_INTERVAL);
            if (coverage != null) {
                fixed(channel, 2, PER_MINUTE, 1, () -> Messages.on(channel, area(coverage)));
            }
        }
    }

    /** Sends the packet, of up to three slots, every 20 s on that channel. */
    public void serveAsm(Channel channel, Asm packet) {
        reserve(channel, 0, ASM_BLOCK_SLOTS, BLOCK_INTERVAL / 2);
        fixed(channel, DATA, BLOCK_INTERVAL, packet.slotsByLength(), () -> packet);
    }

    /** Gives a mobile one slot in each of the channel's reserved blocks, once, in the frame after that slot. */
    public void assign(Channel channel, Mmsi mobile, long after) {
        AisMessage both = new MessageBuilder(16, Assignment.LAYOUT, station.mmsi())
                .put(Assignment.MMSI_1, mobile)
                .put(Assignment.OFFSET_1, BLOCK_INTERVAL / 2 + ASSIGNED - COMMAND)
                .put(Assignment.INCREMENT_1, EVERY_375)
                .build();
        Body command = Messages.on(channel, AisMessage.of(both.bits().slice(0, 96)));
        long slot = firstAfter(after, channel, BLOCK_INTERVAL + COMMAND, PER_MINUTE);
        station.book(channel, slot, 1, Access.FATDMA, () -> command);
    }

    /** Asks a mobile for her message 26 once a minute, in a reserved slot or in one of her own choice. */
    public void poll(Channel channel, Mmsi mobile, boolean namingTheSlot) {
        MessageBuilder question = new MessageBuilder(15, Interrogation.LAYOUT, station.mmsi())
                .put(Interrogation.MMSI_1, mobile)
                .put(Interrogation.TYPE_1_1, 26);
        if (namingTheSlot) {
            question.put(Interrogation.OFFSET_1_1, BLOCK_INTERVAL / 2 + ANSWER - COMMAND);
        }
        Body command =
                Messages.on(channel, AisMessage.of(question.build().bits().slice(0, 88)));
        fixed(channel, COMMAND, PER_MINUTE, 1, () -> command);
    }

    private void reserve(Channel channel, int place, int slots, int increment) {
        Reservations.Block block = new Reservations.Block(increment - place, slots, TIMEOUT_MIN, increment);
        fixed(channel, place, PER_MINUTE, 1, () -> Messages.on(channel, Messages.reservation(station, block)));
    }

    private void fixed(Channel channel, int place, int interval, int slots, Supplier<Body> content) {
        station.every(
                firstAfter(station.ready(), channel, place, interval),
                interval,
                () -> station.book(channel, station.now(), slots, Access.FATDMA, content));
    }

    private long firstAfter(long slot, Channel channel, int place, int interval) {
        return slot + Math.floorMod(firstSlot + shift(channel) + place - slot, interval);
    }

    /** The channels' blocks lie apart, because there is one transmitter. */
    private static int shift(Channel channel) {
        return switch (channel.name()) {
            case "AIS1" -> 0;
            case "AIS2" -> BLOCK_INTERVAL / 2;
            case "ASM1" -> 125;
            default -> 250;
        };
    }

    private AisMessage report(boolean longRangeWanted) {
        OffsetDateTime time = Messages.clock(station);
        Position here = station.fix().position();
        int timeout = TIMEOUT_MIN - Math.floorMod(station.now() / Slots.PER_MINUTE, TIMEOUT_MIN + 1);
        return new MessageBuilder(4, BaseStationReport.LAYOUT, station.mmsi())
                .put(BaseStationReport.YEAR, time.getYear())
                .put(BaseStationReport.MONTH, time.getMonthValue())
                .put(BaseStationReport.DAY, time.getDayOfMonth())
                .put(BaseStationReport.HOUR, time.getHour())
                .put(BaseStationReport.MINUTE, time.getMinute())
                .put(BaseStationReport.SECOND, time.getSecond())
                .put(BaseStationReport.FIX.lat(), here.lat())
                .put(BaseStationReport.FIX.lon(), here.lon())
                .put(BaseStationReport.LONG_RANGE_WANTED, longRangeWanted)
                .put(
                        BaseStationReport.COMMUNICATION_STATE,
                        Messages.sotdma(station, timeout, station.now() + PER_MINUTE)
                                .raw())
                .build();
    }

    private AisMessage area(Coverage coverage) {
        return new MessageBuilder(23, GroupAssignment.LAYOUT, station.mmsi())
                .put(GroupAssignment.AREA.south(), coverage.southWest.lat())
                .put(GroupAssignment.AREA.west(), coverage.southWest.lon())
                .put(GroupAssignment.AREA.north(), coverage.northEast.lat())
                .put(GroupAssignment.AREA.east(), coverage.northEast.lon())
                .put(GroupAssignment.STATION_TYPE, GroupAssignment.COVERAGE_AREA)
                .build();
    }
}

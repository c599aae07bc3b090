package org.rhinewatch.simulator.tdma;

import java.util.List;
import java.util.function.Supplier;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.asm.LongRangeMessage;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;

/** Messages that a station repeats without announcing them, on its two channels in turn. */
public record Broadcasts(Transponder station, long firstSlot, int interval) {
    /** The working draft gives its long-range message no number yet; this one is unused in AIS. */
    private static final int LONG_RANGE_TYPE = 63;

    /** By RATDMA. */
    public void ais(AisMessage message) {
        Supplier<Channel> channels = inTurn(List.of(Channel.AIS1, Channel.AIS2));
        station.every(firstSlot, interval, () -> {
            Channel channel = channels.get();
            RandomAccess.send(station, channel, message.slots(), () -> Ais.of(message, channel));
        });
    }

    /** By RATDMA, in either profile. */
    public void asm(Asm packet) {
        Supplier<Channel> channels = inTurn(List.of(Channel.ASM1, Channel.ASM2));
        station.every(
                firstSlot,
                interval,
                () -> RandomAccess.send(station, channels.get(), packet.slotsByLength(), () -> packet));
    }

    /** By carrier sense and without a slot map (§ 4.3.2). A packet that finds its slot taken is dropped. */
    public void longRangeAsm(Bits data) {
        Asm packet = Asm.draft(
                LongRangeMessage.of(LONG_RANGE_TYPE, station.mmsi(), data).bits(), true);
        Supplier<Channel> channels = inTurn(List.of(Channel.ASM1, Channel.ASM2));
        station.every(firstSlot, interval, () -> {
            long slot = station.now() + station.random().nextInt(Candidates.SELECTION_INTERVAL);
            station.book(channels.get(), slot, 1, Access.CSTDMA, () -> packet);
        });
    }

    Supplier<Channel> inTurn(List<Channel> channels) {
        int first = station.random().nextInt(channels.size());
        return () -> channels.get(Math.floorMod(station.now() / interval + first, channels.size()));
    }
}

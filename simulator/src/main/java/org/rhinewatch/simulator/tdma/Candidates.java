package org.rhinewatch.simulator.tdma;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.rhinewatch.core.channel.Channel;

/** The slots among which a station may choose (ASM working draft, § 3.3.1.2; M.1371-5 annex 2, § 3.3.1.2). */
record Candidates(Transponder station, Channel channel, int slots) {
    static final int FEWEST = 4;
    static final int SELECTION_INTERVAL = 150;

    private static final Set<SlotState> FREE = EnumSet.of(SlotState.FREE);
    private static final Set<SlotState> REUSABLE = EnumSet.of(SlotState.FREE, SlotState.AVAILABLE);

    /** The first slots of free blocks. Where they are too few, AIS reuses distant stations' slots, and ASM has none. */
    List<Long> between(long from, long to) {
        List<Long> free = blocks(from, to, FREE);
        if (free.size() >= FEWEST) {
            return free;
        }
        return channel.isAsm() ? List.of() : blocks(from, to, REUSABLE);
    }

    /** One of them at random; 0 if there is none. */
    long pick(long from, long to) {
        List<Long> all = between(Math.max(from, station.now() + 1), to);
        return all.isEmpty() ? 0 : all.get(station.random().nextInt(all.size()));
    }

    boolean isStill(long first) {
        return !blocks(first, first + 1, channel.isAsm() ? FREE : REUSABLE).isEmpty();
    }

    private List<Long> blocks(long from, long to, Set<SlotState> usable) {
        return LongStream.range(from, to)
                .filter(first -> LongStream.range(first, first + slots).allMatch(slot -> isUsable(slot, usable)))
                .boxed()
                .toList();
    }

    /** Nobody listens on 75 and 76, so message 27 goes by what AIS 1 and 2 are doing. */
    private boolean isUsable(long slot, Set<SlotState> usable) {
        return usable.contains(station.state(channel, slot))
                && (channel.isTdma()
                        || (usable.contains(station.state(Channel.AIS1, slot))
                                && usable.contains(station.state(Channel.AIS2, slot))));
    }
}

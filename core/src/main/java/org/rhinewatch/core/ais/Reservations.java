package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;

import java.util.List;
import java.util.stream.IntStream;

/** Message 20: slots that a base station keeps for itself. */
public record Reservations(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout().skip(2);
    public static final List<BlockFields> BLOCKS =
            IntStream.rangeClosed(1, 4).mapToObj(Reservations::block).toList();

    public record BlockFields(
            Field<Integer> offset, Field<Integer> slots, Field<Integer> timeoutMin, Field<Integer> increment) {}

    /**
     * @param offset slots from this message's own to the block's first
     * @param increment slots from one block to the next; 0 for one in each minute
     */
    public record Block(int offset, int slots, int timeoutMin, int increment) {}

    private static BlockFields block(int number) {
        BlockFields block = new BlockFields(
                LAYOUT.add("offset_" + number, 12, NUMBER),
                LAYOUT.add("slots_" + number, 4, NUMBER),
                LAYOUT.add("timeout_min_" + number, 3, NUMBER),
                LAYOUT.add("increment_" + number, 11, NUMBER));
        LAYOUT.optional();
        return block;
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    /** An offset of 0 nominally means "not available", but real stations use it for blocks that begin with this message. */
    public List<Block> blocks() {
        return BLOCKS.stream()
                .filter(block -> block.increment.read(bits) != null && block.slots.raw(bits) > 0)
                .map(block -> new Block(
                        block.offset.raw(bits),
                        block.slots.raw(bits),
                        block.timeoutMin.raw(bits),
                        block.increment.raw(bits)))
                .toList();
    }
}

package org.rhinewatch.core.block;

import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.core.ais.Bits;

/**
 * The bits of AIS messages. Each is kept as its difference from the one before it, and the first bytes of all messages
 * stand before all second bytes, so that what a ship repeats becomes long runs of zeros.
 */
final class PayloadColumn {
    /** The length of a position report. Longer messages are too rare to line up. */
    private static final int LINED_UP = 21;

    private PayloadColumn() {}

    static byte[] write(List<Bits> messages) {
        int count = messages.size();
        ByteWriter out = new ByteWriter();
        ByteWriter tails = new ByteWriter();
        byte[] heads = new byte[LINED_UP * count];
        byte[] before = new byte[0];
        for (int i = 0; i < count; i++) {
            out.signed(messages.get(i).length() - 8L * LINED_UP);
            byte[] bytes = messages.get(i).bytes();
            for (int at = 0; at < bytes.length; at++) {
                if (at >= LINED_UP) {
                    tails.oneByte(bytes[at]);
                } else {
                    heads[at * count + i] = (byte) (bytes[at] - (bytes.length == before.length ? before[at] : 0));
                }
            }
            before = bytes;
        }
        return out.raw(heads).raw(tails.toArray()).toArray();
    }

    static List<Bits> read(ByteReader in, int count) {
        int[] lengths = new int[count];
        for (int i = 0; i < count; i++) {
            lengths[i] = (int) in.signed() + 8 * LINED_UP;
        }
        byte[] heads = in.raw(LINED_UP * count);
        List<Bits> messages = new ArrayList<>(count);
        byte[] before = new byte[0];
        for (int i = 0; i < count; i++) {
            int size = (lengths[i] + 7) / 8;
            byte[] tail = in.raw(Math.max(0, size - LINED_UP));
            byte[] bytes = new byte[size];
            for (int at = 0; at < size; at++) {
                bytes[at] = at >= LINED_UP
                        ? tail[at - LINED_UP]
                        : (byte) (heads[at * count + i] + (size == before.length ? before[at] : 0));
            }
            messages.add(Bits.of(bytes, lengths[i]));
            before = bytes;
        }
        return messages;
    }
}

package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Preamble.BITS;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.Bits;

/**
 * The HDLC frame in a burst's soft symbols (M.1371-5 annex 2, §3.2.2). Symbols count from the start of the training
 * sequence.
 */
final class Packet {
    static final int FLAG = 0x7E;
    static final int FLAG_BITS = 8;

    /** Five slots. */
    static final int MOST_SYMBOLS = 1_280;

    /** Enough to find the end of a message of one slot. */
    static final int SLOT_SYMBOLS = 248;

    static final int NO_END = -1;

    private static final int CHECK_BITS = 16;
    private static final int MOST_ONES = 5;
    private static final int CRC_POLYNOMIAL = 0x8408;
    private static final int CRC_OF_SOUND_FRAME = 0xF0B8;

    /** Real sets send a byte or two more than the standard says. */
    private static final int SLACK_BITS = 16;

    private final int lag;
    private final byte[] bytes = new byte[MOST_SYMBOLS / 8];

    /** @param lag a bit is 1 where a symbol equals the one so far before it: 1 for levels, 2 for {@link Gmsk}'s symbols */
    Packet(int lag) {
        this.lag = lag;
    }

    /** Where the end flag starts, or ought to where it is damaged; {@link #NO_END} where it takes more symbols. */
    int end(float[] soft, int count) {
        int ones = 0;
        int bits = 0;
        int type = 0;
        int dueAt = 0;
        for (int at = BITS; at + 1 < count; at++) {
            int bit = bit(soft, at);
            if (ones == MOST_ONES && bit == 0) {
                ones = 0;
                continue;
            }
            if (ones == MOST_ONES && bit(soft, at + 1) == 0 && Plausibility.mayEnd(type, bits - 6 - CHECK_BITS)) {
                return at - 6;
            }
            ones = bit == 0 ? 0 : ones + 1;
            type |= bits >= 2 && bits < 8 ? bit << (bits - 2) : 0;
            int beyond = ++bits - CHECK_BITS - Plausibility.mostBits(type);
            dueAt = beyond == 0 ? at + 1 : dueAt;
            if (beyond > FLAG_BITS + SLACK_BITS) {
                return likeliestFlag(soft, dueAt);
            }
        }
        return NO_END;
    }

    /** The message, if the symbols before the end flag are whole bytes with a sound check sequence. */
    @Nullable
    Bits read(float[] soft, int end) {
        int ones = 0;
        int bits = 0;
        int crc = 0xFFFF;
        int latest = 0;
        for (int at = BITS; at < end; at++) {
            int bit = bit(soft, at);
            if (ones == MOST_ONES) {
                if (bit == 1) {
                    return null;
                }
                ones = 0;
                continue;
            }
            ones = (ones + 1) * bit;
            crc = (crc >> 1) ^ (CRC_POLYNOMIAL & -((crc ^ bit) & 1));
            latest = (latest >> 1) | (bit << 7);
            bytes[bits++ >> 3] = (byte) latest;
        }
        if (crc != CRC_OF_SOUND_FRAME || bits % 8 != 0 || bits < Plausibility.FEWEST_BITS + CHECK_BITS) {
            return null;
        }
        Bits.Builder message = new Bits.Builder(bits - CHECK_BITS);
        for (int at = 0; at < bits - CHECK_BITS; at += 8) {
            message.put(at, 8, bytes[at / 8]);
        }
        return message.build();
    }

    private int bit(float[] soft, int at) {
        return ~(Float.floatToRawIntBits(soft[at]) ^ Float.floatToRawIntBits(soft[at - lag])) >>> 31;
    }

    /** A wrong bit may have made or hidden a stuffed one, which moves the flag. */
    private int likeliestFlag(float[] soft, int dueAt) {
        int best = dueAt;
        for (int at = dueAt - 1; at <= dueAt + 1; at += 2) {
            best = flagMismatch(soft, at) < flagMismatch(soft, best) ? at : best;
        }
        return best;
    }

    private double flagMismatch(float[] soft, int start) {
        double mismatch = 0;
        for (int chain = 0; chain < lag; chain++) {
            float sign = Math.copySign(1, soft[start + chain - lag]);
            for (int bit = chain; bit < FLAG_BITS; bit += lag) {
                sign = ((FLAG >> bit) & 1) == 0 ? -sign : sign;
                mismatch += Math.max(0, -sign * soft[start + bit]);
            }
        }
        return mismatch;
    }
}

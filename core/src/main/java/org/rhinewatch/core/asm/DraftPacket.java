package org.rhinewatch.core.asm;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;

/** The working draft's packet (§ 3.2.2): a header, whole bytes from their lowest bit, a CRC and a flag. */
public final class DraftPacket {
    public static final int MOST_SLOTS = 5;
    /** The long-range packet begins this late: 90 bits after carrier sense (§ 4.3.2.1), else after a guard of 100. */
    public static final double LONG_RANGE_DELAY_MS = 90 / 19.2;

    private static final int FIRST_SLOT_BYTES = 48;
    private static final int FURTHER_SLOT_BYTES = 64;
    /** A type and an MMSI. */
    private static final int FEWEST_BYTES = 5;

    private static final int CRC_BITS = 32;
    private static final byte[] FLAG = BitStrings.parse("01111110");
    private static final byte[] HEADER =
            BitStrings.pack(CodeRate.NONE.headerBits(), CodeRate.NONE.headerBits().length, LITTLE_ENDIAN);

    /** The most bits that follow a header. */
    public static final int MOST_DATA_BITS = dataBits(mostBytes(MOST_SLOTS));

    private DraftPacket() {}

    public static int mostBytes(int slots) {
        return FIRST_SLOT_BYTES + (slots - 1) * FURTHER_SLOT_BYTES;
    }

    public static int slots(int bytes) {
        return (bytes - FIRST_SLOT_BYTES + 2 * FURTHER_SLOT_BYTES - 1) / FURTHER_SLOT_BYTES;
    }

    /** How many bits follow the header in a packet of so many bytes. */
    public static int dataBits(int bytes) {
        return Byte.SIZE * bytes + CRC_BITS + FLAG.length;
    }

    /** Every bit from the header on. */
    public static byte[] encode(byte[] data) {
        if (slots(data.length) > MOST_SLOTS) {
            throw new IllegalArgumentException("five slots carry at most " + mostBytes(MOST_SLOTS) + " bytes");
        }
        byte[] checked = ByteBuffer.allocate(data.length + Integer.BYTES)
                .order(LITTLE_ENDIAN)
                .put(data)
                .putInt(crc(new byte[0], data, data.length))
                .array();
        return BitStrings.join(CodeRate.NONE.headerBits(), BitStrings.unpack(checked, LITTLE_ENDIAN), FLAG);
    }

    /** The data, if the soft bits after the header hold a packet. Nothing is stuffed: the CRC tells which flag ends it. */
    public static Optional<byte[]> decode(float[] soft) {
        for (int bytes = FEWEST_BYTES; dataBits(bytes) <= Math.min(soft.length, MOST_DATA_BITS); bytes++) {
            int flagAt = dataBits(bytes) - FLAG.length;
            if (resemblesFlag(soft, flagAt)) {
                Optional<byte[]> bits = BitStrings.passing(soft, flagAt, DraftPacket::isSound);
                if (bits.isPresent()) {
                    return Optional.of(BitStrings.pack(bits.get(), flagAt - CRC_BITS, LITTLE_ENDIAN));
                }
            }
        }
        return Optional.empty();
    }

    /** A wrong bit is forgiven where it is weak. */
    private static boolean resemblesFlag(float[] soft, int at) {
        float agreeing = 0;
        float all = 0;
        for (int i = 0; i < FLAG.length; i++) {
            agreeing += FLAG[i] == 1 ? soft[at + i] : -soft[at + i];
            all += Math.abs(soft[at + i]);
        }
        return agreeing > 0.88f * all;
    }

    /** § 3.2.2.5 says both that the CRC covers the header and that it does not. */
    private static boolean isSound(byte[] bits) {
        byte[] bytes = BitStrings.pack(bits, bits.length, LITTLE_ENDIAN);
        int length = bytes.length - Integer.BYTES;
        int sent = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).getInt(length);
        return sent == crc(new byte[0], bytes, length) || sent == crc(HEADER, bytes, length);
    }

    /** That of ISO/IEC 13239. */
    private static int crc(byte[] before, byte[] data, int length) {
        CRC32 crc = new CRC32();
        crc.update(before);
        crc.update(data, 0, length);
        return (int) crc.getValue();
    }
}

package org.rhinewatch.core.asm;

import static java.nio.ByteOrder.BIG_ENDIAN;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** The packet of ITU-R M.2092: a header, then the block and its CRC, turbo coded on some links, and scrambled. */
public final class PublishedPacket {
    private static final int CRC_BITS = 32;
    private static final int CRC_POLYNOMIAL = 0x04C11DB7;
    /** Where a coded link flushes its encoders, the others send zeros. */
    private static final int TAIL_BITS = 10;

    private static final int SCRAMBLER_START = 0b100101010000000;

    private PublishedPacket() {}

    /** How many bits follow the header. */
    public static int dataBits(AsmLink link) {
        TurboCode code = link.code();
        return code == null ? link.payloadBits() + CRC_BITS + TAIL_BITS : code.codedBits();
    }

    /** Every bit from the header on. A short payload is filled with zeros. */
    public static byte[] encode(AsmLink link, byte[] payload) {
        return BitStrings.join(link.headerBits(), scrambled(coded(link, payload)));
    }

    /** The payload, if the soft bits after the header hold one with a correct CRC. */
    public static Optional<byte[]> decode(AsmLink link, float[] soft) {
        byte[] turned = scrambled(new byte[dataBits(link)]);
        float[] plain = new float[turned.length];
        for (int i = 0; i < plain.length; i++) {
            plain[i] = turned[i] == 0 ? soft[i] : -soft[i];
        }
        TurboCode code = link.code();
        Predicate<byte[]> sound = bits -> crc(bits) == 0;
        Optional<byte[]> block = code == null
                ? BitStrings.passing(plain, link.payloadBits() + CRC_BITS, sound)
                : new TurboDecoder(code, plain).decode(sound);
        return block.map(bits -> BitStrings.pack(bits, link.payloadBits(), BIG_ENDIAN));
    }

    static byte[] coded(AsmLink link, byte[] payload) {
        if (Byte.SIZE * payload.length > link.payloadBits()) {
            throw new IllegalArgumentException(
                    "link " + link.id() + " carries at most " + link.payloadBits() + " bits");
        }
        byte[] bits = Arrays.copyOf(BitStrings.unpack(payload, BIG_ENDIAN), link.payloadBits());
        byte[] block = BitStrings.join(bits, BitStrings.highestFirst(crc(bits), CRC_BITS));
        TurboCode code = link.code();
        return code == null ? Arrays.copyOf(block, dataBits(link)) : code.encode(block);
    }

    /** CRC-32/MPEG-2, which is 0 over a block that ends with its own. */
    static int crc(byte[] bits) {
        int crc = -1;
        for (byte bit : bits) {
            crc = (crc << 1) ^ ((crc >>> 31) == bit ? 0 : CRC_POLYNOMIAL);
        }
        return crc;
    }

    /** The register's first cell is its highest bit. */
    static byte[] scrambled(byte[] bits) {
        byte[] result = new byte[bits.length];
        int cells = SCRAMBLER_START;
        for (int i = 0; i < bits.length; i++) {
            int next = (cells ^ (cells >> 1)) & 1;
            cells = (cells >> 1) | (next << 14);
            result[i] = (byte) (bits[i] ^ next);
        }
        return result;
    }
}

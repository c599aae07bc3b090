package org.rhinewatch.agent.sample;

import java.nio.ByteBuffer;

/** How one number is stored. Integers are scaled so that both their extremes reach full scale, which shows clipping. */
public enum SampleType {
    /** As dongles give it: zero lies between 127 and 128. */
    U8_DONGLE(1),
    U8(1),
    S8(1),
    A_LAW(1),
    MU_LAW(1),
    S16(2),
    U16(2),
    /** Always little-endian. */
    S24(3),
    S32(4),
    U32(4),
    F32(4),
    F64(8);

    /** Floats beyond this are not samples, and would overflow a filter. */
    private static final float ABSURD = 1e6f;

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** The value of each byte, for the types that have only one. */
    float[] table() {
        float[] table = new float[256];
        for (int i = 0; bytes == 1 && i < table.length; i++) {
            table[i] = read(ByteBuffer.wrap(new byte[] {(byte) i}), 0);
        }
        return table;
    }

    float read(ByteBuffer in, int at) {
        return switch (this) {
            case U8_DONGLE -> ((in.get(at) & 0xFF) - 127.5f) / 127.5f;
            case U8 -> ((in.get(at) & 0xFF) - 128) / 127f;
            case S8 -> in.get(at) / 127f;
            case A_LAW -> aLaw(in.get(at) ^ 0x55);
            case MU_LAW -> muLaw(~in.get(at));
            case S16 -> in.getShort(at) / 32_767f;
            case U16 -> (in.getChar(at) - 32_768) / 32_767f;
            case S24 -> ((in.get(at + 2) << 16) | ((in.get(at + 1) & 0xFF) << 8) | (in.get(at) & 0xFF)) / 8_388_607f;
            case S32 -> in.getInt(at) * 0x1p-31f;
            case U32 -> (in.getInt(at) ^ Integer.MIN_VALUE) * 0x1p-31f;
            case F32 -> sane(in.getFloat(at));
            case F64 -> sane((float) in.getDouble(at));
        };
    }

    private static float sane(float value) {
        return Math.abs(value) < ABSURD ? value : 0;
    }

    /** ITU-T G.711, tables 1 and 2: a sign, three bits of segment and four of step. */
    private static float aLaw(int code) {
        int segment = (code >> 4) & 7;
        int step = 2 * (code & 15) + 1;
        float size = (segment == 0 ? step : (step + 32) << (segment - 1)) / 4032f;
        return (code & 0x80) != 0 ? size : -size;
    }

    private static float muLaw(int code) {
        float size = (((2 * (code & 15) + 33) << ((code >> 4) & 7)) - 33) / 8031f;
        return (code & 0x80) != 0 ? -size : size;
    }
}

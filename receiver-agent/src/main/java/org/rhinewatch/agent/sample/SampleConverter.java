package org.rhinewatch.agent.sample;

import java.nio.ByteBuffer;
import org.rhinewatch.agent.dsp.Kernels;

/** Bytes to floats. A dongle gives five million a second, so those have a kernel, and other single bytes a table. */
public final class SampleConverter {
    private final SampleLayout layout;
    private final float[] table;

    public SampleConverter(SampleLayout layout) {
        this.layout = layout;
        this.table = layout.type().table();
    }

    public void convert(byte[] bytes, int from, float[] numbers, int count) {
        SampleType type = layout.type();
        if (type == SampleType.U8_DONGLE) {
            Kernels.BEST.fromDongle(bytes, from, numbers, 0, count);
            return;
        }
        if (type.bytes() == 1) {
            for (int i = 0; i < count; i++) {
                numbers[i] = table[bytes[from + i] & 0xFF];
            }
            return;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).order(layout.order());
        for (int i = 0; i < count; i++) {
            numbers[i] = type.read(in, from + i * type.bytes());
        }
    }
}

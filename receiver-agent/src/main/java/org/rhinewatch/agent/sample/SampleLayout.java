package org.rhinewatch.agent.sample;

import java.nio.ByteOrder;
import org.rhinewatch.agent.settings.Format;

/**
 * How a stream stores its samples.
 *
 * @param lanes the numbers in each sample: 1 for mono, 2 for stereo or for I and Q
 */
public record SampleLayout(SampleType type, ByteOrder order, int lanes) {
    public SampleLayout(SampleType type, int lanes) {
        this(type, ByteOrder.LITTLE_ENDIAN, lanes);
    }

    /** @param stereo matters for audio only */
    public static SampleLayout ofRaw(Format format, boolean stereo) {
        return switch (format) {
            case S16 -> new SampleLayout(SampleType.S16, stereo ? 2 : 1);
            case CU8 -> new SampleLayout(SampleType.U8_DONGLE, 2);
            case CS8 -> new SampleLayout(SampleType.S8, 2);
            case CS16 -> new SampleLayout(SampleType.S16, 2);
            case CF32 -> new SampleLayout(SampleType.F32, 2);
            case WAV, SIGMF, NMEA -> throw new IllegalArgumentException(format + " is not a raw format");
        };
    }

    public int bytesPerSample() {
        return type.bytes() * lanes;
    }
}

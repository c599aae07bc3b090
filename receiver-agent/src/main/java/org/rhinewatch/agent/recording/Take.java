package org.rhinewatch.agent.recording;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.sample.SampleLayout;
import org.rhinewatch.core.nmea.Stamp;

/**
 * An unbroken run of samples within a file, and what the file says of it.
 *
 * @param bytes as its header promises, or {@link #TO_THE_END}
 * @param iq whether the format can hold nothing else
 */
record Take(ByteSource source, long offset, long bytes, SampleLayout layout, boolean iq, Facts facts) {
    static final long TO_THE_END = Long.MAX_VALUE;

    /** What a header or a file's name tells; null where it does not. */
    record Facts(
            @Nullable Double rateHz,
            @Nullable Double centerHz,
            @Nullable Stamp start) {
        static final Facts NONE = new Facts(null, null, null);
    }

    /** The bytes that are really there; negative for a pipe. */
    long bytesPresent() {
        return source.length() == ByteSource.UNKNOWN_LENGTH
                ? -1
                : Math.max(0, Math.min(bytes, source.length() - offset));
    }
}

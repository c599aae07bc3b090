package org.rhinewatch.agent.receiver;

import org.jspecify.annotations.Nullable;

/**
 * The state of a receiver's input.
 *
 * @param levelDbfs the power of the whole input in the last second; null before any samples
 * @param clippedFraction the share of samples at full scale in the last second
 * @param noiseDbfs for IQ the noise in 25 kHz, for audio the level of the idle channel; null until it is known
 * @param tunerErrorHz how far above their channels the carriers appear; null for audio, and until stations were heard
 * @param otherTunerErrorHz while it is in doubt which channel is which, the other error that would fit
 */
public record ReceiverHealth(
        @Nullable Double levelDbfs,
        double clippedFraction,
        @Nullable Double noiseDbfs,
        @Nullable Double tunerErrorHz,
        @Nullable Double otherTunerErrorHz) {
    public static final ReceiverHealth UNKNOWN = new ReceiverHealth(null, 0, null, null, null);
}

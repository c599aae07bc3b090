package org.rhinewatch.agent.hf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.BurstQuality;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Undecoded;

/**
 * A call that was heard on MF or HF, read or not. Times are seconds of the stream.
 *
 * @param phasingS when its phasing began, after the dot pattern
 * @param yHz the Y tone, from the assigned frequency; it is the lower unless the sideband is the other one
 * @param symbols where it was not read, those that are sure, and -1 for each other
 * @param reading null where it was not read
 */
public record Call(
        double startS,
        double phasingS,
        double endS,
        double yHz,
        double bHz,
        double power,
        List<Integer> symbols,
        @Nullable Reading reading) {

    /** The fields are those of {@link Dsc} and {@link BurstQuality}. */
    record Reading(
            List<Integer> expansion,
            double ebN0Db,
            double confidence,
            int repairedWords,
            double symbolErrorRate,
            double baud) {}

    public boolean isInverted() {
        return yHz > bHz;
    }

    double offsetHz() {
        return (yHz + bHz) / 2;
    }

    /** In 500 Hz, which is five times the noise of a bit, going by the tone that was not sent. */
    double mostNoise() {
        return reading == null ? Double.POSITIVE_INFINITY : 5 * power / Decibels.toRatio(reading.ebN0Db());
    }

    Body body(double noiseDbfs) {
        if (reading == null) {
            return new Undecoded(Undecoded.Signal.DSC, symbols);
        }
        return new Dsc(
                symbols,
                reading.expansion().isEmpty() ? null : reading.expansion(),
                new BurstQuality(
                        reading.ebN0Db(),
                        reading.confidence(),
                        reading.repairedWords(),
                        inAudioHz(Math.min(yHz, bHz)),
                        inAudioHz(Math.max(yHz, bHz)),
                        null,
                        reading.baud(),
                        null,
                        null,
                        null,
                        null,
                        reading.symbolErrorRate(),
                        noiseDbfs));
    }

    private static double inAudioHz(double offsetHz) {
        return Math.rint(HfModem.AUDIO_CENTRE_HZ + offsetHz);
    }
}

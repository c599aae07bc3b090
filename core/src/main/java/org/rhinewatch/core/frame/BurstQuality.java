package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * What was measured on an ATIS burst or a DSC call. A figure is null where the signal did not allow it.
 *
 * @param ebN0Db the energy of a bit over the noise density, in the demodulated audio
 * @param confidence the probability that the symbols are those sent, by the receiver's model of the noise
 * @param repairedWords how many words, read alone, gave another symbol than the one decided on
 * @param lowToneHz nominally 1300; on MF and HF 1615
 * @param highToneHz nominally 2100, or 1785
 * @param toneUncertaintyHz three standard errors of either tone
 * @param baud nominally 1200, or 100
 * @param baudUncertainty three standard errors of the rate
 * @param tiltDb the level of the high tone over the low one
 * @param modulationIndex the peak phase deviation in radians, from IQ only
 * @param levelDropDb how far the weakest quarter of the burst lies under the strongest: the carrier's from IQ, else the tones'
 * @param symbolErrorRate on MF and HF, the share of the words in which any bit, decided alone, was wrong
 * @param noiseDbfs on MF and HF, the noise in 500 Hz while the frequency was quiet
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BurstQuality(
        @Nullable Double ebN0Db,
        @Nullable Double confidence,
        @Nullable Integer repairedWords,
        @Nullable Double lowToneHz,
        @Nullable Double highToneHz,
        @Nullable Double toneUncertaintyHz,
        @Nullable Double baud,
        @Nullable Double baudUncertainty,
        @Nullable Double tiltDb,
        @Nullable Double modulationIndex,
        @Nullable Double levelDropDb,
        @Nullable Double symbolErrorRate,
        @Nullable Double noiseDbfs) {}

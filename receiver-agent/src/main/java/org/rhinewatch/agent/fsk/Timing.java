package org.rhinewatch.agent.fsk;

import org.rhinewatch.core.dsc.TenUnitCode;

/**
 * Where a burst's words lie in its {@link ToneSums}.
 *
 * @param start the position of the first phasing word
 * @param driftHz how far the subcarrier is off
 */
record Timing(double start, double wordSamples, double driftHz) {
    double positionOf(double word) {
        return start + word * wordSamples;
    }

    Timing shifted(double samples, double samplesPerWord) {
        return new Timing(start + samples, wordSamples + samplesPerWord, driftHz);
    }

    /** Whether reading the words again with it would change nothing that matters. */
    boolean isCloseTo(Timing other) {
        return wordSamples == other.wordSamples
                && Math.abs(start - other.start) < 0.3
                && Math.abs(driftHz - other.driftHz) < 1;
    }

    Timing drifted(double hertz) {
        return new Timing(start, wordSamples, driftHz + hertz);
    }

    /** How far a B bit turns the phase against the subcarrier; a Y bit turns it as far back. */
    double turnPerBit() {
        return Modem.radiansPerSample(Modem.B_TONE_HZ - Modem.SUBCARRIER_HZ) * wordSamples / TenUnitCode.WORD_BITS;
    }
}

package org.rhinewatch.simulator.signal;

import org.rhinewatch.core.asm.Symbols;

/**
 * One data burst as it arrives at one receiver.
 *
 * @param startS seconds after the band's first sample
 * @param frequencyHz the carrier, with the transmitter's error
 * @param cnDb carrier to noise in 25 kHz
 */
public record DataEmission(double startS, double frequencyHz, double cnDb, Waveform waveform) {
    /** Es/N0 less this is carrier to noise. */
    public static final double SYMBOL_GAIN_DB = 10 * Math.log10(25_000.0 / Symbols.PER_SECOND);

    double endS() {
        return startS + waveform.seconds();
    }
}

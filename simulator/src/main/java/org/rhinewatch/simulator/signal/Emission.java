package org.rhinewatch.simulator.signal;

import java.util.function.DoubleUnaryOperator;

/**
 * One transmission as it arrives at one receiver.
 *
 * @param startS seconds after the band's first sample
 * @param frequencyHz the carrier, with the transmitter's error
 * @param cnDb carrier to noise in 25 kHz
 * @param fading the factor on the amplitude, by the seconds since the start
 */
public record Emission(
        double startS, double frequencyHz, double cnDb, Modulation modulation, DoubleUnaryOperator fading) {
    /** At a steady level. */
    public Emission(double startS, double frequencyHz, double cnDb, Modulation modulation) {
        this(startS, frequencyHz, cnDb, modulation, seconds -> 1);
    }

    public double endS() {
        return startS + modulation.seconds();
    }
}

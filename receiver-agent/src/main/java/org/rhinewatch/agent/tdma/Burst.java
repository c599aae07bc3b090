package org.rhinewatch.agent.tdma;

import java.util.OptionalInt;
import java.util.function.Function;
import org.rhinewatch.core.frame.Body;

/**
 * One burst that a demodulator has read.
 *
 * @param start the sample at which its ramp begins, which for a punctual sender nearby is the start of a slot
 * @param length in samples, from there to its last symbol
 * @param power the mean square of its samples, without the noise
 * @param offsetHz of its carrier, from the centre of the samples
 * @param ownSlot the number of its slot, where the message states that
 * @param body makes the frame once the slot is known; an {@code undecoded} one counts its slots as garbled
 */
public record Burst(
        double start,
        double length,
        double power,
        double offsetHz,
        OptionalInt ownSlot,
        Function<Placing, Body> body) {}

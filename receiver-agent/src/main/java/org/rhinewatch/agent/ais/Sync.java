package org.rhinewatch.agent.ais;

/**
 * A preamble that was found in complex samples.
 *
 * @param start the sample at which its training sequence begins
 * @param turn the carrier, in radians a bit
 * @param phase of its symbols once that turn is taken out
 * @param likeness the share of its power that the preamble explains
 */
record Sync(Preamble preamble, double start, double turn, double phase, double amplitude, double likeness) {
    Sync startingAt(double sample) {
        return new Sync(preamble, sample, turn, phase, amplitude, likeness);
    }
}

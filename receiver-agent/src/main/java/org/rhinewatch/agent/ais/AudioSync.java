package org.rhinewatch.agent.ais;

/**
 * A preamble that was found in a discriminator's audio.
 *
 * @param start the sample at which its training sequence begins
 * @param swing what a long run of one level adds to the audio
 * @param base the audio of the carrier alone
 * @param likeness the share of its variance that the preamble explains
 */
record AudioSync(Preamble preamble, double start, double swing, double base, double likeness) {}

package org.rhinewatch.agent.fsk;

import java.util.List;

/**
 * The symbols of a burst, from its format specifier to its end of sequence.
 *
 * @param confidence the probability that they are those sent
 */
public record Reading(List<Integer> symbols, double confidence) {}

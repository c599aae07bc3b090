package org.rhinewatch.agent.transmission;

import org.rhinewatch.agent.fsk.Burst;

/** A burst with how it came in, which stands for its transmission where no carrier was found around it. */
public record HeardBurst(Burst burst, Levels levels, double clippedFraction, boolean leakageSuspected) {}

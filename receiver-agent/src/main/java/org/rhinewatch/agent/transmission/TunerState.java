package org.rhinewatch.agent.transmission;

import org.jspecify.annotations.Nullable;

/**
 * How far above their channels the carriers appear.
 *
 * @param otherErrorHz while it is in doubt which channel is which, the other error that would fit
 */
public record TunerState(double errorHz, @Nullable Double otherErrorHz) {}

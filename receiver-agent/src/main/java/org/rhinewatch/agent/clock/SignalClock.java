package org.rhinewatch.agent.clock;

import java.time.Instant;

/** Gives samples their time. Samples count from 0, lost ones included; a pair of I and Q is one sample. */
public interface SignalClock {
    /** Receivers also ask about samples that are some minutes old, and about the one after the last. */
    Instant timeOf(long sample);

    int uncertaintyMs();

    /** Whether the recording had no time of its own. */
    boolean isGuess();
}

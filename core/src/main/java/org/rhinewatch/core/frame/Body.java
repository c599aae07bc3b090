package org.rhinewatch.core.frame;

/** What a frame says. In JSON its fields stand beside the envelope's. */
public sealed interface Body
        permits Transmission, TransmissionProgress, Atis, Dsc, Ais, Asm, Undecoded, Occupancy, Heartbeat {

    /** @throws IllegalArgumentException where body and envelope contradict each other */
    default void checkAgainst(Reception reception) {}
}

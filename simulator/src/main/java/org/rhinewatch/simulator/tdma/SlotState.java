package org.rhinewatch.simulator.tdma;

/** What a station takes a coming slot for (ASM working draft, § 3.1.6). */
enum SlotState {
    FREE,

    /** Its own, for an ASM message. */
    INTERNAL_AVAILABLE,

    /** Its own for AIS, or lost to its transmitter's work on another channel. */
    INTERNAL_UNAVAILABLE,

    /** A nearby station's. */
    EXTERNAL,

    /** A distant station's, which AIS may reuse and ASM may not. */
    AVAILABLE,

    /** Reserved by a base station. */
    UNAVAILABLE,

    /** It lately held energy but no packet. */
    GARBLED
}

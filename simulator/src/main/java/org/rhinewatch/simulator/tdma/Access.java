package org.rhinewatch.simulator.tdma;

/** How a station came by a slot. */
public enum Access {
    SOTDMA,
    ITDMA,
    RATDMA,
    FATDMA,
    CSTDMA,

    /** A controlling station chose it. */
    ASSIGNED
}

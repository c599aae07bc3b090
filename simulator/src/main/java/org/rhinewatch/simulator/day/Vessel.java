package org.rhinewatch.simulator.day;

import java.util.List;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.simulator.river.Ship;

/**
 * A ship and what she carries.
 *
 * @param ship as she is, and as the register has her
 * @param claimed as her AIS has her
 */
record Vessel(Ship ship, Ship claimed, Kind kind, List<Radio> radios, Aerial transponder, Defect defect) {
    enum Kind {
        BARGE,

        /** A barge whose old radio or transponder is now aboard an offender. */
        REFITTED_BARGE,

        /** A barge that also sends ASM. */
        MODERN_BARGE,

        /** Goes to sea as well, and so sends message 27. */
        COASTER,

        /** Has a Class B set, which listens before it sends. */
        YACHT
    }

    Mmsi mmsi() {
        return ship.mmsi();
    }
}

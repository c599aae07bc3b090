package org.rhinewatch.store.finding;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;

/**
 * A vessel as she was called at one time.
 *
 * @param era the day from which the register gives her MMSI to another ship
 */
public record Vessel(
        Mmsi mmsi,
        @Nullable String name,
        @Nullable String callsign,
        @Nullable String eni,
        @Nullable LocalDate era) {
    public String label() {
        return name != null ? name : callsign != null ? callsign : mmsi.digits();
    }
}

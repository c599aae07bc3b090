package org.rhinewatch.ingest.register;

import java.util.Locale;

/** The columns that a register may have. */
enum RegisterColumn {
    NAME,
    CALLSIGN,
    MMSI,
    ATIS,
    ENI,
    OWNER,
    ADDRESS,
    VALID_FROM,
    VALID_TO,
    STREET,
    HOUSE_NUMBER,
    POSTCODE,
    TOWN;

    boolean namesAVessel() {
        return compareTo(ENI) <= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.rhinewatch.ingest.register;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.rhinewatch.core.identity.SearchKey;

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
    VALID_TO;

    /** "Call sign" and "VALID-TO" will do. */
    static Optional<RegisterColumn> named(String heading) {
        return Arrays.stream(values())
                .filter(column -> SearchKey.of(column.name()).equals(SearchKey.of(heading)))
                .findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

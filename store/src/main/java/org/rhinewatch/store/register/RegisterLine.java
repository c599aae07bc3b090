package org.rhinewatch.store.register;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.RegisterRow;

/** An entry as lists show it, with the columns of a file that can be imported again. */
public record RegisterLine(
        String id,
        @Nullable String name,
        @Nullable String callsign,
        @Nullable String mmsi,
        @Nullable String atis,
        @Nullable String eni,
        @Nullable String owner,
        @Nullable String address,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validTo) {

    static RegisterLine of(NumberedEntry numbered) {
        RegisterRow row = numbered.entry().row();
        return new RegisterLine(
                numbered.id(),
                row.name(),
                Objects.toString(row.callsign(), null),
                Objects.toString(row.mmsi(), null),
                Objects.toString(row.atis(), null),
                Objects.toString(row.eni(), null),
                numbered.entry().owner(),
                numbered.entry().address(),
                row.validFrom(),
                row.validTo());
    }
}

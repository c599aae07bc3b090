package org.rhinewatch.store.register;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.store.access.Changes;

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

    /** The audit trail outlasts an erasure, so it tells of an owner and an address only that they are new. */
    static void noteChange(@Nullable RegisterLine before, @Nullable RegisterLine after) {
        RegisterLine line = after != null ? after : requireNonNull(before);
        String known = Stream.of(line.mmsi, line.callsign, line.eni, line.atis, line.name)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(line.id);
        Changes.note(
                "register-row",
                known,
                before == null ? null : before.veiled(before),
                after == null ? null : after.veiled(requireNonNullElse(before, after)));
    }

    private RegisterLine veiled(RegisterLine earlier) {
        return new RegisterLine(
                id,
                name,
                callsign,
                mmsi,
                atis,
                eni,
                veiled(owner, earlier.owner),
                veiled(address, earlier.address),
                validFrom,
                validTo);
    }

    private static @Nullable String veiled(@Nullable String now, @Nullable String earlier) {
        return now == null ? null : now.equals(earlier) ? "set" : "set anew";
    }
}

package org.rhinewatch.store.register;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.SearchKey;

@Entity
@Table(name = "register_entry")
class RegisterEntity {
    @Id
    String id;

    @Nullable
    String name;

    @Nullable
    String callsign;

    @Nullable
    String mmsi;

    @Nullable
    String atis;

    @Nullable
    String eni;

    @Nullable
    String owner;

    @Nullable
    String address;

    @Nullable
    LocalDate validFrom;

    @Nullable
    LocalDate validTo;

    String searchKeys;
    boolean published;

    /** Takes the entry's values, keeping what an earlier import gave where this one is blank. True if any changed. */
    boolean update(RegisterEntry entry) {
        List<@Nullable Object> before = editable();
        RegisterRow row = entry.row();
        id = row.id();
        callsign = Objects.toString(row.callsign(), null);
        mmsi = Objects.toString(row.mmsi(), null);
        atis = Objects.toString(row.atis(), null);
        eni = Objects.toString(row.eni(), null);
        validFrom = row.validFrom();
        name = row.name() == null ? name : row.name();
        owner = entry.owner() == null ? owner : entry.owner();
        address = entry.address() == null ? address : entry.address();
        validTo = row.validTo() == null ? validTo : row.validTo();
        searchKeys = Stream.concat(
                        Stream.of(name, callsign, mmsi, eni), row.codes(CountryRules.STANDARD).keySet().stream())
                .filter(Objects::nonNull)
                .map(value -> SearchKey.of(value.toString()))
                .collect(Collectors.joining(" ", " ", " "));
        boolean changed = !before.equals(editable());
        published &= !changed;
        return changed;
    }

    private List<@Nullable Object> editable() {
        return Arrays.asList(name, owner, address, validTo);
    }
}

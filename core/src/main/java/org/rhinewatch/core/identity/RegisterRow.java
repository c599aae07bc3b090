package org.rhinewatch.core.identity;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.ContentId;

/** What identifies a vessel in the authority's register. Her owner is no part of it and stays in the database. */
public record RegisterRow(
        @Nullable String name,
        @Nullable CallSign callsign,
        @Nullable Mmsi mmsi,
        @Nullable AtisCode atis,
        @Nullable Eni eni,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validTo) {

    /** Rows with the same identifiers and first day are the same row, so importing again updates instead of adding. */
    public String id() {
        boolean nameOnly = (callsign == null || callsign.isPlaceholder())
                && (mmsi == null || mmsi.isPlaceholder())
                && (atis == null || !atis.isValid())
                && (eni == null || eni.isPlaceholder());
        return ContentId.of(callsign, mmsi, atis, eni, validFrom, nameOnly ? name : "");
    }

    /** With blanks where the clerk did not know. */
    public RegisterRow withoutPlaceholders() {
        String given = name;
        boolean nameless = given == null
                || Placeholders.saysNothing(given)
                || Stream.of(mmsi, eni, atis)
                        .filter(Objects::nonNull)
                        .anyMatch(number -> Placeholders.repeats(given, number))
                || (callsign != null && callsign.text().matches(".*\\d{4}") && Placeholders.repeats(given, callsign));
        return new RegisterRow(
                nameless ? null : given,
                callsign == null || Placeholders.saysNothing(callsign.text()) ? null : callsign,
                mmsi,
                atis,
                eni,
                validFrom,
                validTo);
    }

    public boolean hasNoIdentifier() {
        return Stream.of(name, callsign, mmsi, atis, eni).allMatch(Objects::isNull);
    }

    /** The codes that the row covers: its own, and those that its call sign and MMSI give. */
    public Map<AtisCode, Basis> codes(CountryRules countries) {
        Map<AtisCode, Basis> codes = new LinkedHashMap<>();
        if (atis != null) {
            codes.put(atis, Basis.REGISTER);
        }
        if (callsign != null) {
            countries.codesOf(callsign).forEach(code -> codes.putIfAbsent(code, Basis.REGISTER_CALL_SIGN));
        }
        if (mmsi != null && !mmsi.isPlaceholder()) {
            AtisCode.of(mmsi)
                    .filter(code -> !countries.leavesToAnother(callsign, code))
                    .ifPresent(code -> codes.putIfAbsent(code, Basis.REGISTER_MMSI));
        }
        return codes;
    }

    /** With no code of its own either, so that it cannot say which code is hers. */
    public boolean lacksCallSign() {
        return atis == null && (callsign == null || callsign.isPlaceholder());
    }

    public boolean isValidOn(LocalDate day) {
        return (validFrom == null || !day.isBefore(validFrom)) && (validTo == null || !day.isAfter(validTo));
    }
}

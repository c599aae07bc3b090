package org.rhinewatch.ingest.register;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.store.register.RegisterEntry;

/** Reads one row. What is doubtful is refused, since a wrong identity is worse than none. */
record RegisterCells(RegisterHeader header, List<String> cells, long row) {
    private static final int MAX_CELL_LENGTH = 500;
    // Day and month between slashes could stand either way round, so those are refused.
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern(
                    "[uuuu-M-d][uuuu/M/d][d.M.uuuu][' 00:00:00']['T00:00:00']", Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    RegisterEntry entry() {
        int width = header.cells().size();
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new IllegalArgumentException("Row " + row + " has more cells than the header's " + width
                    + "; put text with a separator in quotation marks");
        }
        RegisterRow vessel = new RegisterRow(
                read(RegisterColumn.NAME, text -> text),
                read(RegisterColumn.CALLSIGN, text -> CallSign.parse(text).orElseGet(() -> new CallSign(text))),
                read(RegisterColumn.MMSI, text -> new Mmsi(digits(text))),
                read(RegisterColumn.ATIS, text -> new AtisCode(digits(text))),
                read(RegisterColumn.ENI, text -> Eni.parse(digits(text)).orElseGet(() -> new Eni(text))),
                read(RegisterColumn.VALID_FROM, RegisterCells::date),
                read(RegisterColumn.VALID_TO, RegisterCells::date));
        if (Stream.of(vessel.name(), vessel.callsign(), vessel.mmsi(), vessel.atis(), vessel.eni())
                .allMatch(Objects::isNull)) {
            throw new IllegalArgumentException("Row " + row + " has no name, callsign, mmsi, atis or eni");
        }
        if (vessel.validFrom() != null
                && vessel.validTo() != null
                && vessel.validTo().isBefore(vessel.validFrom())) {
            throw new IllegalArgumentException("Row " + row + ": valid_to is before valid_from");
        }
        return new RegisterEntry(
                vessel, read(RegisterColumn.OWNER, text -> text), read(RegisterColumn.ADDRESS, text -> text));
    }

    private <T> @Nullable T read(RegisterColumn column, Function<String, T> reader) {
        int place = header.places().getOrDefault(column, cells.size());
        String text = place < cells.size() ? cells.get(place) : "";
        // Offices write zeros for a ship that has no ENI.
        if (text.isEmpty() || (column == RegisterColumn.ENI && text.matches("0+"))) {
            return null;
        }
        try {
            if (text.length() > MAX_CELL_LENGTH) {
                throw new IllegalArgumentException("longer than " + MAX_CELL_LENGTH + " characters");
            }
            return reader.apply(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Row " + row + ", column " + column + ": " + e.getMessage(), e);
        }
    }

    /** Without the ".0" and the grouping that a spreadsheet gives a number. */
    private static String digits(String text) {
        String whole = text.replaceFirst("[.,]0{1,2}$", "");
        return whole.matches("\\d{1,3}([ .,'’]\\d{3})+") ? whole.replaceAll("\\D", "") : whole.replace(" ", "");
    }

    private static LocalDate date(String text) {
        try {
            LocalDate date = LocalDate.parse(text, DATE);
            if (date.getYear() >= 1 && date.getYear() <= 9999) {
                return date;
            }
        } catch (DateTimeParseException e) {
            // Refused below, like a year out of range.
        }
        throw new IllegalArgumentException("'" + text + "' is not a date like 2026-05-31 or 31.05.2026");
    }
}

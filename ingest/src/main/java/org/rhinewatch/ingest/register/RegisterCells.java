package org.rhinewatch.ingest.register;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Placeholders;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.store.register.RegisterEntry;

/** Reads one row. */
record RegisterCells(RegisterHeader header, Dates dates, Table.Row row) {
    private static final int MAX_CELL_LENGTH = 500;
    private static final Set<String> SUMS = Set.of("TOTAL", "TOTALS", "SUM", "SUMME", "GESAMT", "TOTAAL", "ERGEBNIS");

    RegisterEntry entry() {
        List<String> headings = header.row().cells();
        // A sheet's cells keep their places; in CSV, a stray separator shifts the rest.
        if (header.table() instanceof CsvTable
                && row.cells().stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new Refusal("Row " + row.number() + " has more cells than the header's " + headings.size()
                    + "; put text with a separator in quotation marks");
        }
        RegisterRow vessel = new RegisterRow(
                        read(RegisterColumn.NAME, Cells::text),
                        read(RegisterColumn.CALLSIGN, Cells::callSign),
                        read(RegisterColumn.MMSI, Cells::mmsi),
                        read(RegisterColumn.ATIS, Cells::atis),
                        read(RegisterColumn.ENI, Cells::eni),
                        read(RegisterColumn.VALID_FROM, text -> dates.read(text, false)),
                        read(RegisterColumn.VALID_TO, text -> dates.read(text, true)))
                .withoutPlaceholders();
        if (vessel.hasNoIdentifier()) {
            throw new Refusal("Row " + row.number() + " has no name, callsign, mmsi, atis or eni");
        }
        if (vessel.validFrom() != null
                && vessel.validTo() != null
                && vessel.validTo().isBefore(vessel.validFrom())) {
            throw new Refusal("Row " + row.number() + ", column " + header.describe(RegisterColumn.VALID_TO) + ": "
                    + vessel.validTo() + " is before valid_from");
        }
        return new RegisterEntry(vessel, read(RegisterColumn.OWNER, Cells::owner), address());
    }

    /** Whether it has no letter or digit in any column that counts, as a rule between rows has not. */
    boolean isBlank() {
        return header.places().keySet().stream()
                .allMatch(column -> SearchKey.of(header.cell(row, column)).isEmpty());
    }

    /** A tanker may be called Total, but she has a call sign, an owner or a date. */
    boolean isSum() {
        int[] filled = IntStream.range(0, row.cells().size())
                .filter(place -> !row.cell(place).isEmpty())
                .toArray();
        return filled.length > 1
                && SUMS.contains(SearchKey.of(row.cell(filled[0])))
                && IntStream.of(filled).skip(1).allMatch(this::holdsSum);
    }

    /** A short list's sum has as many digits as an MMSI or an ENI, so only adding up tells them apart. */
    private boolean holdsSum(int place) {
        String cell = row.cell(place);
        boolean isRead = header.places().values().stream().anyMatch(places -> places.contains(place));
        if (!isRead || !cell.matches("\\d{6,9}")) {
            return cell.matches("[\\d., ]+");
        }
        try (Stream<Table.Row> rows = header.dataRows()) {
            return Long.parseLong(cell)
                    == rows.filter(other -> other.number() < row.number())
                            .map(above -> above.cell(place))
                            .filter(number -> number.matches("\\d{1,9}"))
                            .mapToLong(Long::parseLong)
                            .sum();
        }
    }

    private @Nullable String address() {
        String address = Stream.of(
                        words(RegisterColumn.ADDRESS, RegisterColumn.STREET, RegisterColumn.HOUSE_NUMBER),
                        words(RegisterColumn.POSTCODE, RegisterColumn.TOWN))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(", "));
        return Placeholders.saysNothing(address) ? null : address;
    }

    private String words(RegisterColumn... columns) {
        return Stream.of(columns)
                .map(column -> read(column, Cells::text))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private <T> @Nullable T read(RegisterColumn column, Function<String, @Nullable T> reader) {
        String text = header.cell(row, column);
        try {
            if (text.length() > MAX_CELL_LENGTH) {
                throw new Refusal(
                        "longer than " + MAX_CELL_LENGTH + " characters; perhaps a quotation mark is not closed");
            }
            if (Cells.isError(text)) {
                throw new Refusal("'" + text + "' is a spreadsheet's error");
            }
            return text.isEmpty() ? null : reader.apply(text);
        } catch (IllegalArgumentException e) {
            throw new Refusal("Row " + row.number() + ", column " + header.describe(column) + ": " + e.getMessage());
        }
    }
}

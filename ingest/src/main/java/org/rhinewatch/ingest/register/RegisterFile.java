package org.rhinewatch.ingest.register;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.register.NumberedEntry;

/** A register file's rows, each once. */
record RegisterFile(List<NumberedEntry> entries, List<String> ignoredColumns) {
    private static final int MAX_ROWS = 500_000;
    private static final int REFUSALS_TOLD = 20;

    /**
     * Tells a workbook from text by its content.
     *
     * @param sheet needed where several sheets hold a register
     * @param order outranks what the file suggests
     * @throws Refusal naming the rows, as a spreadsheet counts them, and the columns
     */
    static RegisterFile read(byte[] bytes, @Nullable String sheet, @Nullable DateOrder order) {
        RegisterHeader header = (SheetTable.isWorkbook(bytes)
                        ? sheetHeaders(bytes, sheet).stream()
                        : CsvTable.readingsOf(bytes).stream().flatMap(table -> RegisterHeader.in(table).stream()))
                .max(RegisterHeader.BY_LIKELIHOOD)
                .orElseThrow(() ->
                        new Refusal("No row is a header with any of the columns name, callsign, mmsi, atis or eni"));
        header.checkEachColumnIsThereOnce();
        Dates dates = new Dates(
                () -> Optional.ofNullable(order != null ? order : orderOf(header)),
                header.table().countsFrom1904());
        return new RegisterFile(entriesOf(header, dates), header.ignored());
    }

    private static List<RegisterHeader> sheetHeaders(byte[] bytes, @Nullable String wanted) {
        List<SheetTable> sheets = SheetTable.sheetsOf(bytes);
        Map<String, RegisterHeader> headers = new LinkedHashMap<>();
        for (SheetTable table : sheets) {
            String name = table.sheet().getName();
            if (wanted == null || name.equalsIgnoreCase(wanted)) {
                RegisterHeader.in(table).ifPresent(header -> headers.put(name, header));
            }
        }
        if (wanted != null && headers.isEmpty()) {
            throw new Refusal("No sheet '" + wanted + "' holds a register; the sheets are "
                    + sheets.stream().map(table -> table.sheet().getName()).toList());
        }
        // A sheet of notes names the columns one at a time.
        if (headers.values().stream().anyMatch(header -> header.places().size() > 1)) {
            headers.values().removeIf(header -> header.places().size() == 1);
        }
        if (headers.size() > 1) {
            throw new Refusal("The sheets " + headers.keySet() + " each hold a register; name the sheet to read");
        }
        return List.copyOf(headers.values());
    }

    /** By the dates that can be read one way only, or else by the header's language. */
    private static @Nullable DateOrder orderOf(RegisterHeader header) {
        try (Stream<Table.Row> rows = header.dataRows()) {
            List<DateOrder> shown = rows.limit(MAX_ROWS)
                    .flatMap(row -> Stream.of(
                            header.cell(row, RegisterColumn.VALID_FROM), header.cell(row, RegisterColumn.VALID_TO)))
                    .map(Dates::orderShownBy)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            return shown.size() == 1
                    ? shown.get(0)
                    : shown.isEmpty() && header.continental() ? DateOrder.DAY_FIRST : null;
        }
    }

    private static List<NumberedEntry> entriesOf(RegisterHeader header, Dates dates) {
        Map<String, NumberedEntry> entries = new LinkedHashMap<>();
        List<String> refusals = new ArrayList<>();
        int refused = 0;
        try (Stream<Table.Row> stream = header.dataRows()) {
            Iterator<Table.Row> rows = stream.iterator();
            for (int count = 1; rows.hasNext(); count++) {
                if (count > MAX_ROWS) {
                    throw new Refusal("The file has more than 500,000 rows; send it in parts");
                }
                RegisterCells cells = new RegisterCells(header, dates, rows.next());
                try {
                    if (!cells.isBlank() && (rows.hasNext() || !cells.isSum())) {
                        add(entries, NumberedEntry.of(cells.row().number(), cells.entry()));
                    }
                } catch (Refusal e) {
                    if (++refused <= REFUSALS_TOLD) {
                        refusals.add(String.valueOf(e.getMessage()));
                    }
                }
            }
        }
        if (refused > REFUSALS_TOLD) {
            refusals.add("And " + (refused - REFUSALS_TOLD) + " more");
        }
        if (refused > 0) {
            throw new Refusal(String.join(". ", refusals));
        }
        return List.copyOf(entries.values());
    }

    private static void add(Map<String, NumberedEntry> entries, NumberedEntry next) {
        NumberedEntry earlier = entries.putIfAbsent(next.id(), next);
        if (earlier != null && !earlier.entry().equals(next.entry())) {
            throw new Refusal("Rows " + earlier.number() + " and " + next.number()
                    + " have the same identifiers and valid_from, but differ");
        }
    }
}

package org.rhinewatch.ingest.register;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rhinewatch.ingest.text.UploadedText;
import org.rhinewatch.store.register.RegisterEntry;

/** A register file's rows, each once. */
record RegisterCsv(List<RegisterEntry> entries, List<String> ignoredColumns) {
    private static final int HEADER_WITHIN_LINES = 20;

    /** @throws IllegalArgumentException naming the row, as a spreadsheet counts it, and the column */
    static RegisterCsv read(byte[] bytes) {
        if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            throw new IllegalArgumentException("This is a workbook; save the register as CSV");
        }
        String text = UploadedText.decode(bytes);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiterOf(text))
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        long row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            RegisterHeader header = null;
            Map<String, Numbered> entries = new LinkedHashMap<>();
            for (CSVRecord record : parser) {
                row = record.getRecordNumber();
                List<String> cells = record.stream().map(RegisterCsv::tidy).toList();
                if (header == null) {
                    header = RegisterHeader.of(cells).orElse(null);
                } else if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !header.cells().equals(cells)) {
                    add(entries, new Numbered(row, new RegisterCells(header, cells, row).entry()));
                }
            }
            if (header == null) {
                throw noHeader();
            }
            return new RegisterCsv(
                    entries.values().stream().map(Numbered::entry).toList(), header.ignored());
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalArgumentException(
                    "Row " + (row + 1) + ": a quotation mark is not closed, or text follows it", e);
        }
    }

    private record Numbered(long row, RegisterEntry entry) {}

    private static void add(Map<String, Numbered> entries, Numbered next) {
        Numbered earlier = entries.putIfAbsent(next.entry.row().id(), next);
        if (earlier != null && !earlier.entry.equals(next.entry)) {
            throw new IllegalArgumentException("Rows " + earlier.row + " and " + next.row
                    + " have the same identifiers and valid_from, but differ");
        }
    }

    /** The separator that makes one of the first lines the fullest header. */
    private static char delimiterOf(String text) {
        Function<Character, Long> knownColumns = delimiter -> text.lines()
                .limit(HEADER_WITHIN_LINES)
                .mapToLong(line -> Arrays.stream(line.split(delimiter.toString()))
                        .flatMap(cell -> RegisterColumn.named(cell).stream())
                        .count())
                .max()
                .orElse(0);
        return Collections.max(List.of(',', ';', '\t', '|'), Comparator.comparing(knownColumns));
    }

    private static String tidy(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replaceAll("[\\x00\\u200B\\uFEFF]", "")
                .replaceAll("\\h+", " ")
                .replaceAll("\\R", "\n")
                .strip();
    }

    private static IllegalArgumentException noHeader() {
        return new IllegalArgumentException(
                "No row is a header with any of the columns " + Arrays.toString(RegisterColumn.values()));
    }
}

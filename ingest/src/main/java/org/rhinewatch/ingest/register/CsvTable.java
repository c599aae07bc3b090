package org.rhinewatch.ingest.register;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.ingest.text.UploadedText;

/** Text read with one separator. */
record CsvTable(String text, char separator) implements Table {
    private static final int MAX_LINE_LENGTH = 100_000;
    /** A first line like {@code "Fleet" in May} is no CSV. */
    private static final Pattern QUOTED_TITLE = Pattern.compile("\\A\"([^\"\\v]{1,200})\"(?= +[^\\s;,|])");

    /** One table for each separator that offices use. */
    static List<Table> readingsOf(byte[] bytes) {
        String text = QUOTED_TITLE.matcher(UploadedText.decode(bytes)).replaceFirst("$1");
        if (text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
            throw new Refusal("A line is longer than 100,000 characters, so this is no register in CSV");
        }
        return Stream.of(';', '\t', ',', '|')
                .<Table>map(separator -> new CsvTable(text, separator))
                .toList();
    }

    @Override
    public Stream<Row> rows() {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try {
            CSVParser parser = CSVParser.parse(text, format);
            Iterator<CSVRecord> records = parser.iterator();
            return Stream.generate(() -> next(parser, records)).takeWhile(Objects::nonNull);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Row next(CSVParser parser, Iterator<CSVRecord> records) {
        long number = parser.getRecordNumber() + 1;
        try {
            return records.hasNext()
                    ? new Row(number, records.next().stream().map(Cells::tidy).toList())
                    : null;
        } catch (UncheckedIOException e) {
            throw new Refusal("Row " + number + ": a quotation mark is not closed, or text follows it");
        }
    }
}

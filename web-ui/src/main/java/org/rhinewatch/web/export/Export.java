package org.rhinewatch.web.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a list as a file. What is unknown stays empty, and text never becomes a formula. */
public record Export(String name, ListFormat format, Spreadsheet table) {
    private static final Pattern FORMULA_START = Pattern.compile("[=+\\-@\\t\\r]");
    private static final int MAX_CELL_LENGTH = 32_767;

    public String fileName() {
        return name + "." + (format == ListFormat.XLSX ? "xlsx" : "csv");
    }

    public void writeTo(OutputStream out) throws IOException {
        if (format == ListFormat.XLSX) {
            writeXlsx(out, table.columns());
        } else {
            writeCsv(out, table.columns());
        }
    }

    private void writeCsv(OutputStream out, List<String> columns) throws IOException {
        boolean excel = format == ListFormat.CSV_EXCEL;
        out.write((excel ? "\uFEFF" : "").getBytes(UTF_8));
        CSVPrinter csv = new CSVPrinter(
                new OutputStreamWriter(out, UTF_8),
                CSVFormat.RFC4180.builder().setDelimiter(excel ? ';' : ',').get());
        csv.printRecord(columns.stream().map(Export::defused));
        for (JsonNode row : table.rows()) {
            csv.printRecord(columns.stream()
                    .map(row::path)
                    .map(cell -> cell.isNumber() ? plain(cell).replace('.', excel ? ',' : '.') : defused(text(cell))));
        }
        csv.flush();
    }

    /** Goes on in a further sheet when one is full. */
    private void writeXlsx(OutputStream out, List<String> columns) throws IOException {
        Workbook book = new Workbook(out, "Rhinewatch", null);
        int sheets = 1;
        Worksheet sheet = newSheet(book, name, columns);
        int line = 1;
        for (JsonNode row : table.rows()) {
            if (line == Worksheet.MAX_ROWS) {
                sheet.finish();
                sheets++;
                sheet = newSheet(book, name + " " + sheets, columns);
                line = 1;
            }
            for (int column = 0; column < columns.size(); column++) {
                JsonNode cell = row.path(columns.get(column));
                String text = text(cell);
                if (cell.isNumber()) {
                    sheet.value(line, column, cell.numberValue());
                } else if (!text.isEmpty()) {
                    sheet.inlineString(line, column, text.substring(0, Math.min(text.length(), MAX_CELL_LENGTH)));
                }
            }
            if (++line % 1_000 == 0) {
                sheet.flush();
            }
        }
        book.finish();
    }

    private static Worksheet newSheet(Workbook book, String title, List<String> columns) {
        Worksheet sheet = book.newWorksheet(title);
        IntStream.range(0, columns.size()).forEach(column -> sheet.inlineString(0, column, columns.get(column)));
        return sheet;
    }

    /** A list of plain values is joined by semicolons; anything deeper stays JSON. */
    private static String text(JsonNode cell) {
        if (cell.isNull() || cell.isMissingNode()) {
            return "";
        }
        if (cell.isArray() && cell.valueStream().allMatch(JsonNode::isValueNode)) {
            return cell.valueStream().map(JsonNode::asText).collect(Collectors.joining("; "));
        }
        return cell.isValueNode() ? cell.asText() : cell.toString();
    }

    private static String plain(JsonNode number) {
        return number.decimalValue().stripTrailingZeros().toPlainString();
    }

    private static String defused(String text) {
        return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
    }
}

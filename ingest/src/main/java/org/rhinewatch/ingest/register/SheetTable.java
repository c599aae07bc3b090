package org.rhinewatch.ingest.register;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. Its rows are read as a stream; only the workbook's shared texts are held. */
record SheetTable(Sheet sheet, @Override boolean countsFrom1904) implements Table {
    private static final long MAX_UNPACKED_BYTES = 400L << 20;
    private static final long MAX_TEXT_BYTES = 64L << 20;
    private static final int MAX_DIGITS = 30;

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    /** The visible sheets. The workbook is in memory, so there is nothing to close. */
    static List<SheetTable> sheetsOf(byte[] bytes) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new Refusal("This is an old .xls workbook or has a password; save it as plain xlsx or as CSV");
        }
        return reading(() -> {
            checkSize(bytes);
            ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes));
            return book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(sheet -> new SheetTable(sheet, book.isDate1904()))
                    .toList();
        });
    }

    /** Unpacks all of it once, since the sizes that an archive states may be untrue. */
    private static void checkSize(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            byte[] block = new byte[1 << 16];
            long unpacked = 0;
            long text = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                boolean isXml = !entry.getName().contains("/media/");
                try (InputStream part = zip.getInputStream(entry)) {
                    int inTag = 0;
                    for (int count = part.read(block); count > 0; count = part.read(block)) {
                        unpacked += count;
                        for (int i = 0; isXml && i < count; i++) {
                            inTag = block[i] == '>' ? 0 : block[i] == '<' || inTag > 0 ? inTag + 1 : 0;
                            text += inTag == 0 || inTag > 1_000 ? 1 : 0;
                        }
                        if (unpacked > MAX_UNPACKED_BYTES || text > MAX_TEXT_BYTES) {
                            throw new Refusal("The workbook unpacks to more than 400 MB or holds more than 64 MB of"
                                    + " text; send it in parts");
                        }
                    }
                }
            }
        }
    }

    @Override
    public Stream<Row> rows() {
        Stream<org.dhatim.fastexcel.reader.Row> stream = reading(sheet::openStream);
        Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
        return Stream.generate(
                        () -> reading(() -> rows.hasNext() ? Optional.of(textOf(rows.next())) : Optional.<Row>empty()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(stream::close);
    }

    private static Row textOf(org.dhatim.fastexcel.reader.Row row) {
        return new Row(row.getRowNum(), row.stream().map(SheetTable::textOf).toList());
    }

    /** A number is written out in full, however the sheet shows it. A formula gives its saved result. */
    private static String textOf(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return cell != null && cell.getFormula() != null && cell.getRawValue() == null ? Cells.NO_RESULT : "";
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs((long) number.scale()) < MAX_DIGITS) {
            return number.stripTrailingZeros().toPlainString();
        }
        // A workbook spells a carriage return out.
        return Cells.tidy(cell.getValue().toString().replace("_x000D_", ""));
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** The library answers a damaged file with any kind of exception. */
    private static <T> T reading(Step<T> step) {
        try {
            return step.run();
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Refusal("This is a damaged workbook, or of another kind (OpenDocument, Strict Open XML); save it"
                    + " as plain xlsx or as CSV");
        }
    }
}

package org.rhinewatch.web.evidence;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** An A4 document of headings, paragraphs and tables, with its font embedded. */
final class Paper {
    static final float MM = 72 / 25.4f;

    private static final float SMALL = 8;
    private static final Color RULE = new Color(190, 190, 190);

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Document document = new Document(PageSize.A4, 25 * MM, 20 * MM, 20 * MM, 22 * MM);
    private final BaseFont regular = font("DejaVuSansCondensed.ttf");
    private final BaseFont bold = font("DejaVuSansCondensed-Bold.ttf");
    private final float size;

    /** @param footer stands on each page, before its number */
    Paper(String title, Locale language, float size, String footer) {
        this.size = size;
        PdfWriter.getInstance(document, bytes).setPageEvent(new PdfPageEventHelper() {
            @Override
            public void onEndPage(PdfWriter writer, Document page) {
                ColumnText.showTextAligned(
                        writer.getDirectContent(),
                        Element.ALIGN_LEFT,
                        phrase(footer + " · " + writer.getPageNumber(), regular, SMALL),
                        page.left(),
                        12 * MM,
                        0);
            }
        });
        document.addTitle(title);
        document.setDocumentLanguage(language.toLanguageTag());
        document.open();
    }

    private static BaseFont font(String file) {
        try (InputStream in =
                Objects.requireNonNull(Paper.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file))) {
            return BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A letter that the font lacks would vanish from a name without a trace. */
    private static Phrase phrase(String text, BaseFont font, float size) {
        StringBuilder printable = new StringBuilder();
        text.codePoints()
                .forEach(letter -> printable.appendCodePoint(
                        letter == '\n' || (Character.isBmpCodePoint(letter) && font.charExists(letter))
                                ? letter
                                : '\uFFFD'));
        return new Phrase(1.35f * size, printable.toString(), new Font(font, size));
    }

    private void add(Phrase text, float before, float after) {
        Paragraph paragraph = new Paragraph(text);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        document.add(paragraph);
    }

    void title(String text) {
        add(phrase(text, bold, 1.6f * size), 0, 4);
    }

    void strong(String text) {
        add(phrase(text, bold, size), 0, 0.7f * size);
    }

    void paragraph(String text) {
        add(phrase(text, regular, size), 0, 0.7f * size);
    }

    /** Of at least that height, so that what follows has a fixed place, as an envelope's window needs. */
    void block(String strong, String text, float heightMm) {
        PdfPCell cell = cell(phrase(strong.isEmpty() ? "" : strong + "\n", bold, size), false);
        cell.getPhrase().add(phrase(text, regular, size));
        cell.setMinimumHeight(heightMm * MM);
        PdfPTable table = table(1);
        table.addCell(cell);
        document.add(table);
    }

    /** Labels and their values, kept on one page with the heading where they fit. */
    void particulars(String heading, List<List<String>> rows) {
        PdfPTable table = headed(heading, 3, 7);
        for (List<String> row : rows) {
            table.addCell(cell(phrase(row.get(0), regular, size), true));
            table.addCell(cell(phrase(row.get(1), regular, size), true));
        }
        table.setKeepTogether(true);
        document.add(table);
    }

    /** In small type, with the heading and the columns' names again on each page. */
    void list(String heading, List<String> columns, List<List<String>> rows, float... widths) {
        PdfPTable table = headed(heading, widths);
        columns.forEach(column -> table.addCell(cell(phrase(column, bold, size - 1), true)));
        table.setHeaderRows(heading.isEmpty() ? 1 : 2);
        rows.forEach(row -> row.forEach(value -> table.addCell(cell(phrase(value, regular, size - 1), true))));
        document.add(table);
    }

    private PdfPTable headed(String heading, float... widths) {
        PdfPTable table = table(widths);
        table.setSpacingAfter(size);
        if (!heading.isEmpty()) {
            PdfPCell cell = cell(phrase(heading, bold, 1.15f * size), true);
            cell.setColspan(widths.length);
            table.addCell(cell);
        }
        return table;
    }

    private static PdfPTable table(float... widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        return table;
    }

    private static PdfPCell cell(Phrase text, boolean ruled) {
        PdfPCell cell = new PdfPCell(text);
        cell.setLeading(0, 1.25f);
        cell.setPaddingLeft(0);
        cell.setPaddingRight(6);
        cell.setPaddingBottom(5);
        cell.setBorder(ruled ? Rectangle.BOTTOM : Rectangle.NO_BORDER);
        cell.setBorderColor(RULE);
        return cell;
    }

    byte[] finish() {
        document.close();
        return bytes.toByteArray();
    }
}

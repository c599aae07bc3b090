package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.export.Export;
import org.rhinewatch.web.export.ListFormat;
import org.rhinewatch.web.export.Spreadsheet;

/** Links to files, which are written as they are sent and only for the session that was shown the link. */
public final class Downloads {
    private static final int ROWS_AT_ONCE = 5_000;

    private Downloads() {}

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Anchor file(String text, String fileName, String mediaType, Content content) {
        Visitor visitor = Visitor.current();
        DownloadHandler handler = event -> {
            visitor.note(Audit.Kind.EXPORT, fileName);
            event.setFileName(fileName.replaceAll("[^\\w.-]", "_"));
            event.setContentType(mediaType);
            event.getResponse().setHeader("Cache-Control", "no-store");
            content.writeTo(event.getOutputStream());
        };
        return new Anchor(handler, text);
    }

    public static <T> Component of(String name, Class<T> type, List<T> rows) {
        return of(name, type, Selection.first(1), selection -> Page.slice(rows, selection));
    }

    public static <T> Component of(
            String name, Class<T> type, Selection selection, Function<Selection, Page<T>> source) {
        Spreadsheet table = new Spreadsheet(type, after -> source.apply(selection.page(ROWS_AT_ONCE, after)));
        BiFunction<String, ListFormat, Anchor> link = (text, format) -> {
            Export export = new Export(name, format, table);
            return file(text, export.fileName(), format.mediaType(), export::writeTo);
        };
        return el(
                "span.exports",
                el("span", t("Export")),
                link.apply("CSV", ListFormat.CSV),
                link.apply(t("CSV with semicolons"), ListFormat.CSV_EXCEL),
                link.apply("xlsx", ListFormat.XLSX));
    }
}

package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.button;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** A list as a table that grows on request, with its exports. */
public final class Table<T> {
    static final int ROWS = 50;

    private record Column<T>(String title, String style, Function<T, @Nullable Object> cell) {}

    private final Class<T> type;
    private final Function<Selection, Page<T>> source;
    private final Selection selection;
    private final List<Column<T>> columns = new ArrayList<>();

    public Table(Class<T> type, Selection selection, Function<Selection, Page<T>> source) {
        this.type = type;
        this.selection = selection;
        this.source = source;
    }

    public static <T> Table<T> of(Class<T> type, List<T> rows) {
        return new Table<>(type, Selection.first(ROWS), selection -> Page.slice(rows, selection));
    }

    public Table<T> column(String title, Function<T, @Nullable Object> cell) {
        columns.add(new Column<>(title, "", cell));
        return this;
    }

    public Table<T> number(String title, Function<T, @Nullable Object> cell) {
        columns.add(new Column<>(title, ".number", cell));
        return this;
    }

    /** A box in each row and one for all, which the surrounding form sends as "picked". */
    public Table<T> picking(Function<T, @Nullable Object> id) {
        columns.add(new Column<>(
                "",
                ".pick",
                row -> Optional.ofNullable(id.apply(row)).map(Fields::tick).orElse(null)));
        return this;
    }

    /**
     * @param name of the exported files
     * @param whenEmpty says what to do next
     */
    public Component show(String name, Object whenEmpty) {
        Page<T> first = source.apply(selection);
        if (first.items().isEmpty()) {
            return el("p.empty", whenEmpty);
        }
        HtmlContainer body = el("tbody");
        HtmlContainer more = el("span");
        append(first, body, more);
        return with(
                el(
                        "div.table",
                        el(
                                "div.scroll",
                                el(
                                        "table",
                                        el("thead", el("tr", columns.stream().map(Table::head))),
                                        body)),
                        el("footer", more, Downloads.of(name, type, selection, source))),
                "id",
                name);
    }

    private static Component head(Column<?> column) {
        return with(
                el(
                        "th" + column.style,
                        column.style.equals(".pick")
                                ? with(el("input.pick-all"), "type", "checkbox", "aria-label", t("Select all"))
                                : column.title),
                "scope",
                "col");
    }

    private void append(Page<T> page, HtmlContainer body, HtmlContainer more) {
        page.items()
                .forEach(row -> body.add(el(
                        "tr", columns.stream().map(column -> el("td" + column.style, column.cell.apply(row))))));
        more.removeAll();
        String next = page.next();
        if (next != null) {
            more.add(button(
                    t("Show more"),
                    () -> append(source.apply(selection.page(4 * ROWS, Cursor.decode(next))), body, more)));
        }
    }
}

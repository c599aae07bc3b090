package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.web.export.Export;
import org.rhinewatch.web.export.ListFormat;
import org.rhinewatch.web.export.Spreadsheet;

/** The parameters that every list takes. */
public class ListRequest {
    static final int MAX_LIMIT = 10_000;
    private static final int DEFAULT_LIMIT = 1_000;

    @QueryParam("limit")
    @Nullable
    String limit;

    @QueryParam("cursor")
    @Nullable
    String cursor;

    @QueryParam("from")
    @Nullable
    String from;

    @QueryParam("to")
    @Nullable
    String to;

    @QueryParam("site")
    @Nullable
    String site;

    @QueryParam("format")
    @Nullable
    String format;

    <T> Listing<T> answer(String name, Class<T> itemType, Function<Selection, Page<T>> source) {
        Selection selection = new Selection(
                Parameters.optional("from", from, Parameters::time),
                Parameters.optional("to", to, Parameters::time),
                Parameters.optional("site", site, SiteId::new),
                requireNonNullElse(Parameters.optional("limit", limit, ListRequest::pageSize), DEFAULT_LIMIT),
                Parameters.optional("cursor", cursor, Cursor::decode));
        ListFormat wanted = requireNonNullElse(
                Parameters.optional("format", format, text -> Parameters.choice("it", text, ListFormat.class)),
                ListFormat.JSON);
        if (wanted == ListFormat.JSON) {
            Page<T> page = source.apply(selection);
            return new Listing<>(page.items(), page.next(), null);
        }
        return new Listing<>(
                List.of(),
                null,
                new Export(
                        name,
                        wanted,
                        new Spreadsheet(itemType, after -> source.apply(selection.page(MAX_LIMIT, after)))));
    }

    <T> Listing<T> answerWhole(String name, Class<T> itemType, List<T> items) {
        return answer(name, itemType, selection -> Page.slice(items, selection));
    }

    private static int pageSize(String text) {
        if (!text.matches("0*[1-9]\\d{0,4}") || Integer.parseInt(text) > MAX_LIMIT) {
            throw new IllegalArgumentException("'" + text + "' is not a number from 1 to " + MAX_LIMIT);
        }
        return Integer.parseInt(text);
    }
}

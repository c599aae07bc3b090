package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.CountryRules.Series;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** The series by which each country's call signs become ATIS codes. */
@Route(value = "countries", layout = Shell.class)
public class CountriesView extends PageView {
    private final RuleBooks books;

    CountriesView(RuleBooks books) {
        this.books = books;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        List<Series> all = books.current().countries().series();
        Fields fields = all.stream()
                .filter(row -> row.country().code().equals(address.text("country")))
                .findFirst()
                .map(CountriesView::fieldsOf)
                .orElse(Fields.blank());
        return parts(
                heading(t("Countries")),
                hint(t("An ATIS code is 9, a MID, one letter of the call sign as 01 to 26, and its four digits.")),
                section(
                        t("Add or change a country"),
                        editor(
                                this::save,
                                fields.required("country", t("Code, such as NL")),
                                fields.required("mids", t("MIDs, the usual one first")),
                                fields.required("prefixes", t("Prefixes, such as PA-PI")),
                                fields.required("letters", t("Places of the coded letter")),
                                Fields.submit(t("Save")))),
                Table.of(Series.class, all)
                        .column(
                                t("Flag"),
                                row -> link(
                                        Query.address("/countries", "country", row.country()),
                                        row.country().name(Viewer.current().language())))
                        .column("MID", row -> listed(row.mids()))
                        .column(t("Call sign"), row -> listed(row.prefixes()))
                        .column(t("Places of the coded letter"), row -> listed(row.codedLetters()))
                        .number("", row -> remover(() -> replace(row.country(), List.of())))
                        .show("country-rules", t("No call sign gives a code. Add a country above.")));
    }

    private static Fields fieldsOf(Series row) {
        return Fields.blank()
                .filled("country", row.country())
                .filled("mids", listed(row.mids()))
                .filled("prefixes", listed(row.prefixes()))
                .filled("letters", listed(row.codedLetters()));
    }

    private void save(Query values) {
        Country country = new Country(values.text("country", "").toUpperCase(Locale.ROOT));
        replace(
                country,
                List.of(new Series(
                        country,
                        words(values.text("mids", "")),
                        words(values.text("prefixes", "")),
                        Json.listOrEmpty(values.read(
                                "letters",
                                text -> words(text).stream()
                                        .map(Integer::valueOf)
                                        .toList())))));
    }

    private static List<String> words(String typed) {
        return List.of(typed.toUpperCase(Locale.ROOT).split("[\\s,;]+"));
    }

    private void replace(Country country, List<Series> series) {
        books.edit(book -> book.with(new CountryRules(Stream.concat(
                        book.countries().series().stream()
                                .filter(old -> !old.country().equals(country)),
                        series.stream())
                .toList())));
    }
}

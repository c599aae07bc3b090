package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** The answers to the search box. */
@Route(value = "search", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class SearchView extends PageView {
    private final Identities identities;

    SearchView(Identities identities) {
        this.identities = identities;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        String text = address.text("q", "");
        Page<Identity> found = identities.search(text, Selection.first(20));
        return parts(
                heading(t("Search for {}", text)),
                found.items().isEmpty()
                        ? el("p.empty", t("No vessel matches. Try a part of her name, or import the register."))
                        : null,
                with(el("div.results", found.items().stream().map(SearchView::result)), "id", "results"),
                found.next() == null ? null : hint(t("More vessels match; type more.")));
    }

    private static Component result(Identity identity) {
        boolean derived = identity.links().stream().allMatch(link -> link.basis() == Basis.DERIVED);
        String name = Objects.requireNonNullElse(identity.name(), derived ? t("No known vessel") : t("Name not known"));
        String mmsi = derived ? null : identity.mmsi();
        return el(
                "section.panel.identity",
                el("h2", mmsi == null ? name : Names.vessel(new Mmsi(mmsi), name)),
                hint(joined(
                        identity.country() == null
                                ? null
                                : new Country(identity.country())
                                        .name(Viewer.current().language()),
                        Visitor.current().has(Right.CASES) ? identity.owner() : null,
                        Formats.place(identity.position()))),
                links(identity),
                mmsi == null || identity.position() == null
                        ? null
                        : link(Query.address("/", "vessel", mmsi), t("Show on the map")));
    }

    /** Each identifier with its basis and its dates. */
    static Component links(Identity identity) {
        return el(
                "div",
                el(
                        "table.plain",
                        el(
                                "tbody",
                                identity.links().stream()
                                        .sorted(Comparator.comparing(Identity.Identifier::kind))
                                        .collect(Collectors.groupingBy(
                                                link -> link.kind() + link.value(),
                                                LinkedHashMap::new,
                                                Collectors.toList()))
                                        .values()
                                        .stream()
                                        .map(SearchView::row))),
                identity.remarks().stream().map(remark -> el("p.caution", sentence(remark))));
    }

    private static Component row(List<Identity.Identifier> alike) {
        return el(
                "tr",
                el("th", Labels.of(alike.get(0).kind())),
                el("td.value", alike.get(0).value()),
                el(
                        "td.quiet",
                        String.join(
                                "; ",
                                alike.stream()
                                        .map(link -> Labels.of(link.basis())
                                                + (dates(link).isEmpty() ? "" : " (" + dates(link) + ")"))
                                        .toList())));
    }

    private static String dates(Identity.Identifier link) {
        Function<@Nullable Instant, String> day =
                time -> time == null ? "" : Formats.day(LocalDate.ofInstant(time, ZoneOffset.UTC));
        String first = day.apply(link.first());
        String last = day.apply(link.last());
        return link.timeGuessed() ? "" : first.equals(last) ? first : first + " – " + last;
    }
}

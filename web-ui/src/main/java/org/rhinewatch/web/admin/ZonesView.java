package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Outline;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;
import org.rhinewatch.web.watch.Surroundings;

/** Zones, drawn on the map or typed. */
@Route(value = "zones", layout = Shell.class)
public class ZonesView extends PageView {
    private final RuleBooks books;
    private final SiteList sites;
    private final Surroundings surroundings;

    ZonesView(RuleBooks books, SiteList sites, Surroundings surroundings) {
        this.books = books;
        this.sites = sites;
        this.surroundings = surroundings;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = Fields.blank();
        return parts(
                heading(t("Zones")),
                hint(t("Where a sender's position is known, a drawn zone wins over the site's.")),
                el(
                        "div.columns",
                        el(
                                "div.stack",
                                section(
                                        t("Draw a zone"),
                                        editor(
                                                this::draw,
                                                fields.required("name", t("Name")),
                                                fields.choice("zone", t("Zone"), null, Zone.class, Labels::of),
                                                fields.lines(
                                                        "corners",
                                                        t(
                                                                "Corners: click the map, or type latitude and longitude on each line")),
                                                Fields.submit(t("Save")))),
                                Table.of(
                                                RuleBook.DrawnZone.class,
                                                books.current().zones())
                                        .column(t("Name"), RuleBook.DrawnZone::name)
                                        .column(t("Zone"), row -> Labels.of(row.zone()))
                                        .number(
                                                "",
                                                row -> remover(() -> books.edit(book -> book.withoutZone(row.id()))))
                                        .show("zones", t("No zone is drawn. Each site's own zone holds."))),
                        section(
                                t("Map"),
                                with(surroundings.map(false).plainSites(sites.all()), "data-picks", "outline"))));
    }

    private void draw(Query values) {
        Outline outline = new Outline(values.text("corners", "")
                .lines()
                .filter(line -> !line.isBlank())
                .map(ZonesView::corner)
                .toList());
        String name = values.text("name", "");
        Zone zone = Json.required(values.choice("zone", Zone.class), "zone");
        books.edit(book -> book.with(new RuleBook.DrawnZone(
                Ids.free(name, book.zones().stream().map(RuleBook.DrawnZone::id).toList(), id -> id),
                name,
                zone,
                outline)));
    }

    private static Position corner(String line) {
        Matcher numbers = Pattern.compile(
                        "\\s*(-?\\d+(?:[.,]\\d+)?)(?:[,;]?\\s+|;|(?<=\\.\\d{1,12}),)(-?\\d+(?:[.,]\\d+)?)\\s*")
                .matcher(line);
        if (!numbers.matches()) {
            throw new IllegalArgumentException(t("\"{}\" cannot be read.", line));
        }
        return new Position(
                Double.parseDouble(numbers.group(1).replace(',', '.')),
                Double.parseDouble(numbers.group(2).replace(',', '.')));
    }
}

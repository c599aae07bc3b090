package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.site.SiteHealth;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;
import org.rhinewatch.web.watch.Surroundings;

/** The sites and their health. */
@Route(value = "sites", layout = Shell.class)
public class SitesView extends PageView {
    private final SiteList sites;
    private final SiteForm form;
    private final Surroundings surroundings;

    SitesView(SiteList sites, SiteForm form, Surroundings surroundings) {
        this.sites = sites;
        this.form = form;
        this.surroundings = surroundings;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Instant now = Instant.now();
        List<SiteHealth> all = sites.health(null);
        return parts(
                heading(t("Sites")),
                Table.of(SiteHealth.class, all)
                        .column(
                                t("Site"),
                                row -> link(
                                        "/sites/" + row.site().id(), row.site().name()))
                        .column(t("Place"), row -> Formats.place(row.site().position()))
                        .column(t("Zone"), row -> Labels.of(row.site().zone()))
                        .column(t("Status"), row -> Labels.badgeOf(row.state(now)))
                        .column(t("Last heartbeat"), row -> Formats.time(row.heardAt()))
                        .number(
                                t("Receivers"),
                                row -> row.heartbeat() == null
                                        ? null
                                        : row.heartbeat().receivers().size())
                        .number(
                                t("Frames waiting"),
                                row -> row.heartbeat() == null
                                        ? null
                                        : Formats.number(row.heartbeat().spoolDepth()))
                        .show(
                                "sites",
                                t(
                                        "No site is declared yet. Add one, download its site file, and start an agent with it.")),
                el(
                        "div.columns",
                        section(t("Add a site"), form.of(null)),
                        section(
                                t("Click the map to place it"),
                                with(
                                        surroundings
                                                .map(false)
                                                .plainSites(all.stream()
                                                        .map(SiteHealth::site)
                                                        .toList()),
                                        "data-picks",
                                        "point"))));
    }
}

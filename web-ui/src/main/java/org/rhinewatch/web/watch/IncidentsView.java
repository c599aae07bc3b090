package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.call.StoredIncident;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** All distress, acknowledged or past. */
@Route(value = "incidents", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class IncidentsView extends PageView {
    private static final FindingFilter DISTRESS = new FindingFilter(Rule.DISTRESS, null, null, null, null);

    private final Findings findings;
    private final SiteList sites;

    IncidentsView(Findings findings, SiteList sites) {
        this.findings = findings;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Names names = new Names(sites.all());
        return parts(
                heading(t("Distress")),
                filters(fields.site(names.sites(), t("All")), fields.period()),
                new Table<>(
                                StoredIncident.class,
                                address.selection(),
                                selection -> findings.list(selection, DISTRESS).map(StoredIncident::of))
                        .column(
                                t("Time"),
                                row -> link("/findings/" + row.id(), Formats.time(row.time(), row.timeGuessed())))
                        .column(
                                t("Casualty"),
                                row -> row.vessel() != null
                                        ? Names.vessel(
                                                row.vessel().mmsi(),
                                                row.vessel().label())
                                        : Objects.toString(row.incident().casualty(), t("Unknown station")))
                        .column(t("Nature"), row -> Labels.of(row.incident().nature()))
                        .column(t("Place"), row -> Formats.place(row.incident().position()))
                        .column(t("On the air"), row -> Labels.of(row.incident().state()))
                        .column(
                                t("On watch"),
                                row -> row.status() != Status.OPEN
                                        ? badge(Html.Tone.GOOD, t("Acknowledged"))
                                        : row.past()
                                                ? badge(Html.Tone.QUIET, t("Past"))
                                                : badge(Html.Tone.DANGER, t("Open")))
                        .column(t("Heard at"), row -> names.of(row.sites()))
                        .show("incidents", t("No distress was heard in this period.")));
    }
}

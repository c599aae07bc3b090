package org.rhinewatch.web.watch;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.call.StoredIncident;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.live.DistressFeed;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** All distress, acknowledged or past, as it happens. */
@Route(value = "incidents", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class IncidentsView extends PageView {
    private static final FindingFilter DISTRESS = new FindingFilter(Rule.DISTRESS, null, null, null, null);

    private final Findings findings;
    private final SiteList sites;
    private final DistressFeed feed;
    private long shownRevision;

    IncidentsView(Findings findings, SiteList sites, DistressFeed feed) {
        this.findings = findings;
        this.sites = sites;
        this.feed = feed;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Names names = new Names(sites.all());
        Selection first = address.selection();
        shownRevision = feed.revision();
        HtmlContainer list = el("div", table(first, names));
        whileShown(feed.watch(UI.getCurrent()
                .accessLater(
                        state -> {
                            if (state.revision() > shownRevision && !state.isOutdated()) {
                                Component table = table(first, names);
                                list.removeAll();
                                list.add(table);
                                shownRevision = state.revision();
                            }
                        },
                        () -> {})));
        return parts(heading(t("Distress")), filters(fields.site(names.sites(), t("All")), fields.period()), list);
    }

    private Component table(Selection first, Names names) {
        return new Table<>(
                        StoredIncident.class,
                        first,
                        selection -> findings.list(selection, DISTRESS).map(StoredIncident::of))
                .column(t("Time"), row -> link("/findings/" + row.id(), Formats.time(row.time(), row.timeGuessed())))
                .column(t("Casualty"), IncidentsView::casualty)
                .column(t("Nature"), row -> IncidentWords.nature(row.incident()))
                .column(t("Place"), row -> Formats.place(row.incident().position()))
                .column(t("On the air"), row -> Labels.of(row.incident().state()))
                .column(t("On watch"), IncidentsView::onWatch)
                .column(t("Heard at"), row -> names.of(row.sites()))
                .show("incidents", t("No distress was heard in this period."));
    }

    private static Object casualty(StoredIncident row) {
        String name = IncidentWords.casualty(row.incident(), row.vessel());
        return row.vessel() == null ? name : Names.vessel(row.vessel().mmsi(), name);
    }

    private static Component onWatch(StoredIncident row) {
        return switch (row.status()) {
            case OPEN -> row.past() ? badge(Html.Tone.QUIET, t("Past")) : badge(Html.Tone.DANGER, t("Open"));
            case CONFIRMED -> badge(Html.Tone.GOOD, t("Acknowledged"));
            case DISMISSED, WITHDRAWN -> Labels.badgeOf(row.status());
        };
    }
}

package org.rhinewatch.web.analysis;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.statistics.Traffic;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** How much speech ends with ATIS, by site and month. */
@Route(value = "compliance", layout = Shell.class)
@Needs(Right.STATISTICS)
public class ComplianceView extends PageView {
    private final Traffic traffic;
    private final SiteList sites;

    ComplianceView(Traffic traffic, SiteList sites) {
        this.traffic = traffic;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query given) {
        Query address = Period.lastDays(given, 365);
        Names names = new Names(sites.all());
        Fields fields = new Fields(address);
        return parts(
                heading(t("ATIS compliance")),
                filters(fields.site(names.sites(), t("All")), fields.period()),
                hint(
                        t(
                                "Speech with ATIS, out of that and the violations that stand. Speech that could not be judged counts for neither. Months are in UTC.")),
                Table.of(Traffic.Compliance.class, traffic.compliance(address.selection()))
                        .column(t("Site"), row -> names.of(row.site()))
                        .column(
                                t("Month"),
                                row -> DateTimeFormatter.ofPattern(
                                                "LLLL yyyy", Viewer.current().language())
                                        .format(row.monthUtc()))
                        .number(t("Speech"), row -> Formats.number(row.speech()))
                        .number(t("With ATIS"), row -> Formats.number(row.withAtis()))
                        .number(t("Violations"), row -> Formats.number(row.withoutAtis()))
                        .number(
                                t("Not judged"),
                                row -> Formats.number(row.speech() - row.withAtis() - row.withoutAtis()))
                        .number(
                                t("ATIS compliance"),
                                row -> row.compliance() == null
                                        ? null
                                        : List.of(
                                                Formats.percent(row.compliance()),
                                                with(
                                                        el("meter"),
                                                        "value",
                                                        row.compliance().toString())))
                        .show(
                                "atis-compliance",
                                t("Nothing was heard. Widen the period, or see whether the sites are working.")));
    }
}

package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.cases.CaseChange;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.RuleWords;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** The queue of cases. */
@Route(value = "cases", layout = Shell.class)
@Needs(Right.CASES)
public class CasesView extends PageView {
    private final Cases cases;
    private final Decisions decisions;
    private final SiteList sites;

    CasesView(Cases cases, Decisions decisions, SiteList sites) {
        this.cases = cases;
        this.decisions = decisions;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Case.State status = address.choice("status", Case.State.class);
        return parts(
                heading(t("Cases"), buttonLink("/verification", t("Verify evidence"))),
                filters(
                        fields.choice("status", t("Status"), t("All"), Case.State.class, Labels::of),
                        fields.text("assignee", t("Assignee")),
                        fields.site(sites.all(), t("All")),
                        fields.period()),
                editor(
                        this::act,
                        table(
                                address.selection(),
                                selection -> cases.list(selection, status, address.text("assignee"), null)),
                        el(
                                "div.bulk",
                                Fields.blank().text("assignee", t("Assignee")),
                                Fields.action("assign", t("Assign")),
                                Fields.action("close", t("Close")),
                                Fields.action("dismiss", t("Dismiss their open findings")))));
    }

    private static Component table(Selection first, Function<Selection, Page<Case>> source) {
        return new Table<>(Case.class, first, source)
                .picking(Case::id)
                .column(
                        t("Case"),
                        row -> Arrays.asList(
                                link("/cases/" + row.id(), title(row)),
                                el("div", Names.firstCandidate(row.candidates()))))
                .column(t("Findings"), CasesView::rules)
                .number(t("Times seen"), row -> Formats.number(row.repeats()))
                .column(t("Last seen"), row -> Formats.time(row.until()))
                .column(t("Assignee"), Case::assignee)
                .column(
                        t("Status"),
                        row -> Arrays.asList(
                                Labels.badgeOf(row.status()),
                                row.reopened() ? el("div.quiet", t("Heard again")) : null))
                .show("cases", t("No case fits. A case opens by itself with a vessel's first violation."));
    }

    static String rules(Case subject) {
        return listed(
                subject.rules().stream().map(rule -> RuleWords.of(rule).title()).toList());
    }

    static String title(Case subject) {
        return subject.vessel() != null
                ? subject.vessel().label()
                : subject.atis() != null
                        ? "ATIS " + subject.atis()
                        : t(
                                "Unidentified radio {}",
                                subject.id().substring(6, 10).toUpperCase(Locale.ROOT));
    }

    private void act(Query values) {
        String author = Viewer.current().name();
        for (String id : values.all("picked")) {
            switch (values.text("action", "assign")) {
                case "dismiss" -> decisions.decideOpenOf(id, Status.DISMISSED, null, author);
                case "close" ->
                    cases.find(id)
                            .ifPresent(found ->
                                    cases.change(found, new CaseChange(Case.State.CLOSED, null, null, null), author));
                default ->
                    cases.find(id)
                            .ifPresent(found -> cases.change(
                                    found,
                                    CaseChange.of(Optional.empty(), values.text("assignee", ""), null, null),
                                    author));
            }
        }
    }
}

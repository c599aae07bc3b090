package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.facts;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.cases.CaseChange;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Vessel;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** One case, its notes and its papers. */
@Route(value = "cases/:id", layout = Shell.class)
@Needs(Right.CASES)
public class CaseView extends PageView {
    private final Cases cases;
    private final Findings findings;
    private final Decisions decisions;
    private final SiteList sites;
    private final CasePapers papers;

    CaseView(Cases cases, Findings findings, Decisions decisions, SiteList sites, CasePapers papers) {
        this.cases = cases;
        this.findings = findings;
        this.decisions = decisions;
        this.sites = sites;
        this.papers = papers;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Case subject = cases.find(id())
                .orElseThrow(() -> new IllegalArgumentException(
                        t("There is no such case. Late frames may have joined it to another.")));
        Names names = new Names(sites.all());
        return parts(
                heading(CasesView.title(subject), Labels.badgeOf(subject.status())),
                el(
                        "div.columns",
                        el(
                                "div.stack",
                                particulars(subject, names),
                                subject.candidates().isEmpty() ? null : CandidateList.of(subject.candidates()),
                                papers.of(
                                        subject,
                                        freeze -> editor(any -> freeze.run(), el("button", t("Freeze the evidence"))))),
                        notes(subject)),
                el("h2", t("Findings")),
                editor(
                        values -> FindingsView.decide(decisions, values.all("picked"), values),
                        FindingsView.table(
                                        names,
                                        address.selection(),
                                        selection -> findings.list(selection, FindingFilter.ofCase(subject.id())),
                                        true)
                                .show("findings", t("No findings.")),
                        el("div.bulk", FindingsView.ruling(null))));
    }

    private static Component particulars(Case subject, Names names) {
        Vessel vessel = subject.vessel();
        return section(
                t("Case"),
                facts(
                        t("Vessel"),
                        vessel == null
                                ? null
                                : Names.vessel(vessel.mmsi(), joined(vessel.name(), vessel.callsign(), vessel.mmsi())),
                        t("Identified by"),
                        subject.identifiedBy(),
                        t("Findings"),
                        CasesView.rules(subject),
                        t("Times seen"),
                        Formats.number(subject.repeats()),
                        t("First seen"),
                        Formats.time(subject.time()),
                        t("Last seen"),
                        Formats.time(subject.until()),
                        t("Heard at"),
                        names.of(subject.sites()),
                        t("Warned"),
                        Formats.time(subject.warnedAt()),
                        t("Since the warning"),
                        subject.repeatsSinceWarning(),
                        t("Fixed"),
                        Formats.time(subject.fixedAt())),
                subject.reopened()
                        ? el("p.caution", t("It was heard again after it was marked fixed or closed."))
                        : null);
    }

    private Component notes(Case subject) {
        Fields fields = Fields.blank()
                .filled("status", subject.status())
                .filled("assignee", subject.assignee())
                .filled("mmsi", subject.mmsi());
        Stream<Component> entries = cases.entries(subject.id()).stream()
                .sorted(Comparator.comparing(Case.Entry::time).reversed())
                .map(entry ->
                        el("li", el("div.quiet", joined(Formats.moment(entry.time()), entry.author())), words(entry)));
        return section(
                t("Notes"),
                editor(
                        values -> change(subject, values),
                        fields.choice(
                                "status",
                                t("Status"),
                                null,
                                EnumSet.complementOf(EnumSet.of(Case.State.DISMISSED)),
                                state -> state,
                                Labels::of),
                        fields.text("assignee", t("Assignee")),
                        subject.id().startsWith("mmsi-") ? null : fields.text("mmsi", t("Identified as MMSI")),
                        fields.lines("note", t("Note")),
                        Fields.submit(t("Save"))),
                el("ol.story", entries));
    }

    private static String words(Case.Entry entry) {
        return switch (entry.kind()) {
            case "status" ->
                t("Status") + ": " + Labels.of(Case.State.valueOf(entry.value().toUpperCase(Locale.ROOT)));
            case "assignee" -> t("Assignee") + ": " + entry.value();
            case "mmsi" -> t("Identified as MMSI") + ": " + entry.value();
            default -> entry.value();
        };
    }

    /** Only what differs from the case goes into its record. */
    private void change(Case subject, Query values) {
        Case.State status = values.choice("status", Case.State.class);
        String assignee = values.text("assignee", "");
        String mmsi = values.text("mmsi", "");
        boolean sameStatus =
                status == subject.status() || (subject.status() == Case.State.DISMISSED && status == Case.State.OPEN);
        cases.change(
                subject,
                CaseChange.of(
                        Optional.ofNullable(status).filter(any -> !sameStatus),
                        assignee.equals(Objects.toString(subject.assignee(), "")) ? null : assignee,
                        values.text("note"),
                        subject.id().startsWith("mmsi-") || mmsi.equals(Objects.toString(subject.mmsi(), ""))
                                ? null
                                : mmsi),
                Viewer.current().name());
    }
}

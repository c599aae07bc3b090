package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;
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

/** The queue of findings. */
@Route(value = "findings", layout = Shell.class)
@Needs(Right.TRAFFIC)
public class FindingsView extends PageView {
    private static final String ANY = "all";

    private final Findings findings;
    private final Decisions decisions;
    private final SiteList sites;

    FindingsView(Findings findings, Decisions decisions, SiteList sites) {
        this.findings = findings;
        this.decisions = decisions;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Names names = new Names(sites.all());
        Rule rule = address.read("rule", Rule::named);
        FindingFilter filter = new FindingFilter(
                rule,
                kindOf(address, rule),
                ANY.equals(address.text("status"))
                        ? null
                        : Objects.requireNonNullElse(address.choice("status", Status.class), Status.OPEN),
                null,
                null);
        return parts(
                heading(t("Findings")),
                filters(
                        fields.choice(
                                "status",
                                t("Status"),
                                null,
                                Stream.concat(Stream.of(Status.values()).map(Status::name), Stream.of(ANY))
                                        .toList(),
                                name -> name.toLowerCase(Locale.ROOT),
                                name -> name.equals(ANY) ? t("All") : Labels.of(Status.valueOf(name))),
                        fields.choice(
                                "kind",
                                t("Kind"),
                                rule == null ? t("Violations") : t("Violations and alerts"),
                                Stream.of(Finding.Kind.values())
                                        .filter(kind -> rule != null || kind != Finding.Kind.VIOLATION)
                                        .toList(),
                                kind -> kind.name().toLowerCase(Locale.ROOT),
                                Labels::of),
                        fields.rule(),
                        fields.site(names.sites(), t("All")),
                        fields.period()),
                editor(
                        values -> decide(decisions, values.all("picked"), values),
                        table(names, address.selection(), selection -> findings.list(selection, filter), true)
                                .show("findings", t("No finding fits. Widen the filters.")),
                        el("div.bulk", ruling(null))));
    }

    /** Alerts accuse nobody, so they come only when their kind or their rule is asked for. */
    private static Finding.@Nullable Kind kindOf(Query address, @Nullable Rule rule) {
        Finding.Kind chosen = address.choice("kind", Finding.Kind.class);
        return chosen == null && rule == null ? Finding.Kind.VIOLATION : chosen;
    }

    static Table<StoredFinding> table(
            Names names, Selection first, Function<Selection, Page<StoredFinding>> source, boolean picking) {
        Table<StoredFinding> table = new Table<>(StoredFinding.class, first, source);
        return (picking
                        ? table.picking(
                                row -> row.status() == Status.WITHDRAWN || row.incident() != null ? null : row.id())
                        : table)
                .column(t("Time"), row -> Formats.time(row.time(), row.timeGuessed()))
                .column(
                        t("Finding"),
                        row -> Arrays.asList(
                                link(
                                        "/findings/" + row.id(),
                                        RuleWords.of(row.rule()).title()),
                                row.kind() == Finding.Kind.VIOLATION
                                        ? null
                                        : el("span.quiet", " · " + Labels.of(row.kind()))))
                .column(t("Vessel"), Names::subject)
                .column(
                        t("Channel"),
                        row -> row.channel() != null ? row.channel() : Formats.frequency(row.frequencyHz()))
                .column(t("Heard at"), row -> names.of(row.sites()))
                .number(t("Times seen"), row -> Formats.number(row.count()))
                .column(t("Status"), row -> Labels.badgeOf(row.status()));
    }

    /**
     * Enter in the note must not decide anything, hence the first, idle button.
     *
     * @param present a single finding's status, which is then not offered
     */
    static List<@Nullable Component> ruling(@Nullable Status present) {
        return Arrays.asList(
                with(el("button"), "hidden", "", "disabled", ""),
                Fields.blank().text("note", t("Note")),
                present == Status.CONFIRMED ? null : Fields.action("confirmed", t("Confirm")),
                present == Status.DISMISSED ? null : Fields.action("dismissed", t("Dismiss")),
                present == Status.OPEN ? null : Fields.action("open", t("Reopen")));
    }

    static void decide(Decisions decisions, List<String> ids, Query values) {
        decisions.decide(
                ids,
                Json.required(values.choice("action", Status.class), "action"),
                values.text("note"),
                Viewer.current().name());
    }
}

package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.finding.Exemption;
import org.rhinewatch.store.finding.Exemptions;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.RuleWords;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.page.Viewer;
import org.rhinewatch.web.shell.Shell;

/** Vessels and codes that collect no findings until a given day. */
@Route(value = "exemptions", layout = Shell.class)
@Needs(Right.CASES)
public class ExemptionsView extends PageView {
    private final Exemptions exemptions;

    ExemptionsView(Exemptions exemptions) {
        this.exemptions = exemptions;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        return parts(
                heading(t("Exemptions")),
                section(
                        t("Exempt"),
                        editor(
                                this::add,
                                fields.text("mmsi", "MMSI"),
                                fields.text("atis", t("or ATIS code")),
                                fields.rule(),
                                fields.period(),
                                fields.required("reason", t("Reason")),
                                Fields.submit(t("Save")))),
                Table.of(Exemption.class, exemptions.all())
                        .column(
                                t("Vessel"),
                                row -> row.mmsi() != null ? Names.vessel(row.mmsi(), null) : "ATIS " + row.atis())
                        .column(
                                t("Rule"),
                                row -> row.rules().isEmpty()
                                        ? t("All")
                                        : listed(row.rules().stream()
                                                .map(rule -> RuleWords.of(rule).title())
                                                .toList()))
                        .column(t("From"), row -> Formats.day(row.validFrom()))
                        .column(t("To"), row -> Formats.day(row.validTo()))
                        .column(t("Reason"), row -> List.of(row.reason(), el("div.quiet", row.author())))
                        .number("", row -> remover(() -> exemptions.remove(row.id())))
                        .show("exemptions", t("Nobody is exempt. Add police boats and the like above.")));
    }

    private void add(Query values) {
        LocalDate last = values.day("to");
        if (last == null) {
            throw new IllegalArgumentException(t("An exemption needs a last day."));
        }
        exemptions.put(new Exemption(
                Ids.free(
                        values.text("mmsi", values.text("atis", "")),
                        exemptions.all().stream().map(Exemption::id).toList(),
                        id -> id),
                values.read("mmsi", Mmsi::new),
                values.read("atis", AtisCode::new),
                values.all("rule").stream().map(Rule::named).toList(),
                values.day("from"),
                last,
                values.text("reason", ""),
                Viewer.current().name()));
    }
}

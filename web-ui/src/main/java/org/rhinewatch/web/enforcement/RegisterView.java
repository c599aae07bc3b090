package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.register.Register;
import org.rhinewatch.store.register.RegisterImport;
import org.rhinewatch.store.register.RegisterLine;
import org.rhinewatch.store.register.RegisterUploads;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.FileChooser;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** The register's rows, and the import of a file after a preview. */
@Route(value = "register", layout = Shell.class)
@Needs(Right.CASES)
public class RegisterView extends PageView {

    private final Register register;
    private final RegisterUploads uploads;

    RegisterView(Register register, RegisterUploads uploads) {
        this.register = register;
        this.uploads = uploads;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        HtmlContainer step = el("div.stack");
        String part = address.text("q");
        return parts(
                heading(t("Register")),
                section(
                        t("Import a file"),
                        hint(
                                t(
                                        "CSV or xlsx, with any of these columns: name, call sign, MMSI, ATIS, ENI, owner, address, valid from, valid to.")),
                        FileChooser.of(step, (name, file) -> offer(step, name, file)),
                        step),
                filters(new Fields(address).text("q", t("Name or identifier"))),
                new Table<>(RegisterLine.class, Selection.first(50), selection -> register.list(selection, part))
                        .column(t("Name"), RegisterLine::name)
                        .column(t("Call sign"), RegisterLine::callsign)
                        .column("MMSI", RegisterLine::mmsi)
                        .column("ATIS", RegisterLine::atis)
                        .column("ENI", RegisterLine::eni)
                        .column(t("Owner"), RegisterLine::owner)
                        .column(t("From"), row -> Formats.day(row.validFrom()))
                        .column(t("To"), row -> Formats.day(row.validTo()))
                        .number("", row -> remover(() -> register.delete(row.id())))
                        .show(
                                "register",
                                part == null
                                        ? t("The register is empty. Import a file above.")
                                        : t("Nothing fits. Widen the filters.")));
    }

    /** Only what was previewed can be imported, so a changed option takes the button away until the next preview. */
    private void offer(HtmlContainer step, String fileName, byte[] file) {
        HtmlContainer outcome = el("div.stack");
        Fields fields = Fields.blank();
        Form options = new Form(
                values -> {},
                fields.choice(
                        "replace",
                        t("Earlier rows"),
                        t("Keep them"),
                        List.of(true),
                        yes -> yes,
                        yes -> t("Replace them")),
                fields.choice(
                        "dates",
                        t("Dates"),
                        t("As the file shows"),
                        List.of("day-first", "month-first"),
                        order -> order,
                        order -> order.startsWith("day") ? t("Day first") : t("Month first")),
                fields.text("sheet", t("Sheet")),
                el("button", t("Preview")));
        Consumer<Query> preview = values -> {
            outcome.removeAll();
            options.await(
                    () -> uploads.take(file, optionsOf(values, true)),
                    receipt -> outcome.add(el(
                            "div.stack",
                            el("p.lead", sum(receipt.outcome())),
                            receipt.ignoredColumns().isEmpty()
                                    ? null
                                    : el("p.caution", t("Columns left out: {}", listed(receipt.ignoredColumns()))),
                            Form.slow(
                                    any -> "Imported " + fileName,
                                    any -> () -> uploads.take(file, optionsOf(values, false)),
                                    done -> refresh(sum(done.outcome())),
                                    Fields.submit(t("Import"))),
                            changes(receipt.outcome()))));
        };
        options.onSubmit(preview);
        options.getElement().addEventListener("input", change -> outcome.removeAll());
        step.add(el("b", fileName), options, outcome);
        preview.accept(fields.values());
    }

    private static RegisterUploads.Options optionsOf(Query values, boolean preview) {
        return new RegisterUploads.Options(
                preview, values.text("replace") != null, values.text("dates"), values.text("sheet"));
    }

    private static String sum(RegisterImport.Outcome outcome) {
        return t(
                "{} new, {} changed, {} unchanged, {} removed",
                Formats.number(outcome.added()),
                Formats.number(outcome.updated()),
                Formats.number(outcome.unchanged()),
                Formats.number(outcome.removed()));
    }

    private static Component changes(RegisterImport.Outcome outcome) {
        return Table.of(RegisterImport.Change.class, outcome.changes())
                .number(t("Row"), RegisterImport.Change::row)
                .column(t("Before"), change -> words(change.before()))
                .column(t("After"), change -> words(change.after()))
                .show("register-changes", t("The file changes nothing."));
    }

    private static String words(@Nullable RegisterLine line) {
        return line == null
                ? "–"
                : joined(
                        line.name(),
                        line.callsign(),
                        line.mmsi(),
                        line.atis(),
                        line.eni(),
                        line.owner(),
                        line.address(),
                        Formats.day(line.validFrom()),
                        Formats.day(line.validTo()));
    }
}

package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.button;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.access.ObjectChange;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** Who logged in, looked at whom, exported or changed what. */
@Route(value = "audit", layout = Shell.class)
public class AuditView extends PageView {
    private static final int SHOWN_AT_ONCE = 3;

    private final Audit audit;

    AuditView(Audit audit) {
        this.audit = audit;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        Audit.Kind kind = address.choice("kind", Audit.Kind.class);
        return parts(
                heading(t("Audit trail")),
                filters(
                        fields.choice("kind", t("Kind"), t("All"), Audit.Kind.class, AuditView::words),
                        fields.text("actor", t("Name")),
                        fields.text("q", t("Content")),
                        fields.period()),
                new Table<>(
                                Audit.Entry.class,
                                address.selection(),
                                selection -> audit.list(selection, kind, address.text("actor"), address.text("q")))
                        .column(t("Time"), row -> Formats.time(row.time()))
                        .column(t("Kind"), row -> words(row.kind()))
                        .column(t("Name"), row -> joined(row.actor(), row.token()))
                        .column(t("Address"), Audit.Entry::address)
                        .column(t("Content"), AuditView::content)
                        .show("audit", t("Nothing fits. Widen the filters.")));
    }

    private static Component content(Audit.Entry entry) {
        if (entry.changes().size() <= SHOWN_AT_ONCE) {
            return el(
                    "div.long",
                    joined(entry.action(), entry.status()),
                    entry.changes().stream().map(AuditView::describe));
        }
        HtmlContainer list = el("div");
        list.add(button(t("{} changes", entry.changes().size()), () -> {
            list.removeAll();
            entry.changes().forEach(change -> list.add(describe(change)));
        }));
        return el("div.long", joined(entry.action(), entry.status()), list);
    }

    private static Component describe(ObjectChange change) {
        return el(
                "div.quiet",
                el("b", change.object() + " " + change.id()),
                el("div", t("Before") + ": " + plain(change.before())),
                el("div", t("After") + ": " + plain(change.after())));
    }

    /** Fields without a value are left out. */
    private static String plain(@Nullable JsonNode value) {
        if (value == null || value.isValueNode()) {
            return value == null ? "–" : value.asText();
        }
        List<String> parts = value.isArray()
                ? value.valueStream()
                        .map(item -> item.isObject() ? "(" + plain(item) + ")" : plain(item))
                        .toList()
                : value.properties().stream()
                        .filter(field -> !field.getValue().isNull())
                        .map(field -> field.getKey() + " = " + plain(field.getValue()))
                        .toList();
        return parts.isEmpty() ? "–" : String.join(value.isArray() ? ", " : " · ", parts);
    }

    private static String words(Audit.Kind kind) {
        return switch (kind) {
            case LOGIN -> t("Login");
            case REFUSAL -> t("Refused");
            case LOOKUP -> t("Look-up");
            case EXPORT -> t("Export");
            case CHANGE -> t("Change");
        };
    }
}
